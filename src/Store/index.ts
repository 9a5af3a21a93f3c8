/**
 * Named states in any `abstract-level` database. Each node is stored once, under its SHA-256, so a save writes only
 * what is new, and a history takes little more room than one state.
 *
 * @module
 */
import type { Collection } from '../internal/types.js'
import { compile } from '../saving/index.js'
import { descriptorOf } from '../Shape/private.js'
import { checkedOptions } from './arguments.js'
import { PartCache } from './cache/partCache.js'
import { levelOf } from './database/level.js'
import { trackSublevels } from './database/recovery.js'
import { webLock, writeQueueOf } from './database/writeQueue.js'
import { methodsOf } from './methods.js'
import type { Options, Store, TreeStore } from './types.js'

export type { Prefix, Range } from '../internal/keySearch.js'
export type { Entry } from '../internal/types.js'
export type { Progress } from './context.js'
export type { Database } from './database/level.js'
export type { Damaged, Schema, StoreError } from './errors.js'
export type { Lock } from './database/writeQueue.js'
export type { Listing, LoadOptions, Options, Saved, SaveOptions, Store, TransactOptions, TreeStore } from './types.js'
export type { Swept, Verified } from './operations/upkeep.js'

/**
 * The store that `make` gives for states of type `S`.
 *
 * @category model
 */
export type StoreOf<S> = [S] extends [
  Collection<infer K, infer A> & { readonly _tag: 'BTree' | 'BTreeSet' | 'BTreeMultiMap' },
]
  ? TreeStore<S, K, A>
  : Store<S>

/**
 * O(1). A store of states of one shape. Keep it for as long as the database is open, since it remembers which nodes
 * are saved.
 *
 * @example
 * import { MemoryLevel } from 'memory-level'
 *
 * const store = Store.make({ db: new MemoryLevel(), shape: Shape.btree(Order.string, t.string, t.number) })
 * await store.save('prices', BT.singleton('tea', 3))()
 * await store.transact('prices', BT.upsertAt(Order.string)('cake', 5))()
 * assert.deepStrictEqual(await store.lookup('prices', 'cake')(), E.right(O.some(5)))
 *
 * @category constructors
 */
export const make = <S>(options: Options<S>): StoreOf<S> => {
  const { db, shape, schema = null, lock = webLock } = checkedOptions(options, ['db', 'shape', 'schema', 'lock'])
  const level = levelOf(db)
  const compiled = compile(descriptorOf(shape, 'shape'), false)
  trackSublevels(level)
  const context = { db: level, shape: compiled, schema, lock, writeQueue: writeQueueOf(level), cache: new PartCache() }
  const store: Store<S> = methodsOf<S, unknown, unknown>(context)
  // The compiler cannot resolve a conditional type while `S` is open. Every store has the methods of both branches.
  return store as StoreOf<S>
}
