// Runs in a page, bundled with today's library or with a released one.
import { BrowserLevel } from 'browser-level'
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as t from 'io-ts'

const shape = Shape.btree(Order.number, t.number, t.string)
const db = new BrowserLevel('notes')
const store = Store.make({ db, shape })

/** The browser compresses what it stores, so only noise takes up room. */
const noise = () => btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(750))))

const outcome = (result, show = () => 'Right') =>
  result._tag === 'Right' ? show(result.right) : `${result.left._tag}: ${result.left.cause?.name}`

let notes = BT.empty

const counter = Store.make({ db, shape: Shape.value(t.number) })

/** Fills the database with old versions, each of about 1,000 small parts. */
const litter = async (versions) => {
  for (let version = 0; version < versions; version++) {
    const entries = Array.from({ length: 3000 }, (_, n) => [n, `${version} ${n} `.padEnd(150, '.')])
    notes = BT.fromEntries(Order.number, { fanout: 4 })(entries)
    await store.save('notes', notes)()
  }
}

/** Saves one edit after another until it is stopped. */
const keepSaving = () => {
  let isStopped = false
  const waits = []
  const failures = []
  const done = (async () => {
    while (!isStopped) {
      const start = performance.now()
      const saved = await store.transact('notes', BT.upsertAt(Order.number)(waits.length, 'edited'))()
      waits.push(performance.now() - start)
      if (saved._tag === 'Left') failures.push(saved.left.message)
    }
    return { saves: waits.length, failures, longestWait: Math.round(Math.max(...waits)) }
  })()
  return () => ((isStopped = true), done)
}

let stopSaving

window.notes = {
  /** Replaces all the notes that this tab holds. */
  write: (count) => void (notes = BT.fromEntries(Order.number)(Array.from({ length: count }, (_, n) => [n, noise()]))),
  edit: (n) => void (notes = BT.upsertAt(Order.number)(n, noise(), notes)),
  held: () => BT.values(notes),
  save: async () => outcome(await store.save('notes', notes)()),
  litter,
  startSaving: async () => {
    await store.load('notes')()
    stopSaving = keepSaving()
  },
  stopSaving: () => stopSaving(),
  hasWebLocks: () => navigator.locks !== undefined,
  count: async (times) => {
    for (let n = 0; n < times; n++) await counter.transact('count', (count) => count + 1, { initial: 0 })()
    return outcome(await counter.load('count')(), (count) => count)
  },
  /** Takes the lock, and never releases it. */
  hang: () =>
    new Promise((resolve) => {
      const stuck = Object.assign(new BrowserLevel('notes'), { batch: () => new Promise(() => resolve()) })
      void Store.make({ db: stuck, shape }).save('stuck', BT.empty)()
    }),
  gc: async () => outcome(await store.gc()(), ({ removed }) => removed),
  stored: async () => outcome(await Store.make({ db, shape }).load('notes')(), BT.values),
  problems: async () => outcome(await store.verify()(), ({ problems }) => problems),
}
