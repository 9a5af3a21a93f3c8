// Optimistic edits of RTK Query's cache. immer's patches would copy every row, and name a tree's slots.
import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit'
import { assertFunction } from '../base/assertFunction.js'
import { describe } from '../base/describe.js'
import { hasOwn } from '../base/hasOwn.js'
import { same } from '../base/immer/identity.js'
import { isObject } from '../base/isObject.js'
import type { Shape } from '../Shape/index.js'
import { mergesOf } from '../Shape/private.js'
import { undoIn, unlessUnchanged, type Change } from '../Timeline/private.js'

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
 * The thunk of one edit.
 *
 * @category model
 */
// As RTK Query's own thunks, it fits a store of any state.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type EditThunk = ThunkAction<{ readonly undo: () => void }, any, any, UnknownAction>

interface Entry<S> {
  readonly data?: S | undefined
  readonly originalArgs?: unknown
}

interface Query<S> {
  select(arg: unknown): (state: unknown) => Entry<S>
}

interface Edit<S> {
  readonly query: Query<S>
  readonly read: () => Entry<S>
  /** The change as it was made. */
  readonly original: Change<S>
  /** The same change, without the earlier edits that have been undone since. */
  change: Change<S>
}

/** A list from an edit to all that came after it in a store. Only the empty end is held, so old edits are let go. */
interface Link {
  edit?: Edit<unknown> | undefined
  next?: Link
}

const ends = /*#__PURE__*/ new WeakMap<object, Link>()

const append = (store: object, edit: Edit<unknown>): Link => {
  const link = Object.assign(ends.get(store) ?? {}, { edit, next: {} })
  ends.set(store, link.next)
  return link
}

/** Arguments that differ may name one entry, which then reports the same arguments for both. */
const haveOneEntry = (a: Edit<unknown>, b: Edit<unknown>): boolean =>
  a.query === b.query && Object.is(a.read().originalArgs, b.read().originalArgs)

const isQuery = <S>(value: unknown): value is Query<S> => isObject(value) && typeof value.select === 'function'

const queryOf = <S>({ endpoints }: QueryApi, name: PropertyKey): Query<S> => {
  const query: unknown = hasOwn(endpoints, name) ? Reflect.get(endpoints, name) : undefined
  if (isQuery<S>(query)) return query
  throw new TypeError(`This API has no endpoint ${describe(name)}. It has ${describe(Object.keys(endpoints))}`)
}

/**
 * O(what changed), beside what `edit` and `providesTags` cost. A thunk in place of RTK Query's `updateQueryData`: `edit`
 * gives the new data. Its `undo` takes back this edit alone, except where something else has since changed the same
 * path. Where nothing is cached, it does nothing. With `updateProvided` false, the query's tags stay as they are.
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
  if (typeof api?.util?.patchQueryData !== 'function') {
    throw new TypeError(`Expected an API from createApi, but got ${describe(api)}`)
  }
  const patchQueryData = api.util.patchQueryData as (...args: unknown[]) => EditThunk
  const merges = mergesOf(shape as Shape<unknown>)
  const merge = unlessUnchanged<unknown>(merges.undo)

  return (endpoint, arg, change, updateProvided = true) => {
    const query = queryOf<S>(api, endpoint)
    assertFunction('edit', change)
    return (dispatch, getState) => {
      const select = query.select(arg)
      const read = (): Entry<S> => select(getState())
      const write = (value: unknown): void =>
        void dispatch(patchQueryData(endpoint, arg, [{ op: 'replace', path: [], value }], updateProvided))

      const before = read().data
      if (before === undefined) return { undo() {} }
      const after = change(before)
      if (after === undefined) throw new TypeError('edit must give the new data. It gets no draft to change')
      merges.assertFits({ cached: before, edited: after })
      if (same(before, after)) return { undo() {} }
      const link = append(getState, { query, read, original: { before, after }, change: { before, after } })
      write(after)

      const undo = (): void => {
        const { edit } = link
        const { data } = read()
        link.edit = undefined
        if (edit === undefined || data === undefined) return
        // The undo is carried through each later state in turn. So a path that has changed stays, even if it changed back.
        let carried = edit.change
        const without = (state: unknown): unknown => {
          carried = { before: undoIn(state, carried, merge), after: state }
          return carried.before
        }
        // A later edit that overwrote this one must not bring it back when it is undone in its turn.
        for (let later = link.next; later !== undefined; later = later.next) {
          if (later.edit === undefined || !haveOneEntry(edit, later.edit)) continue
          const { original, change } = later.edit
          const before = without(change.before)
          // An earlier undo may have left it nothing to change, and its paths are still its own.
          if (!same(change.before, original.before)) without(undoIn(change.after, original, merge))
          later.edit.change = { before, after: without(change.after) }
        }
        const undone = without(data)
        if (!same(undone, data)) write(undone)
      }
      return { undo }
    }
  }
}
