// Collections and patches as ordinary arrays, which hold nothing of the nodes.
import type { Any } from '../internal/anyCollection.js'
import { eachEntry, type Item } from '../internal/entryLists.js'
import { compare, hasPlace, sortedPositions, type Order } from '../internal/keyOrder.js'
import type { Kind } from '../internal/storedNodes.js'
import { decodeValue, isRecord } from '../saving/index.js'
import type { ValueCodec } from '../Shape/index.js'
import { describe } from '../base/describe.js'
import { asFault, Fault, fault, MAX_PROBLEMS, unexpected, type Problem } from '../base/fault.js'
import { atField, type Path } from '../base/path.js'

type Codec = ValueCodec<unknown>

export interface Keys {
  readonly order: Order
  readonly codec: Codec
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

const decodeKey = ({ order, codec }: Keys, input: unknown, path: Path): unknown => {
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

export const encodeList = (kind: Kind, keys: Keys | null, values: Codec | null, collection: Any): unknown[] => {
  const items: unknown[] = []
  eachEntry(collection, kind, (key, value) => {
    if (keys === null) items.push(values!.encode(value))
    else items.push(values ? [keys.codec.encode(key), values.encode(value)] : keys.codec.encode(key))
  })
  return items
}

type Change = Item & Readonly<Record<string, unknown>>

const valueFields = (tag: unknown): readonly string[] | undefined =>
  tag === 'Updated' ? ['before', 'after'] : tag === 'Added' || tag === 'Removed' ? ['value'] : undefined

const convertChange = (change: unknown, path: Path, convert: (field: string, input: unknown) => unknown): Change => {
  const fields = isRecord(change) && valueFields(change._tag)
  if (!fields) throw unexpected(path, "a change whose _tag is 'Added', 'Removed' or 'Updated'", change)
  const converted = ['key', ...fields].map((field) => [field, convert(field, change[field])])
  return { _tag: change._tag, ...Object.fromEntries(converted) }
}

export const decodePatch = (keys: Keys, values: Codec, input: unknown, path: Path): Change[] => {
  const changes = decodeItems(input, path, (change, at) =>
    convertChange(change, at, (field, input) =>
      field === 'key' ? decodeKey(keys, input, atField(at, field)) : decodeValue(values, input, atField(at, field)),
    ),
  )
  return ascending(keys.order, changes, true, path)
}

export const encodePatch = (keys: Keys, values: Codec, patch: unknown): Change[] =>
  decodeItems(patch, null, (change, at) =>
    convertChange(change, at, (field, value) => (field === 'key' ? keys.codec : values).encode(value)),
  )

export const isPatch = ({ order, codec }: Keys, values: Codec, input: unknown): boolean =>
  Array.isArray(input) &&
  input.findIndex(
    (change: Change, index) =>
      !valueFields(change._tag)?.every((field) => values.is(change[field])) ||
      !codec.is(change.key) ||
      !hasPlace(order, change.key) ||
      (index > 0 && compare(order, input[index - 1].key, change.key) >= 0),
  ) < 0
