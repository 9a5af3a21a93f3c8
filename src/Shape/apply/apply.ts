// Makes the changes of a diff in a state.
import type { Either } from 'fp-ts/Either'
import { isFault } from '../../base/fault.js'
import { left, none, right, some } from '../../base/fp.js'
import type { Change, Conflict } from '../compare.js'
import { descriptorOf, differOf, type Descriptor, type Shape } from '../descriptor.js'
import type { Differ, Slot } from '../differ/differ.js'
import { arrayKind, seqKind, type ListKind } from '../differ/listKind.js'
import { withChecked } from '../differ/run.js'
import { applyToKeyedList, applyToPlainList } from './lists.js'
import { conflictOf, malformed, replaced, requestsOf, type Context, type Request } from './request.js'
import { applyToEntities, applyToStruct } from './structs.js'
import { applyToMap, applyToMultiMap, applyToSet } from './trees.js'

type Findings = Pick<Context, 'conflicts' | 'arrivals'>

/** Every request's path goes on into the state. */
const applyInside = (shape: Descriptor, state: unknown, requests: readonly Request[], context: Context): unknown => {
  const toList = <L>(kind: ListKind<L>, item: Descriptor): L =>
    'keyed' in shape && shape.keyed
      ? applyToKeyedList(kind, item, shape.keyed, kind.open(state), requests, context)
      : applyToPlainList(kind, item, kind.open(state), requests, context)
  differOf(shape).check(state, null, false)
  switch (shape.form) {
    case 'struct':
      return shape.entities
        ? applyToEntities(shape, state, requests, context)
        : applyToStruct(shape, Object(state), requests, context)
    case 'array':
      return toList(arrayKind(differOf(shape.item)), shape.item)
    case 'optional':
      return applyInside(shape.inner, state, requests, context)
    case 'tree':
      if (shape.kind === 'BTreeSeq') return toList(seqKind(shape, differOf(shape.value!)), shape.value!)
      return { BTree: applyToMap, BTreeSet: applyToSet, BTreeMultiMap: applyToMultiMap }[shape.kind](
        shape,
        state,
        requests,
        context,
      )
    default:
      throw malformed(requests[0], 'its path leads into a value that the shape takes whole')
  }
}

const applyAt = (
  shape: Descriptor,
  found: Slot,
  requests: readonly Request[],
  depth: number,
  findings: Findings,
): Slot => {
  if (requests.some(({ path }) => path.length === depth)) {
    if (requests.length > 1) throw malformed(requests[1], 'it overlaps another change')
    return replaced(shape, found, requests[0], findings)
  }
  if (found._tag === 'None' || (shape.form === 'optional' && (found.value === null || found.value === undefined))) {
    for (const request of requests) findings.conflicts.push(conflictOf(request, none))
    return found
  }
  const below: Context['below'] = (inner, slot, group) => applyAt(inner, slot, group, depth + 1, findings)
  return some(applyInside(shape, found.value, requests, { ...findings, depth, below }))
}

/** An item that has arrived in an exclusive list conflicts if another list holds it too. */
const repeatedArrivals = (
  { lists }: Pick<Differ, 'lists'>,
  state: unknown,
  arrivals: readonly Request[],
): Conflict[] => {
  try {
    if (arrivals.length > 0) lists?.checkIds?.(lists, state, true)
    return []
  } catch (error) {
    const id = isFault(error) ? error.problems[0].path?.step : undefined
    if (id === undefined) throw error
    const request = arrivals.find(({ path }) => path[path.length - 1] === id) ?? arrivals[0]
    return [conflictOf(request, request.after)]
  }
}

/**
 * O(log n) for each change, and O(n) for each array, keyed list or order of entities that changes. Applies the changes
 * that {@link diff} returned, also after a trip through JSON.
 *
 * A change whose `before` is not what the state holds is a conflict, and then nothing is applied. In a conflict, `base`
 * is what the change expected, `ours` is what the state holds, and `theirs` is what the change would leave. A malformed
 * change is a `TypeError`.
 *
 * @example
 * const shape = Shape.btree<string, number>(Order.string)
 * const [before, after] = [BT.singleton('tea', 3), BT.singleton('tea', 4)]
 * const changes = Shape.diff(shape)(after)(before)
 * assert.deepStrictEqual(pipe(before, Shape.apply(shape)(changes), E.map(BT.values)), E.right([4]))
 * assert.ok(E.isLeft(pipe(after, Shape.apply(shape)(changes))))
 *
 * @category comparing
 */
export const apply = <S>(
  shape: Shape<S>,
): ((changes: ReadonlyArray<Change>) => (state: S) => Either<ReadonlyArray<Conflict>, S>) => {
  const [descriptor, differ] = [descriptorOf(shape, 'The shape'), differOf(shape)]
  /** Every value that a change has put in was checked against its shape, so the state keeps its type, which the cast says. */
  const applied = (state: S, requests: readonly Request[], findings: Findings): S => {
    const slot = applyAt(descriptor, some(state), requests, 0, findings)
    if (slot._tag === 'None') throw malformed(requests[0], 'the whole state cannot be removed')
    return slot.value as S
  }
  return (changes) => {
    const requests = requestsOf(changes)
    return (given) =>
      withChecked(differ, { state: given }, ({ state }) => {
        if (requests.length === 0) return right(given)
        const findings: Findings = { conflicts: [], arrivals: [] }
        const result = applied(state, requests, findings)
        const conflicts =
          findings.conflicts.length > 0 ? findings.conflicts : repeatedArrivals(differ, result, findings.arrivals)
        return conflicts.length > 0 ? left(conflicts) : right(result)
      })
  }
}
