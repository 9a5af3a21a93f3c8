// The changes to apply, which may come from a network, and what is found wrong with them.
import { describe } from '../../base/describe.js'
import { isFault, messageOf } from '../../base/fault.js'
import { none, some } from '../../base/fp.js'
import { isObject } from '../../base/isObject.js'
import type { Change, Conflict } from '../compare.js'
import { differOf, type Descriptor } from '../descriptor.js'
import { equalSlots, type Slot } from '../differ/differ.js'
import { groupBy } from '../lists/align.js'
import { received } from './received.js'

/** A change, and its position in the list that it came in. */
export interface Request extends Change {
  readonly index: number
  /** For the removal that begins a move between lists, the whole change, which a conflict reports. */
  readonly move?: Change
}

/** Where in a state some requests have arrived. They all have the same steps above `depth`. */
export interface Context {
  readonly depth: number
  readonly conflicts: Conflict[]
  /** The requests that bring ids, which another list of an exclusive shape may have already. */
  readonly arrivals: Request[]
  /** Applies requests one step further down. */
  readonly below: (shape: Descriptor, found: Slot, requests: readonly Request[]) => Slot
}

export const malformed = (
  { index, path }: Pick<Request, 'index'> & { readonly path?: unknown },
  reason: string,
): TypeError =>
  new TypeError(
    `The change at position ${index}${Array.isArray(path) ? `, with the path ${describe(path)},` : ''} is malformed: ${reason}`,
  )

/** Whatever `read` throws is the request's fault. */
export const reading = <A>(request: Request, read: () => A): A => {
  try {
    return read()
  } catch (error) {
    throw malformed(request, isFault(error) ? error.problems[0].reason : messageOf(error))
  }
}

const isOption = (input: unknown): input is Slot => isObject(input) && (input._tag === 'None' || input._tag === 'Some')

/** A move to another list becomes a removal and an addition. */
export const requestsOf = (changes: ReadonlyArray<Change>): Request[] => {
  const list: ReadonlyArray<Change> = changes
  if (!Array.isArray(changes)) throw new TypeError(`Expected an array of changes, but got ${describe(changes)}`)
  return Array.from(list).flatMap((change, index): Request[] => {
    if (!isObject(change)) throw malformed({ index }, `expected { path, before, after }, not ${describe(change)}`)
    const { path, before, after, follows, to, fields } = change
    const demand = (holds: boolean, rule: string, value: unknown): void => {
      if (!holds) throw malformed({ index, path }, `${rule}, not ${describe(value)}`)
    }
    demand(Array.isArray(path), 'path must be an array', path)
    demand(isOption(before), 'before must be an Option', before)
    demand(isOption(after), 'after must be an Option', after)
    demand(
      follows == null || typeof follows === 'string' || typeof follows === 'number',
      'follows must be an id or null',
      follows,
    )
    demand(to === undefined || Array.isArray(to), 'to must be a path', to)
    demand(fields === undefined || Array.isArray(fields), 'fields must be an array', fields)
    if (to === undefined) return [{ index, path, before, after, follows, fields }]
    return [
      { index, path, before, after: none, move: change },
      { index, path: [...to, path[path.length - 1]], before: none, after, follows },
    ]
  })
}

/** `base` is what the change expects, `ours` is what the state holds, and `theirs` is what the change would leave. */
export const conflictOf = ({ path, before, after, move }: Request, found: Slot): Conflict => ({
  path,
  base: before,
  ours: found,
  theirs: move?.after ?? after,
})

/** The value that a request leaves at the end of its path, or `found` after a conflict. */
export const replaced = (
  shape: Descriptor,
  found: Slot,
  request: Request,
  { conflicts, arrivals }: Pick<Context, 'conflicts' | 'arrivals'>,
): Slot => {
  const [before, after] = [request.before, request.after].map((slot) =>
    slot._tag === 'Some' ? some(reading(request, () => received(shape, slot.value))) : none,
  )
  const differ = differOf(shape)
  if (!equalSlots(differ, before, found)) {
    conflicts.push(conflictOf(request, found))
    return found
  }
  if (after._tag === 'Some' && differ.lists?.checkIds) arrivals.push(request)
  // An item that has only moved keeps its object, and with it its transient fields.
  return found._tag === 'Some' && equalSlots(differ, found, after) ? found : after
}

/** The requests by their next step, which `keyOf` may check. */
export const byStep = <K>(
  requests: readonly Request[],
  { depth }: Context,
  keyOf: (step: unknown) => K,
): Map<K, Request[]> => groupBy(requests, (request) => reading(request, () => keyOf(request.path[depth])))

/** Which item the item at this step is to follow. A request that leads further down places something inside it. */
export const followsOf = ({ path, follows }: Request, { depth }: Context): Request['follows'] =>
  path.length === depth + 1 ? follows : undefined

export const asId = (step: unknown): string | number => {
  if (typeof step === 'string' || typeof step === 'number') return step
  throw new TypeError(`an id is a string or a number, not ${describe(step)}`)
}
