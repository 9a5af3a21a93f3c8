import { load } from '../built.js'

const libraries = {
  async ours(api) {
    const [{ createTreeAdapter, editQueryData }, Shape] = await Promise.all([load('Redux'), load('Shape')])
    const adapter = createTreeAdapter()
    return { adapter, editing: editQueryData(api, adapter.shape(Shape.struct({}))) }
  },
  async 'redux-toolkit'(api) {
    const { createEntityAdapter } = await import('@reduxjs/toolkit')
    return { adapter: createEntityAdapter(), editing: api.util.updateQueryData }
  },
}

const setup = async (name, { size }) => {
  const { configureStore } = await import('@reduxjs/toolkit')
  const { createApi, fakeBaseQuery } = await import('@reduxjs/toolkit/query')
  const idAt = (i) => `row-${(i * 7_919) % size}`
  const rows = Array.from({ length: size }, (_, i) => ({ id: `row-${i}`, title: `Row ${i}`, votes: -1 }))
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    endpoints: (build) => ({ rows: build.query({ queryFn: () => ({ data: adapter.getInitialState({}, rows) }) }) }),
  })
  const { adapter, editing } = await libraries[name](api)
  const store = configureStore({ reducer: { api: api.reducer }, middleware: (all) => all().concat(api.middleware) })
  await store.dispatch(api.endpoints.rows.initiate())
  const select = api.endpoints.rows.select()
  const { selectById } = adapter.getSelectors((state) => select(state).data)
  return {
    vote: (i, votes) =>
      store.dispatch(
        editing('rows', undefined, (data) => adapter.updateOne(data, { id: idAt(i), changes: { votes } })),
      ),
    votesAt: (i) => selectById(store.getState(), idAt(i)).votes,
  }
}

export default {
  title: 'An optimistic update of one row in RTK Query, against updateQueryData on Redux Toolkit’s adapter',
  contestants: Object.keys(libraries).map((name) => ({ name, role: name === 'ours' ? 'ours' : 'peer' })),
  cases: [{ keys: 'production', size: 50_000, env: { NODE_ENV: 'production' } }],
  setup,
  workloads: [
    {
      name: 'edit',
      must: 100,
      prepare: ({ vote, votesAt }) => ({ run: (i) => vote(i, i), check: (_, i) => votesAt(i) === i }),
    },
    {
      // The first of two edits fails, so that its undo has to keep the second.
      name: 'two-edits-and-undo',
      must: 100,
      prepare: ({ vote, votesAt }) => ({
        run(i) {
          const failing = vote(2 * i, 'failed')
          vote(2 * i + 1, -2 - i)
          failing.undo()
        },
        check: (_, i) => votesAt(2 * i) !== 'failed' && votesAt(2 * i + 1) === -2 - i,
      }),
    },
  ],
}
