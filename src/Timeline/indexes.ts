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

const readings = /*#__PURE__*/ new WeakMap<Steps, Reading>()

export const isId = (value: unknown): value is number =>
  typeof value === 'number' && Number.isSafeInteger(value) && value >= 0

export const BAD_ID = 'a step id is not a whole number below nextId'

const setOf = (ids: readonly number[]): Ids => BT.fromEntries(Order.number)(ids.map((id) => [id, null]))

/** A problem, if there is one. */
const read = (steps: Steps): Reading | string => {
  const children = new Map<number | null, number>()
  const ids: number[] = []
  for (const [id, step] of BT.entries(steps)) {
    if (!isId(id)) return BAD_ID
    if (!isObject(step)) return `step ${id} is not an object`
    if (step.label !== null && typeof step.label !== 'string') return `the label of step ${id} is not a string`
    if (step.own !== undefined && !(Array.isArray(step.own) && step.own.length > 0)) {
      return `the own change of step ${id} is not a list of states`
    }
    const siblings = children.get(step.parent)
    if (siblings !== undefined) children.set(step.parent, siblings + 1)
    else if (ids.length > 0) return `the parent of step ${id} is not an earlier step`
    else if (step.parent !== null) return `step ${id} is the first, yet has a parent`
    children.set(id, 0)
    ids.push(id)
  }
  const countOf = (id: number): number => children.get(id) ?? 0
  return {
    childless: setOf(ids.filter((id) => countOf(id) === 0)),
    forks: BT.fromEntries(Order.number)(ids.filter((id) => countOf(id) > 1).map((id) => [id, countOf(id)])),
    byTip: new Map(),
    lastLine: BT.empty,
  }
}

const lineTo = (tip: number, steps: Steps, known: Ids, spend: Spend): Ids => {
  const passed: number[] = []
  let id: number | null = tip
  while (id !== null && !member(id, known)) {
    passed.push(id)
    id = stepOf({ steps }, id).parent
  }
  const end = setOf(passed.reverse())
  if (id === null) return end
  spend(passed.length)
  return BT.union(Order.number)(end)(BT.slice(Order.number)({ lte: id })(known))
}

/** O(steps) at first. `steps` must be a valid tree, though its keys and records may be anything. */
export const indexesOf = (steps: Steps, tip: number, spend: Spend): Either<string, Indexes> => {
  if (!readings.has(steps)) spend(steps.size)
  const reading = readings.get(steps) ?? read(steps)
  if (typeof reading === 'string') return left(reading)
  readings.set(steps, reading)
  const { childless, forks, byTip } = reading
  if (!member(tip, childless)) return left(`the line ends in ${tip}, which is not a step without children`)
  return right(
    remember(byTip, tip, () => {
      reading.lastLine = lineTo(tip, steps, reading.lastLine, spend)
      return { line: reading.lastLine, tips: deleteAt(tip, childless), forks }
    }),
  )
}
