/**
 * Named states in any `abstract-level` database. Each node is stored once, under its SHA-256, so a save writes only
 * what is new, and a history takes little more room than one state.
 *
 * @module
 */
import type { Collection } from '../internal/types.js'
import { compile } from '../saving/index.js'
import { descriptorOf } from '../Shape/private.js'
import { checkedOptions, compileMigrations } from './arguments.js'
import { PartCache } from './cache/partCache.js'
import { isIndexedDb, levelOf } from './database/level.js'
import { defaultLock } from './database/locks.js'
import { trackSublevels } from './database/recovery.js'
import { writeQueueOf } from './database/writeQueue.js'
import { methodsOf } from './methods.js'
import { watchClears } from './operations/afterClear.js'
import { REPLICA, type StoreDescription } from './replicaState.js'
import type { Options, Store, TreeStore } from './types.js'

export type { Prefix, Range } from '../internal/keySearch.js'
export type { Entry } from '../internal/types.js'
export type { Progress } from './context.js'
export type { Database } from './database/level.js'
export type { Damaged, Schema, StoreError } from './errors.js'
export type { Lock } from './database/locks.js'
export type { Listing, LoadOptions, Options, Saved, SaveOptions, Store, TransactOptions, TreeStore } from './types.js'
export type { Swept } from './operations/collect.js'
export type { Verified } from './operations/verify.js'

/**
 * What `make` returns: a `TreeStore` if `S` is a map, a set or a multimap, and otherwise a `Store`.
 *
 * @category model
 */
export type StoreOf<S> = [S] extends [
  Collection<infer K, infer A> & { readonly _tag: 'BTree' | 'BTreeSet' | 'BTreeMultiMap' },
]
  ? TreeStore<S, K, A>
  : Store<S>

/**
 * O(1). Creates a store for states of one shape. Create it once and keep it, since it remembers which nodes are already
 * saved. To open states that an earlier release of your app saved in another form, pass `migrations`.
 *
 * @example
 * import { MemoryLevel } from 'memory-level'
 *
 * const store = Store.make({ db: new MemoryLevel(), shape: Shape.btree(Order.string, t.string, t.number) })
 * await store.save('prices', BT.singleton('tea', 3))()
 * await store.transact('prices', BT.upsertAt(Order.string)('cake', 5))()
 * assert.deepStrictEqual(await store.lookup('prices', 'cake')(), E.right(O.some(5)))
 *
 * @example
 * import { MemoryLevel } from 'memory-level'
 *
 * const db = new MemoryLevel()
 * await Store.make({ db, shape: Shape.value(t.string) }).save('tags', 'red,blue')()
 * const store = Store.make({
 *   db,
 *   shape: Shape.array(Shape.value(t.string)),
 *   schema: 2,
 *   migrations: [{ schema: null, shape: Shape.value(t.string), migrate: (text) => text.split(',') }],
 * })
 * assert.deepStrictEqual(await store.load('tags')(), E.right(['red', 'blue']))
 *
 * @category constructors
 */
export const make = <S, const Old extends readonly unknown[] = []>(options: Options<S, Old>): StoreOf<S> => {
  const checked = checkedOptions(options, ['db', 'shape', 'schema', 'migrations', 'lock'])
  const { schema = null, migrations = [] } = checked
  const db = levelOf(checked.db)
  const context = {
    db,
    shape: compile(descriptorOf(checked.shape, 'shape'), false),
    schema,
    migrations: compileMigrations(migrations, schema),
    lock: checked.lock ?? defaultLock(db),
    writeQueue: writeQueueOf(db),
    cache: new PartCache(),
  }
  trackSublevels(db)
  watchClears(context)
  const store: Store<S> & StoreDescription<S> = {
    ...methodsOf<S, unknown, unknown>(context),
    [REPLICA]: { shape: options.shape, isUnavailable: () => isIndexedDb(db) && typeof indexedDB === 'undefined' },
  }
  // The compiler cannot resolve a conditional type while `S` is open. Every store has the methods of both branches.
  return store as StoreOf<S>
}
