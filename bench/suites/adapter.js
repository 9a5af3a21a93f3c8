// What an app does with an entity adapter. A lazy result counts only once it is read, so each edit ends with a page.
import { isDeepStrictEqual } from 'node:util'
import { load } from '../built.js'

const PAGE = 50

/** Scatters the integers below 2³², so that neither ids nor scores arrive in order. */
const scatter = (i) => Math.imul(i + 1, 2_654_435_761) >>> 0

const options = { sortComparer: (a, b) => a.score - b.score }

const libraries = {
  async ours() {
    const adapter = (await load('Redux')).createTreeAdapter(options)
    const { selectPage } = adapter.getSelectors()
    return { adapter, pageOf: (state) => selectPage(state, 0, PAGE) }
  },
  async 'redux-toolkit'() {
    const adapter = (await import('@reduxjs/toolkit')).createEntityAdapter(options)
    return { adapter, pageOf: ({ ids, entities }) => ids.slice(0, PAGE).map((id) => entities[id]) }
  },
}

const setup = async (name, { size }) => {
  const { configureStore, createSlice } = await import('@reduxjs/toolkit')
  const { adapter, pageOf } = await libraries[name]()
  const entityAt = (i) => ({ id: `item-${scatter(i).toString(36)}`, title: `Item ${i}`, score: scatter(i * 7) })
  const text = JSON.stringify(Array.from({ length: size }, (_, i) => entityAt(i)))
  const { reducer, actions } = createSlice({
    name: 'items',
    initialState: adapter.getInitialState(),
    reducers: { setAll: adapter.setAll, updateOne: adapter.updateOne },
  })
  const open = () => {
    const store = configureStore({ reducer })
    return { state: store.getState, show: (action) => (store.dispatch(action), pageOf(store.getState())) }
  }
  return { open, actions, selectors: adapter.getSelectors(), fetch: () => JSON.parse(text) }
}

const isFirstPage = (page, entities) => isDeepStrictEqual(page, entities.toSorted(options.sortComparer).slice(0, PAGE))

const filled = ({ open, actions, fetch }) => {
  const store = open()
  store.show(actions.setAll(fetch()))
  return store
}

/** Each call gets entities of its own, as a response has them. */
const fetching = ({ actions, fetch }, storeOf) => {
  let store, action
  return {
    before: () => ([store, action] = [storeOf(), actions.setAll(fetch())]),
    run: () => store.show(action),
    check: (page) => isFirstPage(page, fetch()),
  }
}

export default {
  title: 'A sorted entity adapter in a store, against Redux Toolkit’s, in production builds',
  contestants: Object.keys(libraries).map((name) => ({ name, role: name === 'ours' ? 'ours' : 'peer' })),
  cases: [100, 1_000, 10_000, 100_000].map((size) => ({ keys: 'production', size, env: { NODE_ENV: 'production' } })),
  setup,
  workloads: [
    {
      name: 'updateOne-page',
      must: ({ size }) => ({ 100: 1.5, 100_000: 4_000 })[size],
      goal: ({ size }) => ({ 100: 5, 100_000: 20_000 })[size],
      prepare(subject, { size }) {
        const [store, entities] = [filled(subject), subject.fetch()]
        return {
          // Every update moves its entity to another place in the order.
          run(i) {
            const [entity, score] = [entities[(i * 7_919) % size], scatter((size + i) * 7)]
            entity.score = score
            return store.show(subject.actions.updateOne({ id: entity.id, changes: { score } }))
          },
          check: (page) => isFirstPage(page, entities),
        }
      },
    },
    { name: 'first-setAll-page', must: 1, goal: 2, prepare: (subject) => fetching(subject, subject.open) },
    {
      name: 'refetch-page',
      must: 1,
      goal: 3,
      prepare(subject) {
        const store = filled(subject)
        return fetching(subject, () => store)
      },
    },
    {
      name: 'selectById',
      goal: 1,
      prepare(subject, { size }) {
        const [state, entities] = [filled(subject).state(), subject.fetch()]
        const ids = Array.from({ length: 2 ** 16 }, () => entities[Math.floor(Math.random() * size)].id)
        const { selectById } = subject.selectors
        return {
          run: () => ids.reduce((found, id) => found + Number(selectById(state, id).id === id), 0),
          check: (found) => found === ids.length,
          per: ids.length,
        }
      },
    },
  ].map((workload) => ({ ...workload, warmUp: 700 })),
}
