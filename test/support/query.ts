import { configureStore } from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query'
import { editQueryData } from 'fp-ts-btree/Redux'

/** A store with one query, `list`. `put` stands for a fetch that has been answered, and `fetch` makes a real one. */
export const queryOf = (shape, definition = {}, kind = 'query') => {
  let answer
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    endpoints: (build) => ({ list: build[kind]({ queryFn: () => ({ data: answer }), ...definition }) }),
  })
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (all) => all({ serializableCheck: false, immutableCheck: false }).concat(api.middleware),
  })
  const editList = editQueryData(api, shape)
  return {
    api,
    store,
    put: (value, arg?) => store.dispatch(api.util.upsertQueryEntries([{ endpointName: 'list', arg, value }])),
    async fetch(value, arg?) {
      answer = value
      const request = store.dispatch(api.endpoints.list.initiate(arg, { forceRefetch: true }))
      await request
      return { unsubscribe: request.unsubscribe }
    },
    reset: () => store.dispatch(api.util.resetApiState()),
    edit: (edit, arg?) => store.dispatch(editList('list', arg, edit)),
    data: (arg?) => api.endpoints.list.select(arg)(store.getState()).data,
  }
}

export const INFINITE = { infiniteQueryOptions: { initialPageParam: 0, getNextPageParam: () => undefined } }
