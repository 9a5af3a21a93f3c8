// Keeps the stored slices that have no reducer in this visit. `combineReducers` drops such a slice on every action, so
// it is put back after every action. It stays in the Redux state, where a reducer that is injected later finds it.
import type { UnknownAction } from '@reduxjs/toolkit'
import { hasOwn } from '../../base/hasOwn.js'
import { isPlainObject } from '../../base/kinds.js'
import { map as mapTimeline } from '../../Timeline/index.js'
import { hasMoved, isEditOf, isTimeline } from '../../Timeline/private.js'
import type { ReducerWrapper } from '../undo/actions.js'
import { missingKeys, objectAt, updateAt, type Fields, type Missing } from './paths.js'

/** An action that no reducer handles. */
export const probeAction = (): UnknownAction => ({ type: '@@fp-ts-btree/PROBE' })

/** A key that no reducer knows. `combineReducers` drops it without a warning, since every object inherits the name. */
const UNKNOWN_KEY = 'toLocaleString'

/** The one cast here: a state is still of its type when an object in it has gained keys. */
const withExtraKeys = <S>(state: unknown): S => state as S

type Probe<S> = (state: S) => S

/** A reducer that migrates or prunes its state also drops keys unasked, but it lets a key that it does not know stay. */
const dropsUnknownKeys = <S>(probe: Probe<S>, state: S, { path }: Missing): boolean => {
  const [sibling] = Object.values(objectAt(state, path) ?? {})
  if (sibling === undefined) return false
  try {
    const probed = objectAt(
      probe(withExtraKeys<S>(updateAt(state, path, (object) => ({ ...object, [UNKNOWN_KEY]: sibling })))),
      path,
    )
    return probed !== undefined && !hasOwn(probed, UNKNOWN_KEY)
  } catch {
    // The reducer read the key, so it does not ignore unknown keys.
    return false
  }
}

/** The keys of `before` that have no reducer. `probe` runs the reducer with `probeAction()`, and only if keys were lost. */
export const lazySlicesOf = <S>(probe: Probe<S>, before: S, after: S): Missing[] => {
  if (missingKeys(before, after).length === 0) return []
  try {
    const probed = probe(before)
    return missingKeys(before, probed).filter((missing) => dropsUnknownKeys(probe, probed, missing))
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

/** For the reducer inside `undoable`, which would otherwise make a step without the slices on every action. */
export const keepingLazySlices: ReducerWrapper = (reduce, state, action) => {
  const after = reduce(state, action)
  const probe = (probed: typeof state) => reduce(probed, probeAction())
  return withLazySlices(lazySlicesOf(probe, state, after), state, after)
}
