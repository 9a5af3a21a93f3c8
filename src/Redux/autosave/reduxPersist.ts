// redux-persist's `persistReducer` writes every state that it returns, so it must not see a replay, which runs on an
// old root state. It is recognised by its field `_persist`, in the root state or in a slice.
import type { Action, Reducer } from '@reduxjs/toolkit'
import { objectAt, updateAt, type Keys } from './paths.js'

/** These actions start, purge or flush the other library's storage, and so must run only once. */
export const isPersistAction = ({ type }: Action): boolean => /^persist\/[A-Z]+$/.test(type)

const persistedPaths = (root: unknown): Keys[] =>
  [...Object.keys(objectAt(root, []) ?? {}).map((key) => [key]), []].filter((path) => objectAt(root, path)?._persist)

/** `root` with the `_persist` fields of `source`. */
export const withPersistFields = (source: unknown, root: unknown): unknown =>
  persistedPaths(source).reduce((state, path) => {
    const _persist = objectAt(source, path)?._persist
    return updateAt(state, path, (object) => (object._persist === _persist ? object : { ...object, _persist }))
  }, root)

/** Runs the reducer as if nothing had been rehydrated yet, which is when `persistReducer` does not write. */
export const reduceWithoutPersisting = (reducer: Reducer, root: unknown, action: Action): unknown => {
  const paths = persistedPaths(root)
  const mute = (object: object) => ({ ...object, _persist: { rehydrated: false } })
  const muted = paths.reduce((state, path) => updateAt(state, path, mute), root)
  const end: unknown = reducer(muted, action)
  if (end === muted) return root
  const unmute = (state: unknown, path: Keys): unknown =>
    updateAt(state, path, (object) => (object === objectAt(muted, path) ? objectAt(root, path) : object))
  return withPersistFields(root, paths.reduce(unmute, end))
}
