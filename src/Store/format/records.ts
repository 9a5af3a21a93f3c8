// The records that hold states: the store's own, names and parts. A stored format: see docs/formats.md.
import { formatReason, isRecord, refsOf, type Part } from '../../saving/index.js'
import { describe } from '../../base/describe.js'
import { fromUtf8, parseJson, toUtf8, wellFormed } from './bytes.js'
import { get, getFirst, getMany, keysUnder } from '../database/access.js'
import { damagedPart, Failure, type Damaged, type Schema } from '../errors.js'
import { addressesOf } from './hash.js'
import type { Level, Operation } from '../database/level.js'
import { firstLine } from './lines.js'

const FORMAT = 1
export const STORE = 'btree/store'
const NAMES = 'btree/name/'
const PARTS = 'btree/part/'

/** How many parts to read, or to encode, between two reports of progress. */
export const BATCH = 256

export const jsonBytes = (value: unknown): Uint8Array => toUtf8(wellFormed(JSON.stringify(value)))

export const put = (key: string, fields: object): Operation => ({ type: 'put', key, value: jsonBytes(fields) })

export const fieldsIn = (bytes: Uint8Array | undefined): Readonly<Record<string, unknown>> => {
  const fields = bytes && parseJson(fromUtf8(bytes))
  return isRecord(fields) ? fields : {}
}

export const isAddress = (input: unknown): input is string => typeof input === 'string' && /^[0-9a-f]{64}$/.test(input)

export const isSchema = (input: unknown): input is Schema =>
  input === null || typeof input === 'string' || Number.isFinite(input)

// The store's own record

/** A generation is random, so that a database that was cleared never repeats one. */
export const putGeneration = (generation: string): Operation => put(STORE, { format: FORMAT, generation })

export const deleteGeneration: Operation = { type: 'del', key: STORE }

/**
 * No part is removed while the generation stays the same. There is none before the first save, and may be none after
 * `gc`. Every task starts with this read.
 */
export const readGeneration = (db: Level): Promise<string | undefined> => getFirst(db, STORE).then(generationIn)

export const generationIn = (bytes: Uint8Array | undefined): string | undefined => {
  if (bytes === undefined) return undefined
  const { format, generation } = fieldsIn(bytes)
  if (format === FORMAT && typeof generation === 'string') return generation
  if (typeof format === 'number' && format > FORMAT) {
    throw new Failure({ _tag: 'NewerFormat', format, message: formatReason('The store', format, FORMAT) })
  }
  throw new Failure({ _tag: 'Damaged', address: null, name: null, message: `The record "${STORE}" is unreadable` })
}

// Names

export interface Head {
  readonly address: string
  readonly schema: Schema
}

/** JSON escapes lone surrogates, which UTF-8 would all turn into one character. */
export const nameKey = (name: string): string => NAMES + wellFormed(JSON.stringify(name))

export const putHead = (name: string, { address, schema }: Head): Operation => put(nameKey(name), { address, schema })

export const deleteHead = (name: string): Operation => ({ type: 'del', key: nameKey(name) })

export const isDamaged = (found: object | undefined): found is Damaged => found !== undefined && '_tag' in found

export const orThrow = <A extends object | undefined>(found: A | Damaged): A => {
  if (isDamaged(found)) throw new Failure(found)
  return found
}

export const readHead = async (db: Level, name: string) => headIn(await get(db, nameKey(name)), name)

export const headIn = (bytes: Uint8Array | undefined, name: string): Head | Damaged | undefined => {
  if (bytes === undefined) return undefined
  const { address, schema } = fieldsIn(bytes)
  if (isAddress(address) && isSchema(schema)) return { address, schema }
  return { _tag: 'Damaged', address: null, name, message: `The record of the name ${describe(name)} is unreadable` }
}

/** In the order of `<`. A key that spells no name is none of ours, and no name could reach it. */
export const readHeads = async (db: Level): Promise<Array<readonly [string, Head | Damaged]>> => {
  const names = (await keysUnder(db, NAMES))
    .map(parseJson)
    .filter((name) => typeof name === 'string')
    .sort()
  const heads = await Promise.all(names.map((name) => readHead(db, name)))
  return heads.flatMap((head, index) => (head ? [[names[index], head] as const] : []))
}

// Parts

export interface StoredPart {
  readonly part: Part
  /** The whole record, with the values that the part lists. */
  readonly bytes: Uint8Array
}

const partKey = (address: string): string => PARTS + address

/** The bytes that a part takes, with its key. */
export const storedSize = (bytes: Uint8Array): number => PARTS.length + 64 + bytes.length

export const putPart = (address: string, value: Uint8Array): Operation => ({ type: 'put', key: PARTS + address, value })

export const deletePart = (address: string): Operation => ({ type: 'del', key: partKey(address) })

export const readAddresses = (db: Level): Promise<string[]> => keysUnder(db, PARTS)

const isPart = (input: unknown): input is Part => {
  try {
    return refsOf(input as Part).every(isAddress)
  } catch {
    return false
  }
}

const partIn = (bytes: Uint8Array | undefined, actual: string, address: string, name: string | null) => {
  if (bytes === undefined) return damagedPart(address, name, 'is missing')
  if (actual !== address) return damagedPart(address, name, 'does not match its address')
  const part = parseJson(firstLine(bytes))
  return isPart(part) ? { part, bytes } : damagedPart(address, name, 'is not in the format of a part')
}

/** Each is checked against its address. `name` is for the report of damage. */
export const readParts = async (
  db: Level,
  addresses: readonly string[],
  name: string | null,
): Promise<Array<StoredPart | Damaged>> => {
  const found = await getMany(db, addresses.map(partKey))
  const records: Array<Uint8Array | undefined> = []
  for (const [index, address] of addresses.entries()) records.push(found[index] ?? (await get(db, partKey(address))))
  const actual = await addressesOf(records.map((bytes) => bytes ?? new Uint8Array()))
  return addresses.map((address, index) => partIn(records[index], actual[index], address, name))
}

/** A read that failed may count as absent, at the cost of writing the part again. */
export const arePresent = async (db: Level, addresses: readonly string[]): Promise<boolean[]> =>
  (await getMany(db, addresses.map(partKey))).map((bytes) => bytes !== undefined)

/** Runs of at most `BATCH` items. Items that are pushed meanwhile are included. */
export function* batches<A>(items: readonly A[]): Generator<A[]> {
  for (let from = 0; from < items.length;) {
    const batch = items.slice(from, from + BATCH)
    from += batch.length
    yield batch
  }
}
