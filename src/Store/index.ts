/**
 * Named states in any `abstract-level` database. Each node is stored once, under its SHA-256, so a save writes only
 * what is new, and a history takes little more room than one state.
 *
 * @module
 */
import type { Either } from 'fp-ts/Either'
import { none, right, some } from '../base/fp.js'
import { isPromise } from '../base/kinds.js'
import { keyQuery, rangeQuery, type Query } from '../internal/keySearch.js'
import type { Collection } from '../internal/types.js'
import { descriptorOf } from '../Shape/private.js'
import { compile } from '../saving/index.js'
import { assertFunction, assertName, checkedOptions } from './arguments.js'
import { findVersion, type Context } from './context.js'
import { commit } from './database.js'
import { attempt, failed, notFound } from './errors.js'
import { levelOf } from './level.js'
import { hold, loadState, reading } from './load.js'
import { Memory } from './memory.js'
import { deleteHead, intact, readGeneration, readHead, readNames } from './records.js'
import { enrol } from './recovery.js'
import { saveState, writeState } from './save.js'
import { orderOfStore, runsOf } from './scan.js'
import { writeQueueOf, webLock } from './writeQueue.js'
import type { Listing, LoadOptions, Options, Saved, Store, TransactOptions, TreeStore } from './types.js'
import { gc, verify } from './upkeep.js'

export type { Prefix, Range } from '../internal/keySearch.js'
export type { Entry } from '../internal/types.js'
export type { Progress } from './context.js'
export type { Database } from './level.js'
export type { Damaged, Schema, StoreError } from './errors.js'
export type { Lock } from './writeQueue.js'
export type { Listing, LoadOptions, Options, Saved, SaveOptions, Store, TransactOptions, TreeStore } from './types.js'
export type { Swept, Verified } from './upkeep.js'

type Change = (state: unknown) => Either<unknown, unknown>

const transaction = async (
  context: Context,
  name: string,
  f: Change,
  { initial, onProgress }: TransactOptions<unknown>,
): Promise<Either<unknown, Saved<unknown>>> => {
  const version = await findVersion(context, name)
  if (version === undefined && initial === undefined) throw notFound(name)
  const result = f(version === undefined ? initial : await loadState(context, version, onProgress))
  if (result?._tag === 'Left') return result
  if (result?._tag !== 'Right' || isPromise(result.right)) {
    throw new TypeError('A transaction must give its result at once: the next state, or for transactEither an Either')
  }
  const before = version ?? { address: undefined, generation: await readGeneration(context.db) }
  return right({ state: result.right, address: await writeState(context, name, result.right, before, onProgress) })
}

const listing = async ({ db }: Context): Promise<Listing[]> => {
  await readGeneration(db)
  const names = await readNames(db)
  const heads = await Promise.all(names.map((name) => readHead(db, name)))
  return heads.map(intact).flatMap((head, index) => (head ? [{ name: names[index], ...head }] : []))
}

const removal = async ({ db }: Context, name: string): Promise<boolean> => {
  await readGeneration(db)
  if ((await readHead(db, name)) === undefined) return false
  await commit(db, [deleteHead(name)])
  return true
}

async function* scanning(context: Context, name: string, query: Query) {
  let held
  try {
    held = await hold(context, name)
    for await (const run of runsOf(context, held.version, query)) for (const entry of run) yield right(entry)
  } catch (error) {
    yield failed(error)
  } finally {
    held?.release()
  }
}

const storeOf = (context: Context): TreeStore<unknown, unknown, unknown> => {
  const exclusive =
    <A>(work: () => Promise<A>) =>
    () =>
      attempt(context.writeQueue.locked(context.lock, work))

  const loadAs = <A>(name: string, options: LoadOptions | undefined, result: (saved: Saved<unknown>) => A) => {
    assertName(name)
    const { onProgress } = checkedOptions(options, ['onProgress'])
    return () =>
      attempt(
        reading(context, name, async (version) =>
          result({ state: await loadState(context, version, onProgress), address: version.address }),
        ),
      )
  }

  const transactWith = (name: string, f: Change, options: TransactOptions<unknown> | undefined) => {
    assertName(name)
    const checked = checkedOptions(options, ['initial', 'onProgress'])
    return () =>
      context.writeQueue.locked(context.lock, () => transaction(context, name, f, checked)).catch(failed) as never
  }

  return {
    save: (name, state, options) => {
      assertName(name)
      const checked = checkedOptions(options, ['ifAt', 'onProgress'])
      return exclusive(() => saveState(context, name, state, checked))
    },
    load: (name, options) => loadAs(name, options, ({ state }) => state),
    loadWithAddress: (name, options) => loadAs(name, options, (saved) => saved),
    transact: (name, f, options) => {
      assertFunction(f, 'The transaction')
      return transactWith(name, (state) => right(f(state)), options)
    },
    transactEither: (name, f, options) => {
      assertFunction(f, 'The transaction')
      return transactWith(name, f, options)
    },
    list: () => () => attempt(context.writeQueue.queued(() => listing(context))),
    remove: (name) => {
      assertName(name)
      return exclusive(() => removal(context, name))
    },
    verify: () => exclusive(() => verify(context)),
    gc: () => exclusive(() => gc(context)),
    lookup: (name, key) => {
      assertName(name)
      const query = keyQuery(orderOfStore(context, 'lookup'), key)
      return () =>
        attempt(
          reading(context, name, async (version) => {
            if (query) for await (const [[, value]] of runsOf(context, version, query)) return some(value)
            return none
          }),
        )
    },
    scan: (name, range = {}) => {
      assertName(name)
      const query = rangeQuery(orderOfStore(context, 'scan'), range)
      const iterate = () => scanning(context, name, query)
      // Hermes lacks the symbol, and Babel's `for await` then looks for this name.
      return {
        [Symbol.asyncIterator]: iterate,
        ...(typeof Symbol.asyncIterator !== 'symbol' && { '@@asyncIterator': iterate }),
      }
    },
  }
}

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
  const plan = compile(descriptorOf(shape, 'shape'), false)
  enrol(level)
  return storeOf({
    db: level,
    plan,
    schema,
    lock,
    writeQueue: writeQueueOf(level),
    memory: new Memory(),
  }) as unknown as StoreOf<S>
}
