// Runs in a page: each user's notes in a Redux store, which autosave keeps in IndexedDB.
import { configureStore } from '@reduxjs/toolkit'
import { BrowserLevel } from 'browser-level'
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import { autosave } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'

const shape = Shape.btree(Order.number)
const db = new BrowserLevel('notes')
const saves = Store.make({ db, shape })

const store = configureStore({
  reducer: {
    user: (user = 'first', action) => (action.type === 'signIn' ? action.user : user),
    notes: (notes = BT.empty, { type, key, text }) =>
      type === 'put' ? BT.upsertAt(Order.number)(key, text, notes) : notes,
  },
  middleware: () => [],
  enhancers: (getDefault) => getDefault().concat(autosave({ store: saves, name: ({ user }) => user, slice: 'notes' })),
})

const flush = async () => {
  const outcome = await store.autosave.flush()
  if (outcome._tag === 'Left') throw new Error(outcome.left.message)
}

const bytes = async () =>
  (await db.values({ valueEncoding: 'view' }).all()).reduce((sum, { length }) => sum + length, 0)

window.notes = {
  flush,
  bytes,
  put: (entries) => entries.forEach(([key, text]) => store.dispatch({ type: 'put', key, text })),
  /** Saves each entry by itself. Returns the longest save in milliseconds, and the largest database that it saw. */
  saveEach: async (entries) => {
    let [longest, largest] = [0, 0]
    for (const [index, entry] of entries.entries()) {
      const start = performance.now()
      window.notes.put([entry])
      await flush()
      longest = Math.max(longest, performance.now() - start)
      if (index % 25 === 0) largest = Math.max(largest, await bytes())
    }
    return { longest, largest }
  },
  signIn: (user) => void store.dispatch({ type: 'signIn', user }),
  remove: async (user) => (await saves.remove(user)()).right,
  shown: () => BT.values(store.getState().notes),
  names: async () => (await saves.list()()).right.map(({ name }) => name),
  problems: async () => (await saves.verify()()).right.problems,
}
