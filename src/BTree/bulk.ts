import type { Ord } from 'fp-ts/Ord'
import { Batch } from '../core/write/batch.js'
import { combine, restrict } from '../core/pair/combine.js'
import { SUBTRACTION } from '../core/pair/plan.js'
import * as core from '../core/write/load.js'
import { ABSENT } from '../core/node/node.js'
import { defaultHeader, packing, type Options } from '../core/node/widths.js'
import { hasPlace } from '../core/node/order.js'
import type { Range } from '../core/read/range.js'
import { box, orderOf } from '../internal/boundary.js'
import { dual2, dualStaged } from '../internal/dual.js'
import * as keyed from '../internal/operations/keys.js'
import * as positions from '../internal/operations/positions.js'
import type { BTree, Entry, Holding, KeyOf } from '../internal/types.js'
import { openChecked } from './private.js'

const OVERWRITE = {
  first: 'keep',
  second: 'keep',
  idempotent: true,
  both: <B>(_: unknown, __: unknown, later: B) => later,
} as const

/**
 * O(m log m + m log(n/m + 1)) for m entries. Inserts or replaces entries given in any order. The later value wins.
 *
 * @example
 * const tree = pipe(BT.singleton('a', 1), BT.upsertMany(Order.string)([['b', 2], ['a', 3]]))
 * assert.deepStrictEqual(BT.toReadonlyArray(tree), [['a', 3], ['b', 2]])
 *
 * @category bulk edit
 */
export const upsertMany = <K>(
  O: Ord<K>,
): {
  <K1, A>(entries: Iterable<Entry<NoInfer<K1>, NoInfer<A>>>, tree: BTree<K1, A> & BTree<K, unknown>): BTree<K1, A>
  <K1, A>(entries: Iterable<Entry<K1 & K, A>>, tree: BTree<never, never>): BTree<KeyOf<K1, K>, A>
  <K1 extends K = never, A = never>(
    entries: Iterable<Entry<NoInfer<K1>, NoInfer<A>>>,
  ): (tree: BTree<K1, A>) => BTree<K1, A>
  <K1, A>(
    entries: Iterable<Entry<K1 & K, A>>,
  ): <K2 extends K, B>(tree: BTree<K2, B> & Holding<A, B>) => BTree<KeyOf<K1, K> | K2, A | B>
} => {
  const order = orderOf(O)
  return dualStaged(<K1 extends K, A>(entries: Iterable<Entry<K1, A>>) => {
    const columns = core.columnsOf(entries)
    return (tree: BTree<K1, A>): BTree<K1, A> => {
      const opened = openChecked(order, tree)
      return box(combine<K1, A, A, A>(order, OVERWRITE, opened, core.load<K1, A>(order, packing(opened), columns)))
    }
  })
}

/**
 * O(m log m + m log(n/m + 1)) for m keys. Removes the entries at keys given in any order.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(tree, BT.deleteMany(Order.string)(['c', 'x', 'a']), BT.keys), ['b'])
 *
 * @category bulk edit
 */
export const deleteMany = <K>(
  O: Ord<K>,
): {
  <K1 extends K, A>(keys: Iterable<K>, tree: BTree<K1, A>): BTree<K1, A>
  (keys: Iterable<K>): <K1 extends K, A>(tree: BTree<K1, A>) => BTree<K1, A>
} => {
  const order = orderOf(O)
  return dualStaged(<K1 extends K, A>(source: Iterable<K>) => {
    const keys = core.readAll(source).filter((key) => hasPlace(order, key))
    const unwanted = core.load(order, packing(defaultHeader('BTreeSet')), core.keysOnly(keys))
    return (tree: BTree<K1, A>): BTree<K1, A> => box(restrict(order, SUBTRACTION, openChecked(order, tree), unwanted))
  })
}

/**
 * O(log n), however many entries go. Removes the entries in a range.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[1, 'a'], [2, 'b'], [3, 'c']])
 * assert.deepStrictEqual(pipe(tree, BT.deleteRange(Order.number)({ lt: 3 }), BT.keys), [3])
 *
 * @category bulk edit
 */
export const deleteRange: <K>(O: Ord<K>) => {
  <K1 extends K, A>(range: Range<K>, tree: BTree<K1, A>): BTree<K1, A>
  (range: Range<K>): <K1 extends K, A>(tree: BTree<K1, A>) => BTree<K1, A>
} = /*#__PURE__*/ keyed.without('BTree')

/**
 * A tree under edit, used like a `Map`. It works only until the callback of `batch` returns.
 *
 * @category model
 */
export interface Editor<K, A> {
  readonly size: number
  readonly get: (key: K) => A | undefined
  readonly has: (key: K) => boolean
  readonly set: (key: K, value: A) => Editor<K, A>
  /** Tells whether the key was there. */
  readonly delete: (key: K) => boolean
}

const editorOf = <K, A>(live: () => Batch<K, A>): Editor<K, A> => {
  const editor: Editor<K, A> = {
    get size() {
      return live().size
    },
    get: (key) => {
      const value = live().get(key)
      return value === ABSENT ? undefined : value
    },
    has: (key) => live().get(key) !== ABSENT,
    set: (key, value) => {
      live().set(key, value)
      return editor
    },
    delete: (key) => live().delete(key),
  }
  return editor
}

/**
 * O(log n) an edit, and each node is copied at most once. Makes many edits through an editor, which throws if it is
 * used after the callback has returned. The same tree comes back if the edits cancel out.
 *
 * @example
 * const tree = pipe(
 *   BT.singleton('a', 1),
 *   BT.batch(Order.string)((editor) => {
 *     editor.set('b', (editor.get('a') ?? 0) + 1)
 *     editor.delete('a')
 *   }),
 * )
 * assert.deepStrictEqual(BT.toReadonlyArray(tree), [['b', 2]])
 *
 * @category bulk edit
 */
export const batch = <K>(
  O: Ord<K>,
): {
  <A = unknown>(edit: (editor: Editor<K, A>) => void, tree: BTree<never, never>): BTree<K, A>
  <K1, A>(edit: (editor: Editor<K1, A>) => void, tree: BTree<K1, A> & BTree<K, unknown>): BTree<K1, A>
  <K1 extends K = K, A = unknown>(edit: (editor: Editor<K1, A>) => void): (tree: BTree<K1, A>) => BTree<K1, A>
} => {
  const order = orderOf(O)
  return dual2(<K1 extends K, A>(edit: (editor: Editor<K1, A>) => void, tree: BTree<K1, A>): BTree<K1, A> => {
    let running: Batch<K1, A> | undefined = new Batch<K1, A>(order, openChecked(order, tree))
    const live = (): Batch<K1, A> => {
      if (running) return running
      throw new TypeError('This editor was used after its batch had ended. The callback of a batch cannot be async')
    }
    try {
      edit(editorOf(live))
      return box(running.finish())
    } finally {
      running = undefined
    }
  })
}

/**
 * O(n). The same entries in new, evenly filled nodes, which share nothing with the old ones. The fan-out stays unless
 * one is given.
 *
 * @example
 * const tree = BT.fromEntries(Order.number, { fanout: 3 })([1, 2, 3, 4].map((n) => [n, n]))
 * assert.strictEqual(Debug.stats(pipe(tree, BT.repack({ fanout: 8 }))).leaves, 1)
 *
 * @category bulk edit
 */
export const repack: (options?: Options) => <K, A>(tree: BTree<K, A>) => BTree<K, A> =
  /*#__PURE__*/ positions.repack('BTree')
