// Keeps the stored slices that have no reducer in this visit. `combineReducers` drops such a slice on every action, so
// it is put back after every action. It stays in the Redux state, where a reducer that is injected later finds it.
import type { UnknownAction } from '@reduxjs/toolkit'
import { hasOwn } from '../../base/hasOwn.js'
import { isPlainObject } from '../../base/kinds.js'
import { map as mapTimeline } from '../../Timeline/index.js'
import { hasMoved, isEditOf, isTimeline } from '../../Timeline/private.js'
import { reducerWrapper } from '../undo/actions.js'
import { missingKeys, objectAt, updateAt, type Fields, type Missing, type Pairs } from './paths.js'

/** An action that no reducer handles. */
export const probeAction = (): UnknownAction => ({ type: '@@fp-ts-btree/PROBE' })

/** A key that no reducer knows. `combineReducers` drops it without a warning, since every object inherits the name. */
const UNKNOWN_KEY = 'toLocaleString'

/** The one cast here: a state is still of its type when an object in it has gained keys. */
const withExtraKeys = <S>(state: unknown): S => state as S

type Probe<S> = (state: S) => S

/**
 * Whether the reducer of an object treats it as `combineReducers` does: it reads the keys that it knows, and drops any
 * other. Other reducers drop keys too. But one that migrates or prunes its state lets an unknown key stay if it is like
 * the others, and one that returns a constant does not read its state.
 */
const combinesReducers = <S>(probe: Probe<S>, state: S, { path }: Missing): boolean => {
  const probeWith = (object: Fields) => objectAt(probe(withExtraKeys<S>(updateAt(state, path, () => object))), path)
  const fields = objectAt(state, path) ?? {}
  const known = Object.keys(fields)
  const read = new Set<PropertyKey>()
  // It is frozen so that immer, which freezes the results of reducers around this one, does not read it.
  const watched = new Proxy<Fields>(
    Object.freeze({ ...fields, [UNKNOWN_KEY]: known.length > 0 ? fields[known[0]] : {} }),
    {
      get: (target, key) => (read.add(key), Reflect.get(target, key)),
    },
  )
  try {
    const probed = probeWith(watched)
    if (probed === undefined || hasOwn(probed, UNKNOWN_KEY)) return false
    if (known.length > 0) return known.every((key) => read.has(key))
    // A `combineReducers` without any reducer returns an empty state as it is.
    const empty = {}
    return !read.has(UNKNOWN_KEY) && probeWith(empty) === empty
  } catch {
    // The reducer used the key, so it does not ignore unknown keys.
    return false
  }
}

/** The keys of `before` that have no reducer. `probe` runs the reducer with `probeAction()`, and only if keys were lost. */
export const lazySlicesOf = <S>(probe: Probe<S>, before: S, after: S, settled?: Pairs): Missing[] => {
  const lost = new Set(missingKeys(before, after, settled).map(({ path }) => JSON.stringify(path)))
  if (lost.size === 0) return []
  try {
    const probed = probe(before)
    return missingKeys(before, probed).filter(
      (missing) => lost.has(JSON.stringify(missing.path)) && combinesReducers(probe, probed, missing),
    )
  } catch {
    // Some reducers throw on an action that they do not know.
    return []
  }
}

const haveSameFields = (a: Fields, b: Fields): boolean =>
  Object.keys(a).length === Object.keys(b).length &&
  Object.keys(a).every((key) => hasOwn(b, key) && Object.is(a[key], b[key]))

const restore = (before: unknown, after: unknown, { path: [key, ...path], keys }: Missing): unknown => {
  if (before === after || !isPlainObject(before) || !isPlainObject(after)) return after
  const lost = key === undefined ? keys.filter((key) => !hasOwn(after, key)) : []
  const child = key === undefined ? undefined : restore(before[key], after[key], { path, keys })
  if (isTimeline(before) && isTimeline(after)) {
    // `undoable` keeps the slices by itself. This is for a reset, and for a reducer that calls `Timeline.commit`.
    if (child === after.present || hasMoved(before, after)) return after
    if (child === before.present && isEditOf(after, before)) return before
    return mapTimeline((state) => (state === after.present ? child : state))(after)
  }
  const restored: Fields =
    key === undefined || child === after[key]
      ? { ...after, ...Object.fromEntries(lost.map((key) => [key, before[key]])) }
      : { ...after, [key]: child }
  return haveSameFields(restored, before) ? before : haveSameFields(restored, after) ? after : restored
}

/** `after` with the lazy slices of `before`. An object that differed only by lacking them is `before`'s object again. */
export const withLazySlices = <S>(slices: readonly Missing[], before: S, after: S): S =>
  withExtraKeys<S>(slices.reduce<unknown>((state, missing) => restore(before, state, missing), after))

/**
 * Runs the root reducer so that each `undoable` keeps its own lazy slices, and does not make a step without them on every
 * action. `settled` holds the states that their inner reducers were given, each with the result.
 */
export const keepingInsideUndoable = (run: () => unknown): { readonly end: unknown; readonly settled: Pairs } => {
  const settled: Pairs = new Map()
  const outer = reducerWrapper.current
  reducerWrapper.current = (reduce, state, action) => {
    const after = reduce(state, action)
    // Another autosave of the same Redux store is probing, and must see what the reducer drops.
    if (action.type === probeAction().type) return after
    const probe = (probed: typeof state) => reduce(probed, probeAction())
    const kept = withLazySlices(lazySlicesOf(probe, state, after), state, after)
    settled.set(state, kept)
    return kept
  }
  try {
    return { end: run(), settled }
  } finally {
    reducerWrapper.current = outer
  }
}
