import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import { locate } from '../core/read/find.js'
import * as core from '../core/read/fold.js'
import { optionalEntry } from '../internal/boundary.js'
import * as callbacks from '../internal/operations/callbacks.js'
import type { BTree, Entry } from '../internal/types.js'
import { open } from './private.js'

/**
 * O(n). Folds the values from the least key up.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.strictEqual(pipe(tree, BT.reduce('', (text, letter) => text + letter)), 'ab')
 *
 * @category fold
 */
export const reduce =
  <B, A>(b: B, f: (b: B, value: A) => B) =>
  <K>(tree: BTree<K, A>): B =>
    callbacks.reduce('BTree')(b, f)(tree)

/**
 * O(n). `reduce`, with the key.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.strictEqual(pipe(tree, BT.reduceWithIndex('', (key, text, letter) => text + key + letter)), '1a2b')
 *
 * @category fold
 */
export const reduceWithIndex: <B, K, A>(b: B, f: (key: K, b: B, value: A) => B) => (tree: BTree<K, A>) => B =
  /*#__PURE__*/ callbacks.reduceWithIndex('BTree')

/**
 * O(n). `reduceRight`, with the key.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.strictEqual(pipe(tree, BT.reduceRightWithIndex('', (key, letter, text) => text + key + letter)), '2b1a')
 *
 * @category fold
 */
export const reduceRightWithIndex: <B, K, A>(b: B, f: (key: K, value: A, b: B) => B) => (tree: BTree<K, A>) => B =
  /*#__PURE__*/ callbacks.reduceRightWithIndex('BTree')

/**
 * O(n). Folds the values from the greatest key down.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.strictEqual(pipe(tree, BT.reduceRight('', (letter, text) => text + letter)), 'ba')
 *
 * @category fold
 */
export const reduceRight =
  <B, A>(b: B, f: (value: A, b: B) => B) =>
  <K>(tree: BTree<K, A>): B =>
    callbacks.reduceRight('BTree')(b, f)(tree)

/**
 * O(n). Maps each value into a monoid, and concatenates the results in key order. For a total that follows edits in
 * O(log n), see `Measure`.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[1, 'one'], [3, 'three']])
 * assert.strictEqual(pipe(tree, BT.foldMap(N.MonoidSum)(S.size)), 8)
 *
 * @category fold
 */
export const foldMap: <M>(M: Monoid<M>) => <A>(f: (value: A) => M) => <K>(tree: BTree<K, A>) => M =
  /*#__PURE__*/ callbacks.foldMap('BTree')

/**
 * O(n). `foldMap`, with the key.
 *
 * @example
 * const tree = BT.fromEntries(Order.number)([[2, 'b'], [1, 'a']])
 * assert.strictEqual(pipe(tree, BT.foldMapWithIndex(S.Monoid)((key, letter) => key + letter)), '1a2b')
 *
 * @category fold
 */
export const foldMapWithIndex: <M>(M: Monoid<M>) => <K, A>(f: (key: K, value: A) => M) => (tree: BTree<K, A>) => M =
  /*#__PURE__*/ callbacks.foldMapWithIndex('BTree')

/**
 * O(n), and it stops at the first that passes. Whether some value passes.
 *
 * @example
 * assert.ok(pipe(BT.singleton('a', 1), BT.some((n) => n > 0)))
 *
 * @category fold
 */
export const some =
  <A>(predicate: (value: A) => boolean) =>
  <K>(tree: BTree<K, A>): boolean =>
    callbacks.some('BTree')(predicate)(tree)

/**
 * O(n), and it stops at the first that fails. Whether every value passes.
 *
 * @example
 * assert.ok(pipe(BT.singleton('a', 1), BT.every((n) => n > 0)))
 *
 * @category fold
 */
export const every: {
  <A, B extends A>(refinement: (value: A) => value is B): <K>(tree: BTree<K, A>) => tree is BTree<K, B>
  <A>(predicate: (value: A) => boolean): <K>(tree: BTree<K, A>) => boolean
} = /*#__PURE__*/ callbacks.every('BTree')

/**
 * O(n), and it stops at the first that passes. The first entry that passes, with its key.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(tree, BT.findFirstWithIndex((_, n) => n > 1)), O.some(['b', 2]))
 *
 * @category fold
 */
export const findFirstWithIndex: {
  <K, A, B extends A>(refinement: (key: K, value: A) => value is B): (tree: BTree<K, A>) => Option<Entry<K, B>>
  <K, A>(predicate: (key: K, value: A) => boolean): (tree: BTree<K, A>) => Option<Entry<K, A>>
} =
  <K, A>(predicate: (key: K, value: A) => boolean) =>
  (tree: BTree<K, A>) => {
    const opened = open(tree)
    return optionalEntry(locate(opened, core.findIndex(opened, predicate)))
  }

/**
 * O(n), and it stops at the first that passes. The first value that passes.
 *
 * @example
 * const tree = BT.fromEntries(Order.string)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(tree, BT.findFirst((n) => n > 1)), O.some(2))
 *
 * @category fold
 */
export const findFirst: {
  <A, B extends A>(refinement: (value: A) => value is B): <K>(tree: BTree<K, A>) => Option<B>
  <A>(predicate: (value: A) => boolean): <K, B extends A>(tree: BTree<K, B> & BTree<unknown, A>) => Option<B>
} = /*#__PURE__*/ callbacks.findFirst('BTree')
