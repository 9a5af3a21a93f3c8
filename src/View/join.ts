import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { unwrap } from '../base/immer/identity.js'
import { remember } from '../base/memoize.js'
import { ABSENT, keyAt, valueAt, type Absent, type Node, type Tree } from '../core/node/node.js'
import { hasPlace, type Order } from '../core/node/order.js'
import { tuples } from '../core/node/tuple.js'
import type { Edit } from '../core/pair/identityDiff.js'
import { get, locate, rank } from '../core/read/find.js'
import { each, type Visit } from '../core/read/fold.js'
import { spanOf } from '../core/read/range.js'
import { slice } from '../core/write/slice.js'
import { map } from '../core/write/transform.js'
import { box, optional, orderOf, unboxChecked } from '../internal/boundary.js'
import type { BTree } from '../internal/types.js'
import { areMost, assertCallback, changeSince, narrowed, type Change } from './follow.js'
import { remapped } from './replay.js'
import { loadPairs, movePair, rowsOf, type Pairs, type Rows } from './secondKeys.js'

interface Joining<K, A, K2, B, C> {
  readonly order: Order<K>
  readonly secondOrder: Order<K2>
  readonly pairOrder: Order<readonly [K2, K]>
  readonly foreignKey: Visit<K, A, K2>
  readonly f: (a: A, match: Option<B>) => C
}

interface Joined<K, A, K2, B, C> {
  readonly left: Tree<K, A>
  readonly right: Tree<K2, B>
  /** `[foreign key, key]` for each row on the left, but those whose foreign key has no place and so matches nothing. */
  readonly references: Pairs<K, undefined, K2>
  readonly result: Tree<K, C>
}

/** A row to make again, or to remove, and the value on the right that it now meets. */
interface Redo<K, A, B> extends Edit<K, A> {
  readonly match: B | Absent
}

const loadReferences = <K, K2>(
  secondOrder: Order<K2>,
  left: Tree,
  { keys, seconds }: Rows<K, unknown, K2>,
): Pairs<K, undefined, K2> => {
  const isPlaced = (_: unknown, at: number): boolean => hasPlace(secondOrder, seconds[at])
  return loadPairs(secondOrder, left, { keys: keys.filter(isPlaced), values: [], seconds: seconds.filter(isPlaced) })
}

const joined = <K, A, K2, B, C>(
  joining: Joining<K, A, K2, B, C>,
  left: Tree<K, A>,
  right: Tree<K2, B>,
): Joined<K, A, K2, B, C> => {
  const { secondOrder, foreignKey, f } = joining
  const rows = rowsOf(left, foreignKey)
  let at = 0
  const result = map(left, (_, a) => f(a, optional(get(secondOrder, right, rows.seconds[at++]))))
  return { left, right, references: loadReferences(secondOrder, left, rows), result }
}

/** The rows that changed on the left, and the references as they are now. */
const followLeft = <K, A, K2, B, C>(
  joining: Joining<K, A, K2, B, C>,
  earlier: Joined<K, A, K2, B, C>,
  { source, edits }: Change<K, A>,
  right: Tree<K2, B>,
) => {
  const { secondOrder, pairOrder, foreignKey } = joining
  const referenceOf = (key: K, a: A | Absent): K2 | Absent => {
    const second = a === ABSENT ? ABSENT : foreignKey(key, a)
    return second !== ABSENT && hasPlace(secondOrder, second) ? second : ABSENT
  }
  let references = areMost(edits, source) ? undefined : earlier.references
  const redos = edits.map(({ index, key, before, after }): Redo<K, A, B> => {
    const to = referenceOf(key, after)
    references &&= movePair<K, undefined, K2>(pairOrder, references, key, referenceOf(key, before), to, undefined)
    return { index, key, before, after, match: to === ABSENT ? ABSENT : get(secondOrder, right, to) }
  })
  return { redos, references: references ?? loadReferences(secondOrder, source, rowsOf(source, foreignKey)) }
}

/** The rows that a change on the right reaches. */
const followRight = <K, A, K2, B, C>(
  { order, secondOrder, pairOrder }: Joining<K, A, K2, B, C>,
  earlier: Joined<K, A, K2, B, C>,
  { source, edits }: Change<K2, B>,
  left: Tree<K, A>,
  references: Pairs<K, undefined, K2>,
): Redo<K, A, B>[] => {
  const redos: Redo<K, A, B>[] = []
  for (const { key: second, before, after: match } of edits) {
    // A key that gave way to an equal one comes as a removal and an insertion, and its value may have stayed.
    if (match === ABSENT && get(secondOrder, source, second) !== ABSENT) continue
    if (before === ABSENT && Object.is(get(secondOrder, earlier.right, second), match)) continue
    if (!hasPlace(secondOrder, second)) continue
    const { from, to } = spanOf(pairOrder, references, { prefix: [second] })
    each(slice(references, from, to), (pair) => {
      const index = rank(order, left, pair[1], false)
      const { leaf, slot } = locate(left, index)!
      redos.push({ index, key: keyAt(leaf, slot), before: valueAt(leaf, slot), after: valueAt(leaf, slot), match })
    })
  }
  return redos
}

