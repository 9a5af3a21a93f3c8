// Collections and patches as ordinary arrays, which hold nothing of the nodes.
import type { Type } from 'io-ts'
import type { Item } from '../internal/entryLists.js'
import { compare, hasPlace, sortedPositions, type Order } from '../internal/keyOrder.js'
import type { Kind } from '../internal/storedNodes.js'
import { decodeValue, isRecord } from '../saving/index.js'
import type { Change, Patch } from '../Patch/index.js'
import type { ValueCodec } from '../Shape/index.js'
import { describe } from '../base/describe.js'
import { asFault, Fault, fault, MAX_PROBLEMS, unexpected, type Problem } from '../base/fault.js'
import { atField, type Path } from '../base/path.js'

type Codec = ValueCodec<unknown>

export interface Keys<K = unknown> {
  readonly order: Order
  readonly codec: ValueCodec<K>
}

/** Goes on past a bad item, so that one attempt shows several mistakes. */
const decodeItems = <A>(input: unknown, path: Path, decode: (item: unknown, path: Path) => A): A[] => {
  if (!Array.isArray(input)) throw unexpected(path, 'an array', input)
  const items: A[] = []
  const problems: Problem[] = []
  for (let index = 0; index < input.length && problems.length < MAX_PROBLEMS; index++) {
    const at = atField(path, index)
    try {
      items.push(decode(input[index], at))
    } catch (error) {
      problems.push(...asFault(error, at).problems)
    }
  }
  if (problems.length > 0) throw new Fault(problems)
  return items
}

const decodeKey = <K>({ order, codec }: Keys<K>, input: unknown, path: Path): K => {
  const key = decodeValue(codec, input, path)
  if (hasPlace(order, key)) return key
  throw fault(path, `the Ord gives the key ${describe(key)} no place`, input)
}

/** Equal keys keep their order, where they are allowed at all. */
const ascending = <A extends Item>(order: Order, items: readonly A[], isUnique: boolean, path: Path): A[] => {
  const keys = items.map(({ key }) => key)
  const positions = sortedPositions(order, keys)
  const problems: Problem[] = []
  for (let index = 1; isUnique && index < keys.length && problems.length < MAX_PROBLEMS; index++) {
    const [earlier, later] = [positions[index - 1], positions[index]]
    if (compare(order, keys[earlier], keys[later]) !== 0) continue
    const reason = `the key ${describe(keys[later])} repeats the one at position ${earlier}`
    problems.push({ path: atField(path, later), reason, value: keys[later] })
  }
  if (problems.length > 0) throw new Fault(problems)
  return Array.from(positions, (position) => items[position])
}

/** The entries in order. `keys` is `null` for a sequence, and `values` for a set. */
export const decodeList = (kind: Kind, keys: Keys | null, values: Codec | null, input: unknown, path: Path): Item[] => {
  const items = decodeItems(input, path, (item, at): Item => {
    if (keys === null) return { key: undefined, value: decodeValue(values!, item, at) }
    if (values === null) return { key: decodeKey(keys, item, at) }
    if (!Array.isArray(item) || item.length !== 2) throw unexpected(at, 'a [key, value] pair', item)
    return { key: decodeKey(keys, item[0], atField(at, 0)), value: decodeValue(values, item[1], atField(at, 1)) }
  })
  return keys === null ? items : ascending(keys.order, items, kind !== 'BTreeMultiMap', path)
}

/** Converts the key and the values of a change, which may be anything. */
const convertChange = <K, A>(
  change: unknown,
  path: Path,
  convertKey: (input: unknown, path: Path) => K,
  convertValue: (input: unknown, path: Path) => A,
): Change<K, A> => {
  const _tag = isRecord(change) && change._tag
  if (!isRecord(change) || (_tag !== 'Added' && _tag !== 'Removed' && _tag !== 'Updated')) {
    throw unexpected(path, "a change whose _tag is 'Added', 'Removed' or 'Updated'", change)
  }
  const key = convertKey(change.key, atField(path, 'key'))
  const at = (field: string) => convertValue(change[field], atField(path, field))
  return _tag === 'Updated'
    ? { _tag, key, before: at('before'), after: at('after') }
    : { _tag, key, value: at('value') }
}

export const decodePatch = <K, A>(keys: Keys<K>, values: ValueCodec<A>, input: unknown, path: Path): Patch<K, A> => {
  const key = (input: unknown, path: Path) => decodeKey(keys, input, path)
  const value = (input: unknown, path: Path) => decodeValue(values, input, path)
  const changes = decodeItems(input, path, (change, at) => convertChange(change, at, key, value))
  return ascending(keys.order, changes, true, path)
}

export const encodePatch = <K, A, OK, OA>(
  keys: Type<K, OK>,
  values: Type<A, OA>,
  patch: Patch<K, A>,
): Patch<OK, OA> => {
  const [key, value] = [(input: unknown) => keys.encode(input as K), (input: unknown) => values.encode(input as A)]
  return decodeItems(patch, null, (change, at) => convertChange(change, at, key, value))
}

/** Throws if the input is not a list of changes. */
export const isPatch = <K, A>({ order, codec }: Keys<K>, values: ValueCodec<A>, input: unknown): boolean => {
  const checked = (is: (input: unknown) => boolean) => (input: unknown, path: Path) => {
    if (is(input)) return input
    throw fault(path, 'it does not fit its codec')
  }
  const key = checked((input) => codec.is(input) && hasPlace(order, input))
  const value = checked((input) => values.is(input))
  const changes = decodeItems(input, null, (change, at) => convertChange(change, at, key, value))
  return changes.every(({ key }, index) => index === 0 || compare(order, changes[index - 1].key, key) < 0)
}
