// Checks a timeline's stored steps, and works out what follows from them: its line, tips and forks.
// Many timelines may stand at different places in the same steps, so each tree of steps is read once.
import type { Either } from 'fp-ts/Either'
import { left, right } from '../base/fp.js'
import { isObject } from '../base/isObject.js'
import { remember } from '../base/memoize.js'
import * as BT from '../BTree/index.js'
import type { BTree } from '../BTree/index.js'
import * as Order from '../Order.js'
import { deleteAt, member, stepOf, type Layout, type StoredStep } from './layout.js'

type Steps = BTree<number, StoredStep<unknown>>
type Ids = BTree<number, null>

export type Indexes = Pick<Layout<unknown>, 'line' | 'tips' | 'forks'>

/** Is told how many steps are about to be looked at, and may throw to prevent that. */
export type Spend = (steps: number) => void

/** What is known of a sound tree of steps. */
interface Reading {
  readonly childless: Ids
  readonly forks: BTree<number, number>
  readonly byTip: Map<number, Indexes>
  /** The next line shares its start with this one. */
  lastLine: Ids
}

/** In steps that are read in order. */
const LOOKUP_COST = 2

const readings = /*#__PURE__*/ new WeakMap<Steps, Reading>()

export const isId = (value: unknown): value is number =>
  typeof value === 'number' && Number.isSafeInteger(value) && value >= 0

export const BAD_ID = 'a step id is not a whole number below nextId'

const setOf = (ids: readonly number[]): Ids => BT.fromEntries(Order.number)(ids.map((id) => [id, null]))

const problemIn = (id: number, step: StoredStep<unknown>): string | undefined => {
  if (!isId(id)) return BAD_ID
  if (!isObject(step)) return `step ${id} is not an object`
  if (step.label !== null && typeof step.label !== 'string') return `the label of step ${id} is not a string`
  const hasBadOwn = step.own !== undefined && !(Array.isArray(step.own) && step.own.length > 0)
  return hasBadOwn ? `the own change of step ${id} is not a list of states` : undefined
}

/** Or else the first problem. It works on the steps' positions, in which a parent is mostly the one before. */
const read = (steps: Steps, tip: number): Reading | string => {
  const ids = BT.keys(steps)
  const records = BT.values(steps)
  const positionOf = (id: unknown): number => (isId(id) && member(id, steps) ? BT.rank(Order.number)(id)(steps) : -1)
  const parents = new Int32Array(ids.length).fill(-1)
  const children = new Int32Array(ids.length)
  for (let at = 0; at < ids.length; at++) {
    const problem = problemIn(ids[at], records[at])
    if (problem !== undefined) return problem
    const { parent } = records[at]
    if (at === 0) {
      if (parent !== null) return `step ${ids[at]} is the first, yet has a parent`
      continue
    }
    parents[at] = parent === ids[at - 1] ? at - 1 : positionOf(parent)
    if (parents[at] < 0 || parents[at] >= at) return `the parent of step ${ids[at]} is not an earlier step`
    children[parents[at]]++
  }
  const line: number[] = []
  for (let at = positionOf(tip); at >= 0; at = parents[at]) line.push(ids[at])
  const forks = ids.filter((_, at) => children[at] > 1).map((id) => [id, children[positionOf(id)]] as const)
  return {
    childless: setOf(ids.filter((_, at) => children[at] === 0)),
    forks: BT.fromEntries(Order.number)(forks),
    byTip: new Map(),
    lastLine: setOf(line.reverse()),
  }
}

/** `known` is another line of the same steps, so the two meet at the first step at the latest. */
const lineTo = (tip: number, steps: Steps, known: Ids, spend: Spend): Ids => {
  const passed: number[] = []
  let id = tip
  for (; !member(id, known); id = stepOf({ steps }, id).parent!) passed.push(id)
  if (passed.length === 0) return known
  spend(LOOKUP_COST * passed.length)
  return BT.union(Order.number)(setOf(passed.reverse()))(BT.slice(Order.number)({ lte: id })(known))
}

/** O(steps) at first. `steps` must be a valid tree, though its keys and records may be anything. */
export const indexesOf = (steps: Steps, tip: number, spend: Spend): Either<string, Indexes> => {
  if (!readings.has(steps)) spend(steps.size)
  const reading = readings.get(steps) ?? read(steps, tip)
  if (typeof reading === 'string') return left(reading)
  const { childless, forks, byTip } = reading
  if (!member(tip, childless)) return left(`the line ends in ${tip}, which is not a step without children`)
  readings.set(steps, reading)
  return right(
    remember(byTip, tip, () => {
      reading.lastLine = lineTo(tip, steps, reading.lastLine, spend)
      return { line: reading.lastLine, tips: deleteAt(tip, childless), forks }
    }),
  )
}
