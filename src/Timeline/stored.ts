// Takes a timeline apart for saving, and checks one that comes back. Not public.
import type { Either } from 'fp-ts/Either'
import type { BTree } from '../BTree/index.js'
import { left, right } from '../base/fp.js'
import { haveEqualEntries } from './checksum.js'
import { BAD_ID, indexesOf, isId, type Spend } from './indexes.js'
import { FORMAT, isDrop, isGroup, isTimeline, lastId, member } from './layout.js'
import { open } from './open.js'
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

const ignoreCost: Spend = () => {}

type Untrusted<A> = { readonly [K in keyof A]?: unknown }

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

/**
 * O(steps that are new). The timeline of these parts, or the first problem. `steps` must be a valid tree, though its
 * keys and records may be anything; `bookkeeping` may be anything. States are not looked at.
 */
export const fromParts = <S>(
  parts: Omit<Parts<S>, 'bookkeeping'> & { readonly bookkeeping: unknown },
  spend: Spend = ignoreCost,
): Either<string, Timeline<S>> => {
  const problem = headerProblem(parts.bookkeeping)
  if (problem !== undefined) return left(problem)
  const { present, steps } = parts
  const { current, tip, nextId, limit, drop, group } = parts.bookkeeping as Bookkeeping
  if (limit !== null && steps.size > limit) return left(`it has ${steps.size} steps, above its limit of ${limit}`)

  const indexes = indexesOf(steps, tip, spend)
  if (indexes._tag === 'Left') return indexes
  if (lastId(steps) >= nextId) return left(BAD_ID)
  const { line, tips, forks } = indexes.right
  if (!member(current, line)) return left(`the current step, ${current}, is not on the line`)
  if (group !== null && current !== tip) return left('a group is open on a step that has children')

  const header: Header = { current, nextId, limit, drop, group }
  const layout: Layout<S> = { _tag: 'Timeline', format: FORMAT, present, ...header, steps, line, tips, forks }
  return right(layout)
}

/**
 * O(steps that are new). Checks a timeline that was stored whole. `isTree` must say whether anything at all
 * is a valid `BTree` under `Order.number`. States are not looked at.
 */
export const check = (
  input: unknown,
  isTree: (value: unknown) => boolean,
  spend: Spend = ignoreCost,
): Either<string, Timeline<unknown>> => {
  if (!isTimeline(input)) return left('it is no Timeline')
  const layout = input as Layout<unknown>
  // The header comes first, so that a newer format is named as such whatever became of its trees.
  const problem = headerProblem({ ...layout, tip: 0 })
  if (problem !== undefined) return left(problem)
  const broken = (['steps', 'line', 'tips', 'forks'] as const).find((field) => !isTree(layout[field]))
  if (broken !== undefined) return left(`${broken} is not a valid tree`)
  if (layout.line.size === 0) return left('the line is empty')

  const rebuilt = fromParts(toParts(layout), spend)
  if (rebuilt._tag === 'Left') return rebuilt
  const expected = open(rebuilt.right)
  const stale = (['line', 'tips', 'forks'] as const).find((field) => !haveEqualEntries(layout[field], expected[field]))
  return stale === undefined ? right(layout) : left(`${stale} does not agree with the steps`)
}
