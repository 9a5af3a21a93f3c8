// Reads, updates and compares the plain objects that a Redux state is nested in.
import { hasOwn } from '../../base/hasOwn.js'
import { isObject } from '../../base/isObject.js'
import { isPlainObject } from '../../base/kinds.js'
import { isCollection } from '../../internal/anyCollection.js'
import { isTimeline } from '../../Timeline/private.js'

export type Fields = Readonly<Record<string, unknown>>
export type Keys = readonly string[]

/** The plain object at a path, if there is one. */
export const objectAt = (state: unknown, [key, ...rest]: Keys): Fields | undefined => {
  if (!isPlainObject(state)) return undefined
  return key === undefined ? state : objectAt(state[key], rest)
}

/** Returns `state` itself if there is no plain object at the path, or if `update` returns its argument. */
export const updateAt = (state: unknown, [key, ...rest]: Keys, update: (object: Fields) => unknown): unknown => {
  if (!isPlainObject(state)) return state
  if (key === undefined) return update(state)
  const child = updateAt(state[key], rest, update)
  return Object.is(child, state[key]) ? state : { ...state, [key]: child }
}

export type Pairs = Map<unknown, unknown>

export interface Missing {
  readonly path: Keys
  readonly keys: Keys
}

/** Far deeper than reducers are nested. It bounds the work on a value such as a linked list. */
const DEEPEST = 32

/**
 * The keys that `first` has and `second` lacks, in objects that are not shared. Of a timeline, only the present counts.
 * `skipped` holds pairs of objects that are not compared.
 */
export const missingKeys = (first: unknown, second: unknown, skipped?: Pairs): Missing[] => {
  const found: Missing[] = []
  /** The pairs that are being compared or lack nothing, so that cycles and shared objects are not walked again. */
  const visited = new Map(skipped)
  const visit = (a: unknown, b: unknown, path: Keys): void => {
    if (!isPlainObject(a) || !isPlainObject(b) || a._tag !== b._tag || isCollection(a)) return
    if (path.length > DEEPEST || visited.get(a) === b) return
    visited.set(a, b)
    const count = found.length
    const keys: string[] = []
    for (const key of isTimeline(a) ? ['present'] : Object.keys(a)) {
      if (a[key] === b[key]) continue
      if (hasOwn(b, key)) visit(a[key], b[key], [...path, key])
      else keys.push(key)
    }
    if (keys.length > 0) found.push({ path, keys })
    if (found.length > count) visited.delete(a)
  }
  if (first !== second) visit(first, second, [])
  return found
}

/** The saved part of a root state: one key of it, or all of it. */
export const sliceAt = (key: string | undefined) => {
  const has = (root: unknown): boolean => (key === undefined ? root !== undefined : isObject(root) && key in root)
  const read = (root: unknown): unknown => (key === undefined ? root : isObject(root) ? root[key] : undefined)
  const write = (root: unknown, state: unknown): unknown => {
    if (!has(root) || Object.is(read(root), state)) return root
    return key !== undefined && isObject(root) ? { ...root, [key]: state } : state
  }
  return { key, has, read, write }
}

export type Slice = ReturnType<typeof sliceAt>
