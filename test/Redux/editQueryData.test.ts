import { configureStore } from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query'
import fc from 'fast-check'
import { createTreeAdapter, devChecks, editQueryData } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import { expect, test } from 'vitest'

const adapter = createTreeAdapter()
const { selectAll, selectById, selectIds } = adapter.getSelectors()
const shape = adapter.shape(Shape.struct({}))
const CHECKS = {
  serializableCheck: { ...devChecks.serializableCheck, warnAfter: Infinity },
  immutableCheck: { warnAfter: Infinity },
}
const update = (id, changes) => (data) => adapter.updateOne(data, { id, changes })

/** A store whose query `rows` has been fetched from `server`, for the lists 'a' and 'b'. */
const open = async (count = 3) => {
  const server = { rows: Array.from({ length: count }, (_, id) => ({ id, title: 'first', done: false })), push: null }
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    tagTypes: ['Row'],
    endpoints: (build) => ({
      rows: build.query({
        queryFn: () => ({ data: adapter.getInitialState({}, structuredClone(server.rows)) }),
        merge: (cached, fetched) => Shape.reconcile(shape)(fetched)(cached),
        providesTags: (data) => selectIds(data).map((id) => ({ type: 'Row', id })),
        async onCacheEntryAdded({ list }, { cacheDataLoaded, dispatch }) {
          await cacheDataLoaded
          if (list === 'a')
            server.push = (row) => dispatch(editRows('rows', { list }, (data) => adapter.setOne(data, row)))
        },
      }),
    }),
  })
  const editRows = editQueryData(api, shape)
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (getDefault) => getDefault(CHECKS).concat(api.middleware),
  })
  const fetch = (list = 'a') => store.dispatch(api.endpoints.rows.initiate({ list }, { forceRefetch: true }))
  await Promise.all([fetch('a'), fetch('b')])
  return {
    api,
    store,
    server,
    fetch,
    edit: (edit, list = 'a', ...rest) => store.dispatch(editRows('rows', { list }, edit, ...rest)),
    data: (list = 'a') => api.endpoints.rows.select({ list })(store.getState()).data,
  }
}

test('an edit keeps every other row, and its undo gives the very same data back, once', async () => {
  const { edit, data } = await open(100)
  const before = data()
  const { undo } = edit(update(7, { done: true }))
  expect(selectAll(data()).filter((row, at) => row !== selectAll(before)[at])).toEqual([
    { id: 7, title: 'first', done: true },
  ])
  undo()
  expect(data()).toBe(before)
  edit(update(7, { done: true }))
  undo()
  expect(selectById(data(), 7).done).toBe(true)
})

test('of several edits any may fail, in any order, and the others stay', async () => {
  const write = fc.record({
    list: fc.constantFrom('a', 'a', 'b'),
    id: fc.nat(1),
    field: fc.constantFrom('title', 'note'),
  })
  const failures = fc.shuffledSubarray([0, 1, 2, 3, 4, 5])
  const property = fc.asyncProperty(
    fc.array(write, { minLength: 6, maxLength: 6 }),
    failures,
    async (writes, failures) => {
      const { edit, data } = await open()
      const start = data()
      const edits = writes.map(({ id, field }, at) => update(id, { [field]: `edit ${at}` }))
      const results = edits.map((one, at) => edit(one, writes[at].list))
      failures.forEach((failed, count) => {
        results[failed].undo()
        for (const list of ['a', 'b']) {
          const standing = edits.filter(
            (_, at) => writes[at].list === list && !failures.slice(0, count + 1).includes(at),
          )
          expect(selectAll(data(list))).toEqual(selectAll(standing.reduce((state, one) => one(state), start)))
        }
      })
    },
  )
  await fc.assert(property, { numRuns: 60 })
})

test("an undo in one entry leaves what another entry's edit will put back", async () => {
  const { edit, data } = await open()
  edit(update(0, { title: 'second' }), 'b')
  const [inA, inB] = [edit(update(0, { title: 'second' })), edit(update(0, { title: 'third' }), 'b')]
  inA.undo()
  inB.undo()
  expect(['a', 'b'].map((list) => selectById(data(list), 0).title)).toEqual(['first', 'second'])
})

test('a refetch keeps the rows that are equal, and stays through an undo, as does a streamed update', async () => {
  const { edit, data, server, fetch } = await open()
  const before = data()
  await fetch()
  expect(data()).toBe(before)
  const results = [edit(update(0, { title: 'mine' })), edit((rows) => adapter.removeOne(rows, 1))]
  server.rows[0].title = 'theirs'
  await fetch()
  server.push({ id: 3 })
  for (const { undo } of results) undo()
  expect(selectAll(data())).toEqual([...server.rows, { id: 3 }])
  expect(selectById(data(), 2)).toBe(selectById(before, 2))
})

test('the tags follow an edit and its undo, unless told not to', async () => {
  const { api, store, edit } = await open()
  const providers = (id) => api.util.selectInvalidatedBy(store.getState(), [{ type: 'Row', id }]).length
  const { undo } = edit((rows) => adapter.addOne(rows, { id: 'new' }))
  expect(providers('new')).toBe(1)
  undo()
  edit((rows) => adapter.addOne(rows, { id: 'quiet' }), 'a', false)
  expect([providers('new'), providers('quiet')]).toEqual([0, 0])
})

test('where nothing is cached, an edit and an undo do nothing', async () => {
  const { api, store, edit } = await open()
  const earlier = edit(update(0, { done: true }))
  store.dispatch(api.util.resetApiState())
  const state = store.getState()
  edit(() => expect.unreachable()).undo()
  earlier.undo()
  expect(store.getState()).toBe(state)
})

test('a mistake is named, and changes nothing', async () => {
  const { api, store, edit } = await open()
  const state = store.getState()
  expect(() => editQueryData({}, shape)).toThrow('Expected an API from createApi')
  expect(() => editQueryData(api, adapter)).toThrow('The shape must be a Shape')
  expect(() => editQueryData(api, shape)('row', {}, (rows) => rows)).toThrow('no endpoint "row". It has ["rows"]')
  expect(() => edit({})).toThrow('edit must be a function')
  expect(() => edit(() => {})).toThrow('edit must give the new data')
  expect(() => edit(selectAll)).toThrow('"edited" does not fit its shape')
  expect(store.getState()).toBe(state)
})

test('of edits that toggle one field, the last that has not failed decides', async () => {
  const property = fc.asyncProperty(fc.shuffledSubarray([0, 1, 2, 3, 4]), async (failures) => {
    const { edit, data } = await open()
    const values = [true, false, true, false, true]
    const edits = values.map((done) => edit(update(1, { done })))
    for (const at of failures) {
      edits[at].undo()
      values[at] = undefined
      expect(selectById(data(), 1).done).toBe(values.findLast((done) => done !== undefined) ?? false)
    }
  })
  await fc.assert(property, { numRuns: 200 })
})

test('an edit that is made again after a refetch outlasts the failure of the first', async () => {
  const { edit, data, fetch } = await open()
  const first = edit(update(1, { done: true }))
  await fetch()
  edit(update(1, { done: true }))
  first.undo()
  expect(selectById(data(), 1).done).toBe(true)
})
