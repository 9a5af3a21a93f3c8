// Checks every invariant of a tree that may be broken in any way, even cyclic, in time that follows its distinct nodes.
import { describe } from '../../base/describe.js'
import { same } from '../../base/immer/identity.js'
import {
  FORMAT,
  hasKeys,
  hasValues,
  isKind,
  keyAt,
  maxSlots,
  minSlots,
  sameWidths,
  slots,
  type Header,
  type Node,
  type Tree,
} from './node.js'
import { isWidth } from './widths.js'
import { compare, hasPlace, type Order } from './order.js'
import { isObject } from '../../base/isObject.js'

/**
 * One thing that is wrong with a tree.
 *
 * @category model
 */
export interface Problem {
  readonly _tag: 'Structure' | 'Order' | 'Depth' | 'Fill' | 'Size' | 'Separator'
  /** Which child to take at each level, from the root to the node at fault. */
  readonly path: readonly number[]
  readonly message: string
}

export interface Findings {
  readonly header: Header
  readonly height: number
  readonly lastKey: unknown
}

/** Nodes found sound, which need no second look. One memo serves any number of trees under one order. */
export interface Memo {
  get(node: Node): Findings | undefined
  set(node: Node, findings: Findings): unknown
}

/** Every level at least doubles the size, which must stay a safe integer. */
const MAX_HEIGHT = 53
/** Stopping here also bounds the work, since only sound nodes are remembered. */
const MAX_PROBLEMS = 20

const looksLikeNode = (value: unknown): value is Node =>
  isObject(value) && typeof value.size === 'number' && (Array.isArray(value.keys) || Array.isArray(value.items))

class Check {
  readonly problems: Problem[] = []
  private readonly path: number[] = []
  /** The greatest key under the node that was checked last. */
  private lastKey: unknown

  constructor(
    private readonly order: Order | undefined,
    private readonly tree: Tree,
    private readonly memo: Memo,
  ) {}

  private report(_tag: Problem['_tag'], what: string): false {
    const where = this.path.length === 0 ? 'the root' : `node ${this.path.join('.')}`
    if (this.problems.length < MAX_PROBLEMS)
      this.problems.push({ _tag, path: [...this.path], message: `At ${where}: ${what}` })
    return false
  }

  header(): void {
    const { tree } = this
    if (!isObject(tree) || !isKind(tree._tag)) this.report('Structure', `${describe(tree)} is not a tree`)
    else if (tree.format !== FORMAT) {
      this.report('Structure', `the format is ${describe(tree.format)}, but this release reads only format ${FORMAT}`)
    } else if (!isWidth(tree.leafWidth) || !isWidth(tree.branchWidth)) {
      this.report(
        'Structure',
        `${describe(tree.leafWidth)} and ${describe(tree.branchWidth)} are not valid node widths`,
      )
    } else if (!Number.isInteger(tree.height) || tree.height < 0 || tree.height > MAX_HEIGHT) {
      this.report('Depth', `${describe(tree.height)} is not a valid height`)
    } else if (this.node(tree.root, tree.height) && tree.size !== tree.root.size) {
      this.report('Size', `the tree says it has ${describe(tree.size)} entries, but has ${tree.root.size}`)
    }
  }

  /** Whether the node and all under it are sound. */
  private node(node: Node, height: number): boolean {
    const found = this.problems.length
    if (!this.columns(node, height)) return false
    this.fill(node, height)
    const known = this.memo.get(node)
    if (known?.height === height && known.header._tag === this.tree._tag && sameWidths(known.header, this.tree)) {
      this.lastKey = known.lastKey
    } else if (height === 0) this.leaf(node)
    else this.branch(node, height)
    if (this.problems.length > found) return false
    this.memo.set(node, { header: this.tree, height, lastKey: this.lastKey })
    return true
  }

