// Optimistic edits of RTK Query's cache. immer's patches would copy every row, and name a tree's slots.
import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit'
import { assertFunction } from '../../base/assertFunction.js'
import { describe } from '../../base/describe.js'
import { same } from '../../base/immer/identity.js'
import { merge3With, type Conflict, type Shape } from '../../Shape/index.js'
import { mergesOf } from '../../Shape/private.js'
import { unlessUnchanged, type UndoMerge } from '../../Timeline/private.js'
import { assertQuery, cacheEntryOf, isApi, type CacheEntry } from './cacheEntry.js'
import { addEdit, undoEdit, type LogMerges, type Run } from './editLog.js'

/**
 * What `editQueryData` uses of the result of `createApi`.
 *
 * @category model
 */
export interface QueryApi {
  readonly endpoints: object
  readonly util: { readonly patchQueryData: (endpoint: never, arg: never, patches: never) => unknown }
}

/**
 * The argument of each query of an API whose data has the type `S`, by the query's name.
 *
 * @category model
 */
export type QueryArgs<Api extends QueryApi, S> = {
  readonly [
    Name in keyof Api['endpoints'] & Parameters<Api['util']['patchQueryData']>[0] as Api['endpoints'][Name] extends {
      select(arg: never): (state: never) => { readonly data?: S | undefined }
    }
      ? Name
      : never
  ]: Api['endpoints'][Name] extends { select(arg: infer Arg): unknown } ? Exclude<Arg, symbol> : never
}

/**
 * The thunk that makes one edit. Dispatching it returns an object whose `undo` takes the edit back.
 *
 * @category model
 */
// As RTK Query's own thunks, it fits a store of any state.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type EditThunk = ThunkAction<{ readonly undo: () => void }, any, any, UnknownAction>

const isInList = ({ base, ours, theirs }: Conflict): boolean =>
  [base, ours, theirs].some((side) => side._tag === 'Some' && Array.isArray(side.value))

/** A conflict in a plain list covers a run of items, and taking one side would lose the other's. An undo loses none. */
const replayOf =
  <S>(shape: Shape<S>, undo: UndoMerge<S>): LogMerges<S>['replay'] =>
  (versions) => {
    let hasListConflict = false
    const merged = merge3With(
      shape,
      (conflict) => ((hasListConflict ||= isInList(conflict)), conflict.theirs),
    )(versions)
    return hasListConflict ? undo({ base: versions.base, ours: versions.theirs, theirs: versions.ours }) : merged
  }

/** A separate function, so that its closure holds none of the edit's data once `undo` has run. */
const undoOf =
  (entry: CacheEntry, edit: Run<unknown> | undefined, merges: LogMerges<unknown>, write: (data: unknown) => void) =>
  (): void => {
    const [pending, data] = [edit, entry.read()]
    edit = undefined
    if (pending === undefined || data === undefined) return
    const undone = undoEdit(pending, data, merges)
    if (!same(undone, data)) write(undone)
  }

/** If the data does not fit its shape deep inside, an undo reports that. It is no reason to refuse a later edit. */
const orOurs =
  (merge: UndoMerge<unknown>): UndoMerge<unknown> =>
  (versions) => {
    try {
      return merge(versions)
    } catch {
      return versions.ours
    }
  }

/**
 * O(what changed), plus the cost of `edit` and `providesTags`. With n other edits that can still be undone, multiply by
 * log n. Makes optimistic edits of RTK Query's cache, in place of its `updateQueryData`.
 *
 * Call it once with your API and the shape of the data. The result takes an endpoint, its argument and a function
 * `edit` that returns the new data, and returns a thunk. If nothing is cached, the thunk does nothing. Pass `false` as
 * `updateProvided` to skip `providesTags`.
 *
 * Dispatching the thunk returns `{ undo }`, which takes back this edit alone. It skips a field that a refetch or
 * another edit has changed since. It does nothing after `resetApiState`, or after the entry was removed from the cache,
 * even if the data has been fetched again.
 *
 * @example
 * import { configureStore } from '@reduxjs/toolkit'
 * import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query'
 * const api = createApi({
 *   baseQuery: fakeBaseQuery(),
 *   endpoints: (build) => ({ prices: build.query<BT.BTree<string, number>, void>({ queryFn: () => ({ data: BT.empty }) }) }),
 * })
 * const store = configureStore({ reducer: { api: api.reducer } })
 * store.dispatch(api.util.upsertQueryEntries([{ endpointName: 'prices', arg: undefined, value: BT.empty }]))
 * const editPrices = Redux.editQueryData(api, Shape.btree<string, number>(Order.string))
 * const tea = store.dispatch(editPrices('prices', undefined, BT.upsertAt(Order.string)('tea', 3)))
 * store.dispatch(editPrices('prices', undefined, BT.upsertAt(Order.string)('cake', 5)))
 * tea.undo()
 * assert.deepStrictEqual(BT.keys(api.endpoints.prices.select()(store.getState()).data!), ['cake'])
 *
 * @category RTK Query
 */
export const editQueryData = <Api extends QueryApi, S>(
  api: Api,
  shape: Shape<S>,
): (<Name extends keyof QueryArgs<Api, S>>(
  endpoint: Name,
  arg: QueryArgs<Api, S>[Name],
  edit: (data: S) => S,
  updateProvided?: boolean,
) => EditThunk) => {
  if (!isApi(api)) {
    throw new TypeError(`Expected an API from createApi, but got ${describe(api)}`)
  }
  // One log holds the edits of every shape that is used for an entry.
  const { undo, assertFits } = mergesOf(shape as Shape<unknown>)
  const merges = { undo: unlessUnchanged(undo), replay: unlessUnchanged(replayOf(shape as Shape<unknown>, undo)) }

  return (endpoint, arg, change, updateProvided = true) => {
    assertQuery(api, endpoint)
    assertFunction('edit', change)
    return (dispatch, getState) => {
      const entry = cacheEntryOf(api, endpoint, arg, getState)
      const write = (value: unknown): void =>
        void dispatch(api.util.patchQueryData(endpoint, arg, [{ op: 'replace', path: [], value }], updateProvided))

      const before = entry.read() as S | undefined
      if (before === undefined) return { undo() {} }
      const after = change(before)
      if (after === undefined) throw new TypeError('edit must give the new data. It gets no draft to change')
      assertFits({ cached: before, edited: after })
      if (same(before, after)) return { undo() {} }
      const result = { undo: undoOf(entry, addEdit(entry.log, { before, after }, orOurs(merges.undo)), merges, write) }
      write(after)
      return result
    }
  }
}
