import { configureStore } from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query'
import { expectError, expectType } from 'tsd'
import * as BT from '../dist/esm/BTree/index.js'
import * as Order from '../dist/esm/Order.js'
import { editQueryData } from '../dist/esm/Redux/index.js'
import * as Shape from '../dist/esm/Shape/index.js'

type Prices = BT.BTree<string, number>

const api = createApi({
  baseQuery: fakeBaseQuery(),
  endpoints: (build) => ({
    prices: build.query<Prices, { shop: string }>({ queryFn: () => ({ data: BT.empty }) }),
    name: build.query<string, void>({ queryFn: () => ({ data: '' }) }),
    save: build.mutation<Prices, void>({ queryFn: () => ({ data: BT.empty }) }),
  }),
})
const store = configureStore({ reducer: { api: api.reducer }, middleware: (all) => all().concat(api.middleware) })
const edit = editQueryData(api, Shape.btree<string, number>(Order.string))
const same = (prices: Prices) => prices

expectType<() => void>(store.dispatch(edit('prices', { shop: 'a' }, BT.deleteAt(Order.string)('tea'))).undo)
expectError(edit('prices', { shop: 1 }, same))
expectError(edit('prices', { shop: 'a' }, () => {}))
expectError(edit('name', undefined, same))
expectError(edit('save', undefined, same))
