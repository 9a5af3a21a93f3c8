// Applies changes to maps, sets and multimaps, by key.
import { describe } from '../../base/describe.js'
import { none, some } from '../../base/fp.js'
import * as BT from '../../BTree/index.js'
import type { BTreeMultiMap } from '../../BTreeMultiMap/index.js'
import * as BTreeSet from '../../BTreeSet/index.js'
import { entriesBetween, type Any } from '../../internal/anyCollection.js'
import { differOf, type TreeShape } from '../descriptor.js'
import { basicsOf } from '../differ/collection.js'
import { slotOfRun, type Run } from '../differ/listKind.js'
import { withSlots } from '../differ/map.js'
import { groupsOf } from '../differ/multiMap.js'
import { valueDiffer } from '../differ/whole.js'
import { equalRuns } from '../lists/diff3.js'
import { runsOf } from './lists.js'
import { decoded } from './received.js'
import { conflictOf, malformed, reading, type Context, type Request } from './request.js'

const opened = <C extends Any>(shape: TreeShape, state: unknown): C => basicsOf<C>(shape, valueDiffer).open(state)

/** The requests by key, in the order of the keys. A key that the `Ord` cannot place among the tree's keys is malformed. */
const byKey = ({ ord, key: codec }: TreeShape, tree: Any, requests: readonly Request[], { depth }: Context) => {
  const known = entriesBetween(tree, 0, Math.min(tree.size, 1)).map(([key]) => key)
  let groups: BT.BTree<unknown, Request[]> = BT.empty
  for (const request of requests) {
    reading(request, () => {
      const key = decoded(codec!, request.path[depth])
      if (known.some((other) => typeof other !== typeof key && ord!.compare(key, other) === ord!.compare(other, key))) {
        throw new TypeError(`the key ${describe(key)} has no place among keys such as ${describe(known[0])}`)
      }
      const group = BT.lookup(ord!)(key, groups)
      if (group._tag === 'Some') group.value.push(request)
      else groups = BT.upsertAt(ord!)(key, [request], groups)
    })
  }
  return groups
}

export const applyToMap = (
  shape: TreeShape,
  state: unknown,
  requests: readonly Request[],
  context: Context,
): unknown => {
  const map = opened<BT.BTree<unknown, unknown>>(shape, state)
  const slots = BT.toReadonlyArray(byKey(shape, map, requests, context)).map(
    ([key, group]) => [key, context.below(shape.value!, BT.lookup(shape.ord!)(key, map), group)] as const,
  )
  const result = withSlots(shape.ord!, map, slots)
  if (shape.check?.(result) === undefined) return result
  context.conflicts.push(conflictOf(requests[0], requests[0].before))
  return map
}

export const applyToSet = (
  shape: TreeShape,
  state: unknown,
  requests: readonly Request[],
  context: Context,
): unknown => {
  let set = opened<BTreeSet.BTreeSet<unknown>>(shape, state)
  for (const [key, [request, another]] of BT.entries(byKey(shape, set, requests, context))) {
    if (another) throw malformed(another, 'it overlaps another change')
    if (request.path.length > context.depth + 1) throw malformed(request, 'in a set, a path ends with an element')
    const isThere = BTreeSet.elem(shape.ord!)(key)(set)
    if (isThere !== (request.before._tag === 'Some'))
      context.conflicts.push(conflictOf(request, isThere ? some(key) : none))
    else if (request.after._tag === 'Some') set = BTreeSet.insert(shape.ord!)(key, set)
    else set = BTreeSet.remove(shape.ord!)(key, set)
  }
  return set
}

export const applyToMultiMap = (
  shape: TreeShape,
  state: unknown,
  requests: readonly Request[],
  context: Context,
): unknown => {
  const map = opened<BTreeMultiMap<unknown, unknown>>(shape, state)
  const values = differOf(shape.value!)
  const { runAt, withRuns } = groupsOf(shape, values)
  const groups = new Map(BT.entries(byKey(shape, map, requests, context)))
  return withRuns(map, [...groups.keys()], (key): Run => {
    const [found, group] = [runAt(map, key), groups.get(key)!]
    const whole = group.find(({ path }) => path.length === context.depth + 1)
    if (whole === undefined) {
      const slot = context.below(shape.value!, found.length === 1 ? some(found[0]) : none, group)
      return slot._tag === 'Some' ? [slot.value] : found
    }
    if (group.length > 1) throw malformed(group[1], 'it overlaps another change')
    const [expected, run] = runsOf(shape.value!, whole)
    if (equalRuns(values.equals, expected, found)) return run
    context.conflicts.push(conflictOf(whole, slotOfRun(values, found)))
    return found
  })
}