/** Both lists as one, by position. A row that is in both is made once, as the first list has it. */
const merged = <E extends Edit>(changed: E[], reached: E[]): E[] => {
  if (reached.length === 0) return changed
  const made = new Set(changed.filter(({ after }) => after !== ABSENT).map(({ index }) => index))
  // The sort is stable, so a removal stays before the row that moves into its position.
  return [...changed, ...reached.filter(({ index }) => !made.has(index))].sort((a, b) => a.index - b.index)
}

const rejoined = <K, A, K2, B, C>(
  joining: Joining<K, A, K2, B, C>,
  earlier: Joined<K, A, K2, B, C>,
  onLeft: Change<K, A>,
  onRight: Change<K2, B>,
): Joined<K, A, K2, B, C> => {
  const [left, right] = [onLeft.source, onRight.source]
  const { redos, references } = followLeft(joining, earlier, onLeft, right)
  const all = merged(redos, followRight(joining, earlier, onRight, left, references))
  const result = remapped(earlier.result, all, left, ({ match }, after) => joining.f(after, optional(match)))
  return { left, right, references, result }
}

/** As `follow`, for two sources. What it knows of an earlier pair goes when either of them does. */
const joinView = <K, A, K2, B, C>(
  joining: Joining<K, A, K2, B, C>,
): ((left: Tree<K, A>, right: Tree<K2, B>) => Tree<K, C>) => {
  const seen = new WeakMap<Node, WeakMap<Node, Joined<K, A, K2, B, C>>>()
  let last: Joined<K, A, K2, B, C> | undefined
  return (left, right) => {
    const from = last
    let state = seen.get(left.root)?.get(right.root)
    if (state === undefined) {
      const [onLeft, onRight] = [changeSince(from?.left, left), changeSince(from?.right, right)]
      state = from ? rejoined(joining, from, onLeft, onRight) : joined(joining, onLeft.source, onRight.source)
      remember(seen, state.left.root, () => new WeakMap<Node, Joined<K, A, K2, B, C>>()).set(state.right.root, state)
    }
    last = state
    return state.result
  }
}

/**
 * O((d + r) log n), for the r rows that changes on the right reach. A left join: each entry of `left` becomes `f` of its
 * value and of what `right` has under its foreign key. A foreign key that `O2` has no place for, such as `undefined`
 * under `Order.number`, meets `none`.
 *
 * @example
 * const captions = View.join(Order.number, Order.string)(
 *   (_id, book: { title: string; by: string }) => book.by,
 *   (book, author: O.Option<string>) => `${book.title}, ${O.getOrElse(() => 'anon')(author)}`,
 * )
 * const books = BT.fromEntries(Order.number)([[1, { title: 'Emma', by: 'ja' }], [2, { title: 'Beowulf', by: '' }]])
 * assert.deepStrictEqual(BT.values(captions(books, BT.singleton('ja', 'Austen'))), ['Emma, Austen', 'Beowulf, anon'])
 *
 * @category views
 */
export const join = <K, K2>(
  O: Ord<K>,
  O2: Ord<K2>,
): (<A, B, C, L extends K = K>(
  foreignKey: (key: L, a: A) => K2,
  f: (a: A, match: Option<B>) => C,
) => <M extends L>(left: BTree<M, A> & BTree<L, A>, right: BTree<K2, B>) => BTree<M, C>) => {
  const order = orderOf(O)
  const secondOrder = orderOf(O2)
  const pairOrder = tuples<[K2, K]>([secondOrder, order])
  return <A, B, C, L extends K>(foreignKey: Visit<L, A, K2>, f: (a: A, match: Option<B>) => C) => {
    assertCallback(foreignKey)
    assertCallback(f)
    const view = joinView<L, A, K2, B, C>({ order, secondOrder, pairOrder, foreignKey, f })
    return <M extends L>(left: NoInfer<BTree<M, A>>, right: BTree<K2, B>): BTree<M, C> =>
      box(
        narrowed<L, C, M, C>(
          view(unwrap(unboxChecked(order, left, 'BTree')), unwrap(unboxChecked(secondOrder, right, 'BTree'))),
        ),
      )
  }
}
