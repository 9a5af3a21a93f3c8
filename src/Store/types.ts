// A store as its user sees it.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { TaskEither } from 'fp-ts/TaskEither'
import type { Range } from '../internal/keySearch.js'
import type { Entry } from '../internal/types.js'
import type { Shape } from '../Shape/index.js'
import type { Progress } from './context.js'
import type { Schema, StoreError } from './errors.js'
import type { Database } from './database/level.js'
import type { Lock } from './database/locks.js'
import type { Swept } from './operations/collect.js'
import type { Verified } from './operations/verify.js'

/**
 * The options of `make`. `Old` lists the state types of the `migrations`, and is inferred.
 *
 * @category options
 */
export interface Options<S, Old extends readonly unknown[] = []> {
  /** The store uses only keys that start with `btree/`, and closes the database only to renew a lost connection. */
  readonly db: Database
  /** Describes the states: where their trees are, and which codecs check their keys and values. */
  readonly shape: Shape<S>
  /**
   * A label that is saved with each state. Change it when the shape or an `Ord` changes in a way that old states do not
   * fit. A state that was saved under another schema is a `WrongSchema`, unless `migrations` lists that schema.
   */
  readonly schema?: Schema | undefined
  /**
   * How to read the states of earlier schemas (`null` for a store that had none). Such a state is read with the listed
   * `shape`, and `migrate` turns it into today's state in one step. The stored state stays as it is until the next save
   * or transaction. If `migrate` throws, or returns a state that does not fit today's shape, the result is a `WrongShape`.
   */
  readonly migrations?:
    | {
        readonly [I in keyof Old]: {
          readonly schema: Schema
          readonly shape: Shape<Old[I]>
          readonly migrate: (state: NoInfer<Old[I]>) => NoInfer<S>
        }
      }
    | undefined
  /** Keeps other tabs or processes out while this one writes. The default is Web Locks, or else an IndexedDB transaction. */
  readonly lock?: Lock | undefined
}

/**
 * @category options
 */
export interface LoadOptions {
  /** Called after every few hundred parts, for a progress bar. */
  readonly onProgress?: ((progress: Progress) => void) | undefined
}

/**
 * @category options
 */
export interface SaveOptions extends LoadOptions {
  /** Save only if the name still has this address, and otherwise return `Conflict`. `null` means that it must not exist. */
  readonly ifAt?: string | null | undefined
}

/**
 * @category options
 */
export interface TransactOptions<S> extends LoadOptions {
  /** The state to start from if the name does not exist. Without `initial`, the result is then `NotFound`. */
  readonly initial?: S
}

/**
 * A state, and the address that it is saved at.
 *
 * @category model
 */
export interface Saved<S> {
  readonly state: S
  readonly address: string
}

/**
 * A name, with the address and the schema of its state.
 *
 * @category model
 */
export interface Listing {
  readonly name: string
  readonly address: string
  readonly schema: Schema
}

/**
 * Named states in a database. Each method returns a task, which does nothing until you call it. Tasks take effect in the
 * order in which you start them.
 *
 * @category model
 */
export interface Store<S> {
  /** O(new nodes). Saves a state under a name, atomically, and returns the state's address, a hash of its content. */
  readonly save: (name: string, state: S, options?: SaveOptions) => TaskEither<StoreError, string>
  /** O(nodes that are not in memory). Returns the state that is saved under a name, or `NotFound`. */
  readonly load: (name: string, options?: LoadOptions) => TaskEither<StoreError, S>
  /** Like `load`, but also returns the address, which you can pass to `save` as `ifAt`. */
  readonly loadWithAddress: (name: string, options?: LoadOptions) => TaskEither<StoreError, Saved<S>>
  /** Loads a state, applies `f` and saves the result, with no other write in between. `f` runs once, and must be synchronous. */
  readonly transact: (
    name: string,
    f: (state: S) => S,
    options?: TransactOptions<S>,
  ) => TaskEither<StoreError, Saved<S>>
  /** Like `transact`, but `f` may return a `Left`. Nothing is saved then, and that `Left` is the result. */
  readonly transactEither: <E>(
    name: string,
    f: (state: S) => Either<E, S>,
    options?: TransactOptions<S>,
  ) => TaskEither<StoreError | E, Saved<S>>
  /** O(names). Lists every name in ascending order, whatever its schema. */
  readonly list: () => TaskEither<StoreError, readonly Listing[]>
  /**
   * O(1). Removes a name, and returns whether it existed. Tabs that autosave the name return to their initial state.
   * The data stays in the database until `gc`, which autosave runs by itself.
   */
  readonly remove: (name: string) => TaskEither<StoreError, boolean>
  /** O(database). Reads every record, and lists the problems that it finds. Saves wait until it is done. */
  readonly verify: () => TaskEither<StoreError, Verified>
  /**
   * O(database). Removes the parts that no name reaches. It works in short steps, and later calls run between them.
   * If a name's state is damaged, it stops and returns `Damaged`.
   */
  readonly gc: () => TaskEither<StoreError, Swept>
}

/**
 * A store of maps, sets or multimaps, which can be read without being loaded. The values of a set are `undefined`.
 *
 * @category model
 */
export interface TreeStore<S, K, A> extends Store<S> {
  /** O(log n) reads. Returns the value at a key. In a multimap, it returns the first value. */
  readonly lookup: (name: string, key: K) => TaskEither<StoreError, Option<A>>
  /**
   * O(log n + entries) reads. Iterates over the entries in a range, in the version that is current when the iteration
   * starts. After an error it yields one `Left`, and ends.
   */
  readonly scan: (
    name: string,
    range?: Range<K> & { readonly reverse?: boolean },
  ) => AsyncIterable<Either<StoreError, Entry<K, A>>>
}
