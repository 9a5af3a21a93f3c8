// Checks a timeline's stored steps, and computes what follows from them: its line, tips and forks.
//
// One input may hold thousands of versions of a timeline, in any order, and they share most of their nodes. So no version
// is read whole. Results are cached for each node, and children are counted from the difference to a nearby version.
import type { Either } from 'fp-ts/Either'
import { left, right } from '../base/fp.js'
import { isObject } from '../base/isObject.js'
import { remember } from '../base/memoize.js'
import * as BT from '../BTree/index.js'
import type { BTree } from '../BTree/index.js'
import { box, branchOf, cachedFold, childrenOf, joinTrees, keysOf, leafOf } from '../internal/storedNodes.js'
import { treeOver, unboxAny, valueAt, valuesOf, type Node, type Tree } from '../internal/storedNodes.js'
import * as Order from '../Order.js'
import { diff } from '../Patch/index.js'
import { hashOf, sumOf } from './checksum.js'
import { deleteAt, idAt, lastId, lookup, member, stepOf, upsertAt, type Layout, type StoredStep } from './layout.js'

type Step = StoredStep<unknown>

type Indexes = Pick<Layout<unknown>, 'line' | 'tips' | 'forks'>

/** Is told how many steps are being looked at, and may throw to stop the work. */
export type Spend = (steps: number) => void

export const isId = (value: unknown): value is number =>
  typeof value === 'number' && Number.isSafeInteger(value) && value >= 0

export const BAD_ID = 'a step id is not a whole number below nextId'

const badParent = (id: number): string => `the parent of step ${id} is not an earlier step`

const problemIn = (id: number, step: Step): string | undefined => {
  if (!isId(id)) return BAD_ID
  if (!isObject(step)) return `step ${id} is not an object`
  if (step.label !== null && typeof step.label !== 'string') return `the label of step ${id} is not a string`
  const hasBadOwn = step.own !== undefined && !(Array.isArray(step.own) && step.own.length > 0)
  if (hasBadOwn) return `the own change of step ${id} is not a list of states`
  return step.parent === null || (isId(step.parent) && step.parent < id) ? undefined : badParent(id)
}

/** A step without its states, which the caches here must not keep alive. */
type Link = Pick<Step, 'parent'>

/** The links under a node of steps, or the first problem in one of its steps. */
type Links = string | { readonly node: Node<number, Link>; readonly checksum: number }

const linksIn = /*#__PURE__*/ cachedFold(
  (leaf: Node<number, Step>): Links => {
    const [ids, steps] = [keysOf(leaf)!, valuesOf(leaf)!]
    const problem = ids.map((id, slot) => problemIn(id, steps[slot])).find((problem) => problem !== undefined)
    if (problem !== undefined) return problem
    const links = steps.map(({ parent }) => ({ parent }))
    return { node: leafOf(ids, links), checksum: sumOf(ids.map((id, slot) => hashOf(id, links[slot].parent))) }
  },
  (children) => {
    const valid = children.filter((child) => typeof child !== 'string')
    if (valid.length < children.length) return children.find((child) => typeof child === 'string')!
    return { node: branchOf(valid.map(({ node }) => node)), checksum: sumOf(valid.map(({ checksum }) => checksum)) }
  },
)

/** The steps under one node that lead to a step, and the parent of the first of them. */
interface Ancestry extends Link {
  readonly ids: Tree<number, null>
}

const ancestries = /*#__PURE__*/ new WeakMap<Node<number, Link>, Map<number, Ancestry>>()

/** `last` is under the node, and every step's parent exists. */
const ancestryIn = (node: Node<number, Link>, height: number, last: number, spend: Spend): Ancestry => {
  const byLast = remember(ancestries, node, () => new Map<number, Ancestry>())
  if (byLast.has(last)) return byLast.get(last)!
  const keys = keysOf(node)!
  const entries: Array<readonly [number, null]> = []
  const runs: Ancestry[] = []
  let parent: number | null = last
  spend(keys.length / 4)
  for (let slot = keys.length - 1; slot >= 0 && parent !== null; slot--) {
    if (keys[slot] > parent) continue
    if (height === 0) entries.unshift([parent, null])
    else runs.unshift(ancestryIn(childrenOf(node)[slot], height - 1, parent, spend))
    parent = (height === 0 ? valueAt(node, slot) : runs[0]).parent
  }
  const ids = height === 0 ? unboxAny(BT.fromEntries(Order.number)(entries)) : joinTrees(runs.map(({ ids }) => ids))
  return remember(byLast, last, () => ({ parent, ids }))
}

