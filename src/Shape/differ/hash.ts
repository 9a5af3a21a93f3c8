// Hashes that agree with equality by content. With them, matching n items takes n comparisons and not n².
import { isContainer } from '../../base/equalByContent.js'
import { isObject } from '../../base/isObject.js'
import { isDate, isPlainObject } from '../../base/kinds.js'
import { remember } from '../../base/memoize.js'
import { entriesBetween, isCollection } from '../../internal/anyCollection.js'
import type { Collection } from '../../internal/types.js'
import type { Differ } from './differ.js'

export type HashValue = (value: unknown) => number

const mix = (hash: number, part: number): number => (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + part) | 0

const hashText = (text: string): number => {
  let hash = text.length
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at))
  return hash
}

export const hashItems = <A>(items: readonly A[], hash: (item: A) => number): number => {
  let result = items.length
  for (const item of items) result = mix(result, hash(item))
  return result
}

/** The order of the fields does not count, nor does a field that is `undefined` or has no hash. */
export const hashFields = (fields: object, hash: (value: unknown, name: string) => number | undefined): number => {
  let sum = 0
  for (const [name, value] of Object.entries(fields)) {
    const part = value === undefined ? undefined : hash(value, name)
    if (part !== undefined) sum = (sum + mix(mix(hashText(name), part), 0)) | 0
  }
  return sum
}

/** So many values at each end tell most collections apart. */
const SAMPLE = 16

/** O(log n). */
export const hashCollection = <A>(collection: Collection<unknown, A>, hash: (value: A) => number): number => {
  const { size } = collection
  const head = Math.min(size, SAMPLE)
  const entries = [
    ...entriesBetween(collection, 0, head),
    ...entriesBetween(collection, Math.max(size - SAMPLE, head), size),
  ]
  return mix(
    size,
    hashItems(entries, ([, value]) => hash(value)),
  )
}

/** Ending at a fixed depth gives a cyclic value a hash too. */
const MAX_DEPTH = 12

/** It remembers the objects within a value, since many values may share one. */
const valueHasher = (): HashValue => {
  const known: Array<Map<object, number>> = []
  const instances = new Map<object, number>()
  const hashObject = (value: object, depth: number): number => {
    const below: HashValue = (part) => hashAt(part, depth + 1)
    if (Array.isArray(value)) return hashItems(value, below)
    if (isCollection(value)) return hashCollection(value, below)
    if (isPlainObject(value)) return hashFields(value, below)
    if (isDate(value)) return hashText(String(Number(value)))
    // An instance of a class equals only itself.
    return isContainer(value) ? hashItems(Array.from(value), below) : remember(instances, value, () => instances.size)
  }
  const hashAt = (value: unknown, depth: number): number => {
    if (!isObject(value)) return hashText(String(value))
    if (depth === MAX_DEPTH) return 0
    return depth === 0
      ? hashObject(value, 0)
      : remember((known[depth] ??= new Map()), value, () => hashObject(value, depth))
  }
  return (value) => hashAt(value, 0)
}

/** A value's key is the first equal value that was met, so that a `Map` can compare keys by identity. */
export const contentKeys = (): ((value: unknown, differ: Pick<Differ, 'hash' | 'equals'>) => unknown) => {
  const hashValue = valueHasher()
  const buckets = new Map<number, unknown[]>()
  const keys = new Map<object, unknown>()
  const keyOf = (value: object, { hash, equals }: Pick<Differ, 'hash' | 'equals'>): unknown => {
    const bucket = remember(buckets, hash(value, hashValue), (): unknown[] => [])
    const found = bucket.findIndex((other) => equals(other, value))
    return bucket[found < 0 ? bucket.push(value) - 1 : found]
  }
  return (value, differ) => (isObject(value) ? remember(keys, value, () => keyOf(value, differ)) : value)
}

/** `contentKeys`, for values of one shape. */
export const keysFor = (differ: Differ): ((value: unknown) => unknown) => {
  const keyOf = contentKeys()
  return (value) => keyOf(value, differ)
}
