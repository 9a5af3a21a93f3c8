// Takes a timeline apart for saving, and checks one that comes back. Not public.
import type { Either } from 'fp-ts/Either'
import * as BT from '../BTree/index.js'
import type { BTree } from '../BTree/index.js'
import { left, right } from '../base/fp.js'
import * as Order from '../Order.js'
import { FORMAT, isDrop, isGroup, lastId, member, open } from './layout.js'
import type { Header, Layout, StoredStep, Timeline } from './layout.js'
import { isObject } from '../base/isObject.js'

/** JSON-safe, and of constant size. */
export interface Bookkeeping extends Header {
  readonly format: typeof FORMAT
  /** The id that ends the line of undo and redo. */
  readonly tip: number
}

/** All that a timeline holds. A commit changes one or two paths of `steps`, and leaves the other records as they are. */
export interface Parts<S> {
  readonly bookkeeping: Bookkeeping
  readonly present: S
  readonly steps: BTree<number, StoredStep<S>>
}

/** O(log steps). */
export const toParts = <S>(timeline: Timeline<S>): Parts<S> => {
  const { format, current, nextId, limit, drop, group, line, present, steps } = open(timeline)
  return { bookkeeping: { format, current, tip: lastId(line), nextId, limit, drop, group }, present, steps }
}

const FIELDS = '_tag format present current nextId limit drop group steps line tips forks'

/** Whether a field of this name comes back from the parts. A host may add others, as redux-persist adds `_persist`. */
export const isStoredField = (name: string): boolean => FIELDS.split(' ').includes(name)

type Untrusted<A> = { readonly [K in keyof A]?: unknown }

const isId = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0

const headerProblem = (input: unknown): string | undefined => {
  if (!isObject(input)) return 'its bookkeeping is not an object'
  const { format, current, tip, nextId, limit, drop, group }: Untrusted<Bookkeeping> = input
  if (isId(format) && format > FORMAT) return `its format is ${format}, and this release reads format ${FORMAT}`
  if (format !== FORMAT) return `format is not ${FORMAT}`
  if (!isId(current)) return 'current is not a step id'
  if (!isId(tip)) return 'the line does not end in a step id'
  if (!isId(nextId)) return 'nextId is not a step id'
  if (limit !== null && !(isId(limit) && limit >= 1)) return 'limit is neither null nor a whole number from 1'
  if (!isDrop(drop)) return "drop is neither 'oldest' nor 'branches'"
  if (group !== null && !isGroup(group)) return 'group is not null, a string, a finite number or a boolean'
  return undefined
}

const setOf = (ids: readonly number[]): BTree<number, null> => BT.fromEntries(Order.number)(ids.map((id) => [id, null]))

/**
 * O(steps). The timeline of these parts, or the first thing wrong with them. `steps` must be a valid tree, though its
 * keys and records may be anything; `bookkeeping` may be anything. States are not looked at.
 */
export const fromParts = <S>(parts: {
  readonly bookkeeping: unknown
  readonly present: S
  readonly steps: BTree<number, StoredStep<S>>
}): Either<string, Timeline<S>> => {
  const problem = headerProblem(parts.bookkeeping)
  if (problem !== undefined) return left(problem)
  const { present, steps } = parts
  const { current, tip, nextId, limit, drop, group } = parts.bookkeeping as Bookkeeping
  if (limit !== null && steps.size > limit) return left(`it has ${steps.size} steps, above its limit of ${limit}`)

  const seen = new Map<number, { readonly parent: number | null; children: number }>()
  for (const [id, step] of BT.entries(steps)) {
    if (!isId(id) || id >= nextId) return left('a step id is not a whole number below nextId')
    if (!isObject(step)) return left(`step ${id} is not an object`)
    if (step.label !== null && typeof step.label !== 'string') return left(`the label of step ${id} is not a string`)
    if (step.own !== undefined && !(Array.isArray(step.own) && step.own.length > 0)) {
      return left(`the own change of step ${id} is not a list of states`)
    }
    const parent = seen.get(step.parent!)
    if (parent !== undefined) parent.children++
    else if (seen.size > 0) return left(`the parent of step ${id} is not an earlier step`)
    else if (step.parent !== null) return left(`step ${id} is the first, yet has a parent`)
    seen.set(id, { parent: step.parent, children: 0 })
  }
  if (seen.get(tip)?.children !== 0) return left(`the line ends in ${tip}, which is not a step without children`)

  const path: number[] = []
  for (let id: number | null = tip; id !== null; id = seen.get(id)!.parent) path.push(id)
  const line = setOf(path.reverse())
  if (!member(current, line)) return left(`the current step, ${current}, is not on the line`)
  if (group !== null && current !== tip) return left('a group is open on a step that has children')

  const counts = Array.from(seen, ([id, { children }]) => [id, children] as const)
  const tips = setOf(counts.filter(([id, children]) => children === 0 && id !== tip).map(([id]) => id))
  const forks = BT.fromEntries(Order.number)(counts.filter(([, children]) => children > 1))
  const header: Header = { current, nextId, limit, drop, group }
  const layout: Layout<S> = { _tag: 'Timeline', format: FORMAT, present, ...header, steps, line, tips, forks }
  return right(layout)
}

const sameEntries = (a: BTree<number, unknown>, b: BTree<number, unknown>): boolean => {
  if (a.size !== b.size) return false
  const others = BT.toReadonlyArray(b)
  return BT.toReadonlyArray(a).every(([id, value], i) => id === others[i][0] && value === others[i][1])
}

/**
 * O(steps). Checks every invariant of a timeline that was stored as it stood. `isTree` must say whether anything at all
 * is a valid `BTree` under `Order.number`. States are not looked at.
 */
export const check = (input: unknown, isTree: (value: unknown) => boolean): Either<string, Timeline<unknown>> => {
  if (!isObject(input) || (input as Untrusted<Timeline<unknown>>)._tag !== 'Timeline') return left('it is no Timeline')
  const layout = input as unknown as Layout<unknown>
  // The header comes first, so that a newer format is named as such whatever became of its trees.
  const problem = headerProblem({ ...layout, tip: 0 })
  if (problem !== undefined) return left(problem)
  const broken = (['steps', 'line', 'tips', 'forks'] as const).find((field) => !isTree(layout[field]))
  if (broken !== undefined) return left(`${broken} is not a valid tree`)
  if (layout.line.size === 0) return left('the line is empty')

  const rebuilt = fromParts(toParts(layout))
  if (rebuilt._tag === 'Left') return rebuilt
  const expected = open(rebuilt.right)
  const stale = (['line', 'tips', 'forks'] as const).find((field) => !sameEntries(layout[field], expected[field]))
  return stale === undefined ? right(layout) : left(`${stale} does not agree with the steps`)
}
