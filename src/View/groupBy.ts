import type { Ord } from 'fp-ts/Ord'
import { knownDraftless } from '../base/immer/withoutDrafts.js'
import { ABSENT, emptyTree, keyAt, valueAt, type Tree } from '../core/node/node.js'
import { assertPlace, compare, type Order } from '../core/node/order.js'
import { identical, unlessIdentical } from '../core/pair/compare.js'
import type { Edit } from '../core/pair/identityDiff.js'
import { find, locate } from '../core/read/find.js'
import type { Visit } from '../core/read/fold.js'
import { Builder } from '../core/write/builder.js'
import { put, remove } from '../core/write/edit.js'
import { sortedPositions } from '../core/write/sort.js'
import { box, orderOf, unboxChecked } from '../internal/boundary.js'
import type { BTree, NonEmptyBTree } from '../internal/types.js'
import { areMost, assertCallback, follow, narrowed } from './follow.js'
import { rowsOf } from './secondKeys.js'

interface Grouping<K, A, K2> {
  readonly order: Order<K>
  readonly secondOrder: Order<K2>
  readonly keyOf: Visit<K, A, K2>
}

type Groups<K, A, K2> = Tree<K2, Tree<K, A>>

/** A group's name is the second key of its first member. Those of the others may be only equal to it. */
interface Group<K, A, K2> {
  readonly name: K2
  readonly members: Tree<K, A>
}

const groupAt = <K, A, K2>(secondOrder: Order<K2>, groups: Groups<K, A, K2>, name: K2): Group<K, A, K2> | undefined => {
  const spot = find(secondOrder, groups, name)
  return spot && { name: keyAt(spot.leaf, spot.slot), members: valueAt(spot.leaf, spot.slot) }
}

/** Groups afresh, but keeps each of the `earlier` groups that comes out the same. */
const grouped = <K, A, K2>(
  { secondOrder, keyOf }: Grouping<K, A, K2>,
  source: Tree<K, A>,
  earlier: Groups<K, A, K2>,
): Groups<K, A, K2> => {
  const { keys, values, seconds } = rowsOf(source, keyOf)
  for (const second of seconds) assertPlace(secondOrder, second)
  // The sort is stable, so a group's members stay in the order of their keys.
  const positions = sortedPositions(secondOrder, seconds)
  const groups = new Builder<K2, Tree<K, A>>(source)
  for (let at = 0; at < positions.length;) {
    const name = seconds[positions[at]]
    const builder = new Builder<K, A>(source)
    do builder.add(keys[positions[at]], values[positions[at]])
    while (++at < positions.length && compare(secondOrder, name, seconds[positions[at]]) === 0)
    const members = knownDraftless(builder.finish())
    const old = groupAt(secondOrder, earlier, name)
    if (old && identical(old.members, members)) groups.add(old.name, old.members)
    else groups.add(name, members)
  }
  return groups.finish()
}

const withGroup = <K, A, K2>(
  secondOrder: Order<K2>,
  groups: Groups<K, A, K2>,
  old: Group<K, A, K2>,
  { name, members }: Group<K, A, K2>,
): Groups<K, A, K2> =>
  put(
    secondOrder,
    Object.is(name, old.name) ? groups : remove(secondOrder, groups, old.name),
    name,
    knownDraftless(members),
  )

const leads = (members: Tree, key: unknown): boolean => Object.is(keyAt(members.root, 0), key)

const entered = <K, A, K2>(
  { order, secondOrder }: Grouping<K, A, K2>,
  groups: Groups<K, A, K2>,
  name: K2,
  key: K,
  value: A,
): Groups<K, A, K2> => {
  const old = groupAt(secondOrder, groups, name) ?? { name, members: emptyTree(groups) }
  const members = put(order, old.members, key, value)
  return withGroup(secondOrder, groups, old, { name: leads(members, key) ? name : old.name, members })
}

/** `undefined` if the entry is not where its second key says, as under a comparison that is no order. */
const departed = <K, A, K2>(
  { order, secondOrder, keyOf }: Grouping<K, A, K2>,
  groups: Groups<K, A, K2>,
  name: K2,
  key: K,
): Groups<K, A, K2> | undefined => {
  const old = groupAt(secondOrder, groups, name)
  if (old === undefined) return undefined
  const members = remove(order, old.members, key)
  if (members === old.members) return undefined
  if (members.size === 0) return remove(secondOrder, groups, old.name)
  const leader = leads(old.members, key) ? locate(members, 0) : undefined
  name = leader ? keyOf(keyAt(leader.leaf, 0), valueAt(leader.leaf, 0)) : old.name
  return withGroup(secondOrder, groups, old, { name, members })
}

const regrouped = <K, A, K2>(
  grouping: Grouping<K, A, K2>,
  earlier: Groups<K, A, K2>,
  edits: readonly Edit<K, A>[],
): Groups<K, A, K2> | undefined => {
  const { secondOrder, keyOf } = grouping
  let groups: Groups<K, A, K2> | undefined = earlier
  for (const { key, before, after } of edits) {
    const from = before === ABSENT ? ABSENT : keyOf(key, before)
    const to = after === ABSENT ? ABSENT : keyOf(key, after)
    if (to !== ABSENT) assertPlace(secondOrder, to)
    if (from !== ABSENT && (to === ABSENT || compare(secondOrder, from, to) !== 0))
      groups = departed(grouping, groups, from, key)
    if (groups === undefined) break
    if (to !== ABSENT && after !== ABSENT) groups = entered(grouping, groups, to, key, after)
  }
  return groups
}

/**
 * O(d log n). The entries in groups, by a second key. A group that did not change is the very same tree, so a `map`
 * after it redoes only the others. Of equal second keys, that of the group's first entry stands for them all.
 *
 * @example
 * const byAge = View.groupBy(Order.string, Order.number)((_name, age: number) => age)
 * const ages = BT.fromEntries(Order.string)([['finch', 7], ['lark', 3], ['wren', 3]])
 * assert.deepStrictEqual(pipe(byAge(ages), BT.map(BT.keys), BT.toReadonlyArray), [[3, ['lark', 'wren']], [7, ['finch']]])
 *
 * @category views
 */
export const groupBy = <K, K2>(
  O: Ord<K>,
  O2: Ord<K2>,
): (<A, L extends K = K, L2 extends K2 = K2>(
  keyOf: (key: L, a: A) => L2,
) => <M extends L, B extends A>(tree: BTree<M, B> & BTree<L, A>) => BTree<L2, NonEmptyBTree<M, B>>) => {
  const order = orderOf(O)
  const secondOrder = orderOf(O2)
  return <A, L extends K, L2 extends K2>(keyOf: Visit<L, A, L2>) => {
    assertCallback(keyOf)
    const grouping: Grouping<L, A, L2> = { order, secondOrder, keyOf }
    const view = follow<L, A, Groups<L, A, L2>>({
      fresh: (source) => grouped(grouping, source, emptyTree(source)),
      next: (groups, edits, source) =>
        (areMost(edits, source) ? undefined : regrouped(grouping, groups, edits)) ??
        unlessIdentical(groups, grouped(grouping, source, groups)),
    })
    return <M extends L, B extends A>(tree: NoInfer<BTree<M, B>>): BTree<L2, NonEmptyBTree<M, B>> =>
      box(narrowed<L2, Tree<L, A>, L2, Tree<M, B> & NonEmptyBTree<M, B>>(view(unboxChecked(order, tree, 'BTree'))))
  }
}