  private columns(node: Node, height: number): boolean {
    if (!looksLikeNode(node)) return this.report('Structure', `${describe(node)} is not a node`)
    const { keys, items, size } = node
    const overNodes = Array.isArray(items) && looksLikeNode(items[0])
    if (height > 0 && !overNodes && size === slots(node))
      return this.report('Depth', 'a leaf stands above the other leaves')
    if (height === 0 && overNodes && size > items.length)
      return this.report('Depth', 'a branch stands among the leaves')
    const keyed = hasKeys(this.tree._tag)
    const filled = height > 0 || hasValues(this.tree._tag)
    if (keyed ? !Array.isArray(keys) : keys !== null) {
      return this.report('Structure', `keys should be ${keyed ? 'an array' : 'null'}`)
    }
    if (filled ? !Array.isArray(items) : items !== null) {
      return this.report('Structure', `items should be ${filled ? 'an array' : 'null'}`)
    }
    if (keys && items && keys.length !== items.length) {
      return this.report('Structure', `there are ${keys.length} keys for ${items.length} items`)
    }
    return true
  }

  private fill(node: Node, height: number): void {
    const least = this.path.length > 0 ? minSlots(this.tree, height) : height > 0 ? 2 : 0
    const most = maxSlots(this.tree, height)
    if (slots(node) >= least && slots(node) <= most) return
    this.report('Fill', `there are ${slots(node)} ${height === 0 ? 'entries' : 'children'}, not ${least} to ${most}`)
  }

  private ascends(previous: unknown, key: unknown): boolean {
    const sign = compare(this.order!, previous, key)
    if (sign < 0 || (sign === 0 && this.tree._tag === 'BTreeMultiMap')) return true
    return this.report('Order', `the key ${describe(key)} is not above ${describe(previous)}, which comes before it`)
  }

  private leaf(leaf: Node): void {
    const { order } = this
    if (leaf.size !== slots(leaf))
      this.report('Size', `the leaf says it has ${leaf.size} entries, but has ${slots(leaf)}`)
    if (leaf.keys === null || order === undefined) return
    for (let slot = 0; slot < leaf.keys.length; slot++) {
      const key = keyAt(leaf, slot)
      if (!hasPlace(order, key)) return void this.report('Order', `the Ord gives the key ${describe(key)} no place`)
      if (slot > 0 && !this.ascends(this.lastKey, key)) return
      this.lastKey = key
    }
  }

  private branch(branch: Node, height: number): void {
    let size = 0
    let sound = true
    for (let slot = 0; slot < slots(branch) && this.problems.length < MAX_PROBLEMS; slot++) {
      const child = branch.items![slot] as Node
      const previous = this.lastKey
      this.path.push(slot)
      const childIsSound = this.node(child, height - 1)
      if (childIsSound && sound && slot > 0 && child.keys && this.order) this.ascends(previous, keyAt(child, 0))
      this.path.pop()
      if (childIsSound) this.separator(branch, slot, keyAt(child, 0))
      if (childIsSound) size += child.size
      else sound = false
    }
    if (!sound || (branch.size === size && Number.isSafeInteger(size))) return
    this.report('Size', `the branch says it has ${branch.size} entries, but has ${size}`)
  }

  private separator(branch: Node, slot: number, least: unknown): void {
    const { order } = this
    const key = keyAt(branch, slot)
    // JSON makes the two into separate objects, so equal is enough.
    if (order === undefined || same(key, least) || (hasPlace(order, key) && compare(order, key, least) === 0)) return
    this.report('Separator', `child ${slot} is filed under ${describe(key)}, but its least key is ${describe(least)}`)
  }
}

/**
 * What is wrong with a tree, up to a limit. Without an order, all but the order of keys is checked. The casts take on
 * trust what is about to be checked.
 */
export const validate = (order: Order<never> | undefined, tree: unknown, memo: Memo = new Map()): Problem[] => {
  const check = new Check(order as Order | undefined, tree as Tree, memo)
  check.header()
  return check.problems
}
