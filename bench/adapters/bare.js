// The limit of our layout: the same nodes, widths and tree object, with nothing else. It takes only numbers as keys, and
// has no Ord, Option, currying or argument check, and no care for frozen arrays or drafts.
const LEAF_WIDTH = 28
const BRANCH_WIDTH = 24

const makeNode = (keys, items, size) => ({ keys, items, size })

const makeTree = (root, height) => ({
  _tag: 'BTree',
  size: root.size,
  format: 1,
  leafWidth: LEAF_WIDTH,
  branchWidth: BRANCH_WIDTH,
  height,
  root,
})

const widthAt = (height) => (height === 0 ? LEAF_WIDTH : BRANCH_WIDTH)

/** The library's own search for numbers: the last slot whose key is not above `key`, or else slot 0. */
const search = (keys, key) => {
  let low = 0
  let width = keys.length
  while (width > 1) {
    const half = width >> 1
    low += half & -+(keys[low + half] <= key)
    width -= half
  }
  return low
}

const replaced = (items, slot, item) => {
  const copy = items.slice()
  copy[slot] = item
  return copy
}

const part = (node, height, from, to) => {
  const items = node.items.slice(from, to)
  let size = items.length
  if (height > 0) for (const child of items) size += child.size - 1
  return makeNode(node.keys.slice(from, to), items, size)
}

/** A branch in which `count` children from `slot` on give way to `child`, or to its halves if it is too wide. */
const rebuilt = ({ keys, items }, slot, count, child, height, size) => {
  const width = child.keys.length
  if (width <= widthAt(height)) {
    return makeNode(keys.toSpliced(slot, count, child.keys[0]), items.toSpliced(slot, count, child), size)
  }
  const left = part(child, height, 0, width >> 1)
  const right = part(child, height, width >> 1, width)
  return makeNode(
    keys.toSpliced(slot, count, left.keys[0], right.keys[0]),
    items.toSpliced(slot, count, left, right),
    size,
  )
}

const put = (node, height, key, value) => {
  const { keys, items } = node
  const slot = search(keys, key)
  if (height > 0) {
    const child = items[slot]
    const edited = put(child, height - 1, key, value)
    const size = node.size - child.size + edited.size
    if (edited.keys.length > widthAt(height - 1)) return rebuilt(node, slot, 1, edited, height - 1, size)
    return makeNode(key < keys[slot] ? keys.with(slot, key) : keys, replaced(items, slot, edited), size)
  }
  const found = keys[slot]
  if (found === key) {
    // Not `replaced`: V8 would give the arrays of values the form of the arrays of children.
    const values = items.slice()
    values[slot] = value
    return makeNode(keys, values, node.size)
  }
  const place = found < key ? slot + 1 : slot
  return makeNode(keys.toSpliced(place, 0, key), items.toSpliced(place, 0, value), node.size + 1)
}

const remove = (node, height, key) => {
  const { keys, items } = node
  const slot = search(keys, key)
  const size = node.size - 1
  if (height === 0) return keys[slot] === key ? makeNode(keys.toSpliced(slot, 1), items.toSpliced(slot, 1), size) : node
  const edited = remove(items[slot], height - 1, key)
  if (edited === items[slot]) return node
  if (2 * edited.keys.length >= widthAt(height - 1)) {
    return makeNode(keys[slot] === key ? keys.with(slot, edited.keys[0]) : keys, replaced(items, slot, edited), size)
  }
  const left = slot > 0 ? items[slot - 1] : edited
  const right = slot > 0 ? edited : items[1]
  const merged = makeNode(left.keys.concat(right.keys), left.items.concat(right.items), left.size + right.size)
  return rebuilt(node, slot > 0 ? slot - 1 : 0, 2, merged, height - 1, size)
}

const set = (tree, key, value) => {
  const root = put(tree.root, tree.height, key, value)
  if (root.keys.length <= widthAt(tree.height)) return makeTree(root, tree.height)
  return makeTree(rebuilt(makeNode([], [], 0), 0, 0, root, tree.height, root.size), tree.height + 1)
}

export const map = () => ({
  empty: makeTree(makeNode([], [], 0), 0),
  size: (tree) => tree.size,
  get(tree, key) {
    let node = tree.root
    for (let height = tree.height; height > 0; height--) node = node.items[search(node.keys, key)]
    const slot = search(node.keys, key)
    return node.keys[slot] === key ? node.items[slot] : undefined
  },
  insert: (tree, key, value) => (tree.size === 0 ? makeTree(makeNode([key], [value], 1), 0) : set(tree, key, value)),
  update: set,
  remove(tree, key) {
    const root = remove(tree.root, tree.height, key)
    return tree.height > 0 && root.keys.length === 1
      ? makeTree(root.items[0], tree.height - 1)
      : makeTree(root, tree.height)
  },
})
