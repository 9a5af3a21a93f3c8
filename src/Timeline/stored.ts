// Takes a timeline apart for saving, and checks one that comes back. Not public.
import type { Either } from 'fp-ts/Either'
import { left, right } from '../base/fp.js'
import { haveEqualEntries } from './checksum.js'
import { BAD_ID, indexesOf, isId, type Spend } from './indexes.js'
import { FORMAT, isDrop, isGroup, isTimeline, lastId, member } from './layout.js'
import { open } from './open.js'
import type { Header, Layout, Timeline } from './layout.js'

/** JSON-safe, and of constant size. `tip` is the id that ends the line of undo and redo. */
type Bookkeeping = Header & { readonly format: typeof FORMAT; readonly tip: number }

/** All that a timeline holds. A commit changes one or two paths of `steps`, and leaves the other steps as they are. */
export type Parts<S> = Pick<Layout<S>, 'present' | 'steps'> & { readonly bookkeeping: Bookkeeping }

/** O(log steps). */
export const toParts = <S>(timeline: Timeline<S>): Parts<S> => {
  const { format, current, nextId, limit, drop, group, line, present, steps } = open(timeline)
  return { bookkeeping: { format, current, tip: lastId(line), nextId, limit, drop, group }, present, steps }
}

const FIELDS = '_tag format present current nextId limit drop group steps line tips forks'

/** Whether a field of this name comes back from `fromFields`. A host may add others, as redux-persist adds `_persist`. */
export const isStoredField = (name: string): boolean => FIELDS.split(' ').includes(name)

const headerProblem = ({ format, current, tip, nextId, limit, drop, group }: Bookkeeping) => {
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
 * O(steps that are new). The timeline of these fields, or the first problem. `steps` must be a valid tree, though its
 * keys and records may be anything, and so may the other fields. States are not looked at.
 */
export const fromFields = (input: unknown, spend: Spend): Either<string, Layout<unknown>> => {
  const fields = input as Bookkeeping & Parts<unknown>
  const problem = headerProblem(fields)
  if (problem !== undefined) return left(problem)
  const { format, present, steps, current, tip, nextId, limit, drop, group } = fields
  if (limit !== null && steps.size > limit) return left(`it has ${steps.size} steps, above its limit of ${limit}`)

  const indexes = indexesOf(steps, tip, spend)
  if (indexes._tag === 'Left') return indexes
  if (lastId(steps) >= nextId) return left(BAD_ID)
  const { line, tips, forks } = indexes.right
  if (!member(current, line)) return left(`the current step, ${current}, is not on the line`)
  if (group !== null && current !== tip) return left('a group is open on a step that has children')
  return right({ _tag: 'Timeline', format, present, current, nextId, limit, drop, group, steps, line, tips, forks })
}

/**
 * O(steps that are new). Checks a timeline that was stored whole. `isTree` must say whether anything at all
 * is a valid `BTree` under `Order.number`. States are not looked at.
 */
export const check = (
  input: unknown,
  isTree: (value: unknown) => boolean,
  spend: Spend = () => {},
): Either<string, Timeline<unknown>> => {
  if (!isTimeline(input)) return left('it is no Timeline')
  const layout = input as Layout<unknown>
  // The header comes first, so that a newer format is named as such whatever became of its trees.
  const problem = headerProblem({ ...layout, tip: 0 })
  if (problem !== undefined) return left(problem)
  const broken = (['steps', 'line', 'tips', 'forks'] as const).find((field) => !isTree(layout[field]))
  if (broken !== undefined) return left(`${broken} is not a valid tree`)
  if (layout.line.size === 0) return left('the line is empty')

  const rebuilt = fromFields({ ...layout, tip: lastId(layout.line) }, spend)
  if (rebuilt._tag === 'Left') return rebuilt
  const expected = rebuilt.right
  const stale = (['line', 'tips', 'forks'] as const).find((field) => !haveEqualEntries(layout[field], expected[field]))
  return stale === undefined ? right(layout) : left(`${stale} does not agree with the steps`)
}
