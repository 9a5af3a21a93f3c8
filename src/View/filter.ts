import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import { ABSENT, valueAt, type Absent, type Tree } from '../core/node/node.js'
import { defaultHeader } from '../core/node/widths.js'
import { unlessIdentical } from '../core/pair/compare.js'
import { locate } from '../core/read/find.js'
import { collect, type Visit } from '../core/read/fold.js'
import { Summary } from '../core/read/summary.js'
import { Builder } from '../core/write/builder.js'
import { filterMap as filterMapTree } from '../core/write/transform.js'
import { box, orAbsent, unbox } from '../internal/boundary.js'
import type { BTree } from '../internal/types.js'
import { assertCallback, follow, narrowed } from './follow.js'
import { areMany, edited, editedValues, valuesOf } from './replay.js'

interface Filtered<K, B> {
  /** A sequence with a 1 for each entry of the source that was kept, and else a 0. Its sums are result positions. */
  readonly marks: Tree<undefined, number>
  readonly result: Tree<K, B>
}

const markOf = (value: unknown): number => (value === ABSENT ? 0 : 1)

/** For each entry of the source, its value in the result or `ABSENT`. */
const outcomesOf = <B>({ marks, result }: Filtered<unknown, B>): (B | Absent)[] => {
  const values = valuesOf(result)
  let next = 0
  return collect(marks, (_, mark) => (mark ? values[next++] : ABSENT))
}

/** `f` gives `ABSENT` for an entry that is left out. */
const filterView = <K, A, B>(given: unknown, f: Visit<K, A, B | Absent>) => {
  assertCallback(given)
  const sums = new Summary<undefined, number, number>({ empty: 0, concat: (a, b) => a + b }, (_, mark) => mark)
  const filtered = (source: Tree<K, A>, outcomeOf: Visit<K, A, B | Absent>): Filtered<K, B> => {
    const builder = new Builder<undefined, number>(defaultHeader('BTreeSeq'))
    const result = filterMapTree<K, A, B>(source, (key, value) => {
      const outcome = outcomeOf(key, value)
      builder.add(undefined, markOf(outcome))
      return outcome
    })
    const marks = builder.finish()
    // Summed now, so that the next edit does not pay for it.
    sums.between(marks, 0, marks.size)
    return { marks, result }
  }
  const view = follow<K, A, Filtered<K, B>>({
    fresh: (source) => filtered(source, f),
    next(earlier, edits, source) {
      let { marks, result } = earlier
      if (areMany(edits, source)) {
        const afresh = filtered(
          source,
          editedValues(outcomesOf(earlier), edits, ({ key }, after: A) => f(key, after)),
        )
        return { marks: afresh.marks, result: unlessIdentical(result, afresh.result) }
      }
      for (const { index, key, before, after } of edits) {
        const spot = before === ABSENT ? undefined : locate(marks, index)
        const wasKept = spot !== undefined && valueAt(spot.leaf, spot.slot) === 1
        const outcome = after === ABSENT ? ABSENT : f(key, after)
        if (wasKept || outcome !== ABSENT) result = edited(result, sums.between(marks, 0, index), wasKept, key, outcome)
        marks = edited(marks, index, before !== ABSENT, undefined, after === ABSENT ? ABSENT : markOf(outcome))
      }
      return { marks, result }
    },
  })
  return <L extends K>(tree: BTree<L, A>): BTree<L, B> => box(narrowed<K, B, L, B>(view(unbox(tree, 'BTree')).result))
}

/**
 * O(d log n). Follows `BTree.filter`. An edit among the entries that are left out gives the very same tree.
 *
 * @example
 * const inStock = View.filter((count: number) => count > 0)
 * const shelf = BT.fromEntries(Order.string)([['bolt', 40], ['nut', 0]])
 * assert.deepStrictEqual(BT.keys(inStock(shelf)), ['bolt'])
 * assert.strictEqual(inStock(BT.deleteAt(Order.string)('nut', shelf)), inStock(shelf))
 *
 * @category views
 */
export function filter<A, B extends A>(refinement: Refinement<A, B>): <K>(tree: BTree<K, A>) => BTree<K, B>
export function filter<A>(predicate: Predicate<A>): <K, B extends A>(tree: BTree<K, B>) => BTree<K, B>
export function filter<A>(predicate: Predicate<A>): <K>(tree: BTree<K, A>) => BTree<K, A> {
  return filterView<unknown, A, A>(predicate, (_, a) => (predicate(a) ? a : ABSENT))
}

/**
 * O(d log n). `filter`, with the key.
 *
 * @example
 * const visible = View.filterWithIndex((name: string, _size: number) => !name.startsWith('.'))
 * assert.deepStrictEqual(BT.keys(visible(BT.fromEntries(Order.string)([['.env', 9], ['main.ts', 80]]))), ['main.ts'])
 *
 * @category views
 */
export function filterWithIndex<K, A, B extends A>(
  refinement: (key: K, a: A) => a is B,
): <L extends K>(tree: BTree<L, A>) => BTree<L, B>
export function filterWithIndex<K, A>(
  predicate: (key: K, a: A) => boolean,
): <L extends K, B extends A>(tree: BTree<L, B>) => BTree<L, B>
export function filterWithIndex<K, A>(predicate: (key: K, a: A) => boolean): (tree: BTree<K, A>) => BTree<K, A> {
  return filterView<K, A, A>(predicate, (key, a) => (predicate(key, a) ? a : ABSENT))
}

/**
 * O(d log n). Follows `BTree.filterMap`.
 *
 * @example
 * const emails = View.filterMap((user: { email?: string }) => O.fromNullable(user.email))
 * const users = BT.fromEntries(Order.number)<number, { email?: string }>([[1, {}], [2, { email: 'b@example.com' }]])
 * assert.deepStrictEqual(BT.toReadonlyArray(emails(users)), [[2, 'b@example.com']])
 *
 * @category views
 */
export const filterMap = <A, B>(f: (a: A) => Option<B>): (<K>(tree: BTree<K, A>) => BTree<K, B>) =>
  filterView<unknown, A, B>(f, (_, a) => orAbsent(f(a)))

/**
 * O(d log n). `filterMap`, with the key.
 *
 * @example
 * const short = View.filterMapWithIndex((name: string, count: number) => (count < 5 ? O.some(`order ${name}`) : O.none))
 * assert.deepStrictEqual(BT.values(short(BT.singleton('nuts', 2))), ['order nuts'])
 *
 * @category views
 */
export const filterMapWithIndex = <K, A, B>(
  f: (key: K, a: A) => Option<B>,
): (<L extends K>(tree: BTree<L, A>) => BTree<L, B>) => filterView<K, A, B>(f, (key, a) => orAbsent(f(key, a)))
