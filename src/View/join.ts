import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { unwrap } from '../base/immer/identity.js'
import { remember } from '../base/memoize.js'
import { ABSENT, keyAt, valueAt, type Node, type Tree } from '../core/node/node.js'
import { hasPlace, type Order } from '../core/node/order.js'
import { tuples } from '../core/node/tuple.js'
import type { Edit } from '../core/pair/identityDiff.js'
import { get, locate, rank } from '../core/read/find.js'
import { each, type Visit } from '../core/read/fold.js'
import { spanOf } from '../core/read/range.js'
import { slice } from '../core/write/slice.js'
import { map } from '../core/write/transform.js'
import { box, optional, orderOf, typed, unboxOrdered } from '../internal/boundary.js'
import type { BTree } from '../internal/types.js'
import { areMost, assertFunction, changeSince, type Change } from './follow.js'
import { remapped } from './replay.js'
import { loadPairs, movePair, rowsOf, type Rows } from './secondKeys.js'

interface Joining {
  readonly order: Order
  readonly secondOrder: Order
  readonly pairOrder: Order
  readonly foreignKey: Visit<unknown>
  readonly f: (a: unknown, match: Option<unknown>) => unknown
}

interface Joined {
  readonly left: Tree
  readonly right: Tree
  /** `[foreign key, key]` for each row on the left, but those whose foreign key has no place and so matches nothing. */
  readonly references: Tree
  readonly result: Tree
}

/** A row to make again, or to remove, and the value on the right that it now meets. */
interface Redo extends Edit {
  readonly match: unknown
}

const loadReferences = ({ secondOrder }: Joining, left: Tree, { keys, seconds }: Rows): Tree => {
  const isPlaced = (_: unknown, at: number): boolean => hasPlace(secondOrder, seconds[at])
  return loadPairs(secondOrder, left, { keys: keys.filter(isPlaced), values: [], seconds: seconds.filter(isPlaced) })
}

const joined = (joining: Joining, left: Tree, right: Tree): Joined => {
  const { secondOrder, foreignKey, f } = joining
  const rows = rowsOf(left, foreignKey)
  let at = 0
  const result = map(left, (_, a) => f(a, optional(get(secondOrder, right, rows.seconds[at++]))))
  return { left, right, references: loadReferences(joining, left, rows), result }
}

/** The rows that changed on the left, and the references as they are now. */
const followLeft = (joining: Joining, earlier: Joined, { source, edits }: Change, right: Tree) => {
  const { secondOrder, pairOrder, foreignKey } = joining
  const referenceOf = (key: unknown, a: unknown): unknown => {
    const second = a === ABSENT ? ABSENT : foreignKey(key, a)
    return second !== ABSENT && hasPlace(secondOrder, second) ? second : ABSENT
  }
  let references = areMost(edits, source) ? undefined : earlier.references
  const redos = edits.map(({ index, key, before, after }): Redo => {
    const to = referenceOf(key, after)
    references &&= movePair(pairOrder, references, key, referenceOf(key, before), to, undefined)
    return { index, key, before, after, match: to === ABSENT ? ABSENT : get(secondOrder, right, to) }
  })
  return { redos, references: references ?? loadReferences(joining, source, rowsOf(source, foreignKey)) }
}

/** The rows that a change on the right reaches. */
const followRight = (
  { order, secondOrder, pairOrder }: Joining,
  earlier: Joined,
  { source, edits }: Change,
  left: Tree,
  references: Tree,
): Redo[] => {
  const redos: Redo[] = []
  for (const { key: second, before, after: match } of edits) {
    // A key that gave way to an equal one comes as a removal and an insertion, and its value may have stayed.
    if (match === ABSENT && get(secondOrder, source, second) !== ABSENT) continue
    if (before === ABSENT && Object.is(get(secondOrder, earlier.right, second), match)) continue
    if (!hasPlace(secondOrder, second)) continue
    const { from, to } = spanOf(pairOrder, references, { prefix: [second] })
    each(slice(references, from, to), (pair) => {
      const index = rank(order, left, (pair as unknown[])[1], false)
      const { leaf, slot } = locate(left, index)!
      redos.push({ index, key: keyAt(leaf, slot), before: valueAt(leaf, slot), after: valueAt(leaf, slot), match })
    })
  }
  return redos
}

/** Both lists as one, by position. A row that is in both is made once, as the first list has it. */
const merged = (changed: Redo[], reached: Redo[]): Redo[] => {
  if (reached.length === 0) return changed
  const made = new Set(changed.filter(({ after }) => after !== ABSENT).map(({ index }) => index))
  // The sort is stable, so a removal stays before the row that moves into its position.
  return [...changed, ...reached.filter(({ index }) => !made.has(index))].sort((a, b) => a.index - b.index)
}

const rejoined = (joining: Joining, earlier: Joined, onLeft: Change, onRight: Change): Joined => {
  const [left, right] = [onLeft.source, onRight.source]
  const { redos, references } = followLeft(joining, earlier, onLeft, right)
  const all = merged(redos, followRight(joining, earlier, onRight, left, references))
  const result = remapped(earlier.result, all, left, ({ after, match }) => joining.f(after, optional(match)))
  return { left, right, references, result }
}

/** As `follow`, for two sources. What it knows of an earlier pair goes when either of them does. */
const joinView = (joining: Joining): ((left: Tree, right: Tree) => Tree) => {
  const seen = new WeakMap<Node, WeakMap<Node, Joined>>()
  let last: Joined | undefined
  return (left, right) => {
    const from = last
    let state = seen.get(left.root)?.get(right.root)
    if (state === undefined) {
      const [onLeft, onRight] = [changeSince(from?.left, left), changeSince(from?.right, right)]
      state = from ? rejoined(joining, from, onLeft, onRight) : joined(joining, onLeft.source, onRight.source)
      remember(seen, state.left.root, () => new WeakMap<Node, Joined>()).set(state.right.root, state)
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
  const pairOrder = tuples([secondOrder, order])
  return (foreignKey, f) => {
    assertFunction(foreignKey)
    assertFunction(f)
    const view = joinView({ order, secondOrder, pairOrder, foreignKey: typed(foreignKey), f: typed(f) })
    return (left, right) =>
      box(view(unwrap(unboxOrdered(order, left, 'BTree')), unwrap(unboxOrdered(secondOrder, right, 'BTree'))))
  }
}
