// One entry of RTK Query's cache, from when it is added to a store until it is removed.
//
// The state does not tell a refetched entry from one that was removed and then fetched again. Only the endpoint's
// `onCacheEntryAdded` does, so this file adds itself to that callback.
import type { UnknownAction } from '@reduxjs/toolkit'
import { describe } from '../../base/describe.js'
import { hasOwn } from '../../base/hasOwn.js'
import { isObject } from '../../base/isObject.js'
import { remember } from '../../base/memoize.js'
import { weakRef, type Ref } from '../../base/weakRef.js'
import type { Group } from './editLog.js'

type GetState = () => unknown

interface Definition {
  onCacheEntryAdded?: (arg: unknown, lifecycle: { readonly getState: GetState }) => unknown
}

type Patched = UnknownAction & { readonly payload: { readonly queryCacheKey: string } }

/** What is used of the result of `createApi` at run time. */
export interface Api {
  readonly endpoints: Readonly<
    Record<PropertyKey, { select(arg: unknown): (state: unknown) => { readonly data?: unknown } }>
  >
  readonly util: {
    patchQueryData(
      endpoint: PropertyKey,
      arg: unknown,
      patches: readonly unknown[],
      updateProvided: boolean,
    ): (dispatch: (action: Patched) => unknown, getState: GetState) => void
  }
  enhanceEndpoints?(options: { readonly endpoints: Record<PropertyKey, (definition: Definition) => void> }): unknown
}

export const isApi = (api: unknown): api is Api =>
  isObject(api) && isObject(api.util) && typeof api.util.patchQueryData === 'function'

export const assertQuery = ({ endpoints }: Api, name: PropertyKey): void => {
  if (hasOwn(endpoints, name) && typeof endpoints[name]?.select === 'function') return
  throw new TypeError(`This API has no endpoint ${describe(name)}. It has ${describe(Object.keys(endpoints))}`)
}

export interface CacheEntry {
  /** The cached data. It is `undefined` while there is none, and for ever once another entry has taken this one's key. */
  read: () => unknown
  readonly log: Group<unknown>
}

/** By store and cache key. Only the `undo` functions keep an entry alive, so its log goes when the last of them does. */
const entries = /*#__PURE__*/ new WeakMap<GetState, Map<string, Ref<CacheEntry>>>()

const listeners = /*#__PURE__*/ new WeakSet<object>()

/** Different arguments may name one entry. The action that would patch the entry has its key, and is not dispatched. */
const keyOf = (api: Api, endpoint: PropertyKey, arg: unknown, getState: GetState): string => {
  let key = ''
  const inspect = ({ type, payload }: Patched) => (key = `${type} ${payload.queryCacheKey}`)
  api.util.patchQueryData(endpoint, arg, [], false)(inspect, getState)
  return key
}

const listenForNewEntries = (api: Api, endpoint: PropertyKey): void => {
  const addListener = (definition: Definition): void => {
    const { onCacheEntryAdded } = definition
    if (onCacheEntryAdded !== undefined && listeners.has(onCacheEntryAdded)) return
    definition.onCacheEntryAdded = (arg, lifecycle) => {
      const known = entries.get(lifecycle.getState)
      const key = keyOf(api, endpoint, arg, lifecycle.getState)
      const removed = known?.get(key)?.deref()
      if (removed !== undefined) removed.read = () => undefined
      known?.delete(key)
      return onCacheEntryAdded?.(arg, lifecycle)
    }
    listeners.add(definition.onCacheEntryAdded)
  }
  api.enhanceEndpoints?.({ endpoints: { [endpoint]: addListener } })
}

/** Returns the same object for as long as the entry is in the cache and someone holds that object. */
export const cacheEntryOf = (api: Api, endpoint: PropertyKey, arg: unknown, getState: GetState): CacheEntry => {
  listenForNewEntries(api, endpoint)
  const known = remember(entries, getState, () => new Map<string, Ref<CacheEntry>>())
  const key = keyOf(api, endpoint, arg, getState)
  const existing = known.get(key)?.deref()
  if (existing !== undefined) return existing
  for (const [other, entry] of known) if (entry.deref() === undefined) known.delete(other)
  const select = api.endpoints[endpoint].select(arg)
  const entry: CacheEntry = { read: () => select(getState()).data, log: { runs: [] } }
  known.set(key, weakRef(entry))
  return entry
}
