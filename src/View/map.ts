import type { Tree } from '../core/node/node.js'
import type { Visit } from '../core/read/fold.js'
import { map as mapTree } from '../core/write/transform.js'
import { box, unbox } from '../internal/boundary.js'
import type { BTree } from '../internal/types.js'
import { assertCallback, follow, narrowed } from './follow.js'
import { remapped } from './replay.js'

const mapView = <K, A, B>(given: unknown, f: Visit<K, A, B>) => {
  assertCallback(given)
  const view = follow<K, A, Tree<K, B>>({
    fresh: (source) => mapTree(source, f),
    next: (result, edits, source) => remapped(result, edits, source, ({ key }, after) => f(key, after)),
  })
  return <L extends K>(tree: BTree<L, A>): BTree<L, B> => box(narrowed<K, B, L, B>(view(unbox(tree, 'BTree'))))
}

/**
 * O(d log n). Follows `BTree.map`. `f` is called for new and changed entries only, so the others keep the very same
 * results.
 *
 * @example
 * const labels = View.map((cents: number) => ({ text: `$${cents / 100}` }))
 * const prices = BT.fromEntries(Order.string)([['tea', 250], ['pie', 400]])
 * const before = labels(prices)
 * const after = labels(BT.upsertAt(Order.string)('tea', 300, prices))
 * assert.deepStrictEqual(BT.values(after), [{ text: '$4' }, { text: '$3' }])
 * assert.strictEqual(BT.values(after)[0], BT.values(before)[0])
 *
 * @category views
 */
export const map = <A, B>(f: (a: A) => B): (<K>(tree: BTree<K, A>) => BTree<K, B>) => mapView(f, (_, a: A) => f(a))

/**
 * O(d log n). `map`, with the key.
 *
 * @example
 * const lines = View.mapWithIndex((name: string, count: number) => `${count} ${name}`)
 * assert.deepStrictEqual(BT.values(lines(BT.singleton('figs', 3))), ['3 figs'])
 *
 * @category views
 */
export const mapWithIndex = <K, A, B>(f: (key: K, a: A) => B): (<L extends K>(tree: BTree<L, A>) => BTree<L, B>) =>
  mapView(f, f)
