// Applies changes to plain lists by position, and to keyed lists by id.
import { describe } from '../../base/describe.js'
import { fault } from '../../base/fault.js'
import { none, some } from '../../base/fp.js'
import { same } from '../../base/immer/identity.js'
import type { Replacement } from '../../internal/anyCollection.js'
import type { Descriptor, Keyed } from '../descriptor.js'
import type { Id, Slot } from '../differ/differ.js'
import { idUnder } from '../differ/keyedList.js'
import { openArray, slotOfRun, type ListKind, type Run } from '../differ/listKind.js'
import { align } from '../lists/align.js'
import { equalRuns } from '../lists/diff3.js'
import { arraysOf, itemsOf } from '../lists/list.js'
import { received } from './received.js'
import { asId, byStep, conflictOf, followsOf, malformed, reading, type Context, type Request } from './request.js'

/** The runs that a request expects and leaves. */
export const runsOf = (item: Descriptor, request: Request): readonly Run[] =>
  [request.before, request.after].map((slot) =>
    slot._tag === 'None' ? [] : reading(request, () => Array.from(openArray(slot.value), (one) => received(item, one))),
  )

export const applyToPlainList = <L>(
  kind: ListKind<L>,
  item: Descriptor,
  list: L,
  requests: readonly Request[],
  context: Context,
): L => {
  const positionOf = (request: Request): number => {
    const position = request.path[context.depth]
    if (request.path.length > context.depth + 1)
      throw malformed(request, 'in a plain list, a path ends with a position')
    if (typeof position === 'number' && Number.isSafeInteger(position) && position >= 0) return position
    throw malformed(request, `a position is a whole number, not ${describe(position)}`)
  }
  const size = kind.size(list)
  const edits: Array<Replacement<unknown>> = []
  let passed = 0
  for (const request of requests.slice().sort((a, b) => positionOf(a) - positionOf(b))) {
    const [from, [expected, items]] = [positionOf(request), runsOf(item, request)]
    if (from < passed) throw malformed(request, 'it overlaps another change')
    passed = from + expected.length
    if (items.length > 0 && kind.items.lists?.checkIds) context.arrivals.push(request)
    const found = kind.run(list, { from: Math.min(from, size), to: Math.min(passed, size) })
    if (from <= size && equalRuns(kind.equalItems, expected, found)) edits.push({ from, to: passed, items })
    else context.conflicts.push(conflictOf(request, slotOfRun(kind.items, found)))
  }
  return kind.edited(list, edits)
}

export interface Placement<K> {
  readonly request: Request
  readonly follows: K | null
  readonly found: Slot
}

/** The keys in their order, with each of the placed ones after the key that it follows. If that key is gone, it conflicts. */
export const arranged = <K>(keys: readonly K[], placed: ReadonlyMap<K, Placement<K>>, { conflicts }: Context): K[] => {
  const next = new Map<K | null, K>()
  for (const [key, { request, follows }] of placed) {
    if (next.has(follows)) throw malformed(request, `another item follows ${describe(follows)} too`)
    next.set(follows, key)
  }
  const order: K[] = []
  for (const start of [null, ...keys.filter((key) => !placed.has(key))]) {
    if (start !== null) order.push(start)
    for (let key = next.get(start); key !== undefined; key = next.get(key)) order.push(key)
  }
  const reached = new Set(order)
  for (const [key, { request, found }] of placed) if (!reached.has(key)) conflicts.push(conflictOf(request, found))
  return order
}

export const applyToKeyedList = <L>(
  kind: ListKind<L>,
  item: Descriptor,
  keyed: Keyed,
  list: L,
  requests: readonly Request[],
  context: Context,
): L => {
  const olds = itemsOf(kind, list)
  const items = new Map<Id, unknown>(olds.map((old) => [idUnder(keyed, old), old]))
  if (items.size < olds.length) throw fault(null, 'an id is there twice')
  const placed = new Map<Id, Placement<Id>>()
  for (const [id, group] of byStep(requests, context, asId)) {
    const [request] = group
    const found = items.has(id) ? some(items.get(id)) : none
    const result = context.below(item, found, group)
    if (result._tag === 'None') {
      items.delete(id)
      continue
    }
    if (reading(request, () => idUnder(keyed, result.value)) !== id) throw malformed(request, 'the item has another id')
    items.set(id, result.value)
    const follows = followsOf(request, context)
    if (follows !== undefined) placed.set(id, { request, follows, found })
    if (keyed.exclusive && found._tag === 'None') context.arrivals.push(request)
  }
  const news = arranged([...items.keys()], placed, context).map((id) => items.get(id))
  const { splices } = align(arraysOf(same), olds, news, (one) => one)
  return kind.edited(
    list,
    splices.map(({ from, to, start, end }) => ({ from, to, items: news.slice(start, end) })),
  )
}