/** How many children each step of one version has: none, two or more, or else one. */
interface Children {
  readonly links: BTree<number, Link>
  readonly checksum: number
  readonly childless: BTree<number, null>
  readonly forks: BTree<number, number>
}

const NO_STEPS: Children = { links: BT.empty, checksum: NaN, childless: BT.empty, forks: BT.empty }

/** O(differences × log steps). The children in `links`, given those in another version. Or else the first problem. */
const recount = (near: Children, links: BTree<number, Link>, checksum: number, spend: Spend): Children | string => {
  const equals = (a: Link, b: Link) => (spend(1 / 4), a.parent === b.parent)
  const changes = diff(Order.number, { equals })(links)(near.links)
  spend(2 * changes.length)
  const gains = new Map<number | null, number>([[null, Math.min(near.links.size, 1)]])
  const add = (id: number | null, count: number) => gains.set(id, (gains.get(id) ?? 0) + count)
  for (const change of changes) {
    add(change.key, 0)
    if (change._tag !== 'Added') add((change._tag === 'Removed' ? change.value : change.before).parent, -1)
    if (change._tag !== 'Removed') add((change._tag === 'Added' ? change.value : change.after).parent, 1)
  }
  // Most new steps have one child, and are in neither index.
  for (const { _tag, key } of changes) if (_tag === 'Added' && gains.get(key) === 1) gains.delete(key)
  const orphanOf = (id: number | null) =>
    badParent(BT.toReadonlyArray(links).find(([, { parent }], at) => parent === id && (at > 0 || id !== null))![0])
  if (gains.get(null)! > 1) return orphanOf(null)
  let { childless, forks } = near
  for (const [id, gain] of gains) {
    if (id === null) continue
    const fork = lookup(id, forks)
    const count = gain + (fork._tag === 'Some' ? fork.value : member(id, near.links) && !member(id, childless) ? 1 : 0)
    const exists = member(id, links)
    if (count > 0 && !exists) return orphanOf(id)
    childless = exists && count === 0 ? upsertAt(id, null, childless) : deleteAt(id, childless)
    forks = count > 1 ? upsertAt(id, count, forks) : deleteAt(id, forks)
  }
  return { links, checksum, childless, forks }
}

/**
 * Finds a nearby version. For each power of two, a version is filed under the first step in the block of that many ids
 * that holds its last step. Two versions under one step are at most a block's length of commits apart. So whatever the
 * order of the versions, the differences to the nearest ones add up to O(commits × log commits).
 */
const versionsByBlock = /*#__PURE__*/ new WeakMap<Step, Children[]>()

const blocksOf = (steps: BTree<number, Step>): Children[][] => {
  const blocks = []
  for (let size = 1, last = lastId(steps), rank = Infinity; rank > 0; size *= 2) {
    rank = BT.rank(Order.number)(last - (last % size))(steps)
    blocks.push(remember(versionsByBlock, stepOf({ steps }, idAt(steps, rank)), () => []))
  }
  return blocks
}

/** `steps` must be a valid tree, though its keys and records may be anything. */
export const indexesOf = (steps: BTree<number, Step>, tip: number, spend: Spend): Either<string, Indexes> => {
  const badTip = left(`the line ends in ${tip}, which is not a step without children`)
  if (steps.size === 0) return badTip
  const tree = unboxAny(steps)
  const { parent } = Object(stepOf({ steps }, idAt(steps, 0)))
  if (parent !== null && parent !== undefined) return left(`step ${idAt(steps, 0)} is the first, yet has a parent`)
  const links = linksIn(tree)
  if (typeof links === 'string') return left(links)
  const blocks = blocksOf(steps)
  const near = blocks.map((versions, level) => versions[level]).find((version) => version !== undefined) ?? NO_STEPS
  const children =
    near.checksum === links.checksum ? near : recount(near, box(treeOver(tree, links.node)), links.checksum, spend)
  if (typeof children === 'string') return left(children)
  blocks.forEach((versions, level) => (versions[level] = children))
  if (!member(tip, children.childless)) return badTip
  const { root, height } = unboxAny(children.links)
  const line = box(ancestryIn(root, height, tip, spend).ids)
  return right({ line, tips: deleteAt(tip, children.childless), forks: children.forks })
}
