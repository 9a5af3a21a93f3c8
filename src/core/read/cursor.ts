// A place between two entries that remembers its way down, so that a step rarely starts from the root.
import { slotAtIndex, type Spot } from './find.js'
import { childAt, slots, type Node, type Tree } from '../node/node.js'

/** A slot of a node, and the way up from it. Steps share the part of the way that they do not change. */
interface Path<K, A> {
  readonly node: Node<K, A>
  readonly slot: number
  readonly up: Path<K, A> | null
}

export interface Place<K, A> {
  readonly _tag: 'Cursor'
  readonly tree: Tree<K, A>
  readonly index: number
  /** To the entry at `index`. At the end of the tree, to one slot past the last entry. */
  readonly path: Path<K, A>
}

const makePath = <K, A>(node: Node<K, A>, slot: number, up: Path<K, A> | null): Path<K, A> => ({ node, slot, up })

const makePlace = <K, A>(tree: Tree<K, A>, index: number, path: Path<K, A>): Place<K, A> => ({
  _tag: 'Cursor',
  tree,
  index,
  path,
})

/** The place before a position from 0 to the size. */
export const placeAt = <K, A>(tree: Tree<K, A>, index: number): Place<K, A> => {
  let node = tree.root
  let up: Path<K, A> | null = null
  let rest = index
  for (let height = tree.height; height > 0; height--) {
    const { slot, before } = slotAtIndex(node, rest)
    up = makePath(node, slot, up)
    rest -= before
    node = childAt(node, slot)
  }
  return makePlace(tree, index, makePath(node, rest, up))
}

/** The neighbouring slot at the same height, which must exist. */
const beside = <K, A>({ node, slot, up }: Path<K, A>, step: 1 | -1): Path<K, A> => {
  if (slot + step >= 0 && slot + step < slots(node)) return makePath(node, slot + step, up)
  const above = beside(up!, step)
  const next = childAt(above.node, above.slot)
  return makePath(next, step > 0 ? 0 : slots(next) - 1, above)
}

/** The place one entry further on or back, unless this is that end of the tree. */
export const moved = <K, A>({ tree, index, path }: Place<K, A>, step: 1 | -1): Place<K, A> | undefined => {
  const to = index + step
  if (to < 0 || to > tree.size) return undefined
  return makePlace(tree, to, to === tree.size ? makePath(path.node, path.slot + 1, path.up) : beside(path, step))
}

/** The entry just after a place, or just before it. */
export const adjacent = <K, A>(place: Place<K, A>, step: 1 | -1): Spot<K, A> | undefined => {
  if (place.index === (step > 0 ? place.tree.size : 0)) return undefined
  const { node, slot } = step > 0 ? place.path : beside(place.path, -1)
  return { leaf: node, slot }
}
