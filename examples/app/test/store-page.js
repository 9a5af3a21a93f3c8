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

window.notes = {
  /** Replaces all the notes that this tab holds. */
  write: (count) => void (notes = BT.fromEntries(Order.number)(Array.from({ length: count }, (_, n) => [n, noise()]))),
  edit: (n) => void (notes = BT.upsertAt(Order.number)(n, noise(), notes)),
  held: () => BT.values(notes),
  save: async () => outcome(await store.save('notes', notes)()),
  gc: async () => outcome(await store.gc()(), ({ removed }) => removed),
  stored: async () => outcome(await Store.make({ db, shape }).load('notes')(), BT.values),
  problems: async () => outcome(await store.verify()(), ({ problems }) => problems),
}
