/**
 * Says where the trees are in a state, so that `Codec` and `Store` can save it with its sharing intact.
 *
 * @module
 */
import type { Ord } from 'fp-ts/Ord'
import type { Kind } from '../core/node/node.js'
import type { BTree, BTreeMultiMap, BTreeSeq, BTreeSet, NonEmptyBTree } from '../internal/types.js'
import type { Timeline } from '../Timeline/index.js'
import { codecOf, descriptorOf, isShape, ordOf, shapeOf, type Shape, type ValueCodec } from './descriptor.js'
import { withCheck } from './guards.js'

export type { BTree, BTreeMultiMap, BTreeSeq, BTreeSet, NonEmptyBTree } from '../internal/types.js'
export type { Shape, ValueCodec }

/**
 * The type of the states that a shape describes.
 *
 * @category model
 */
export type TypeOf<T> = T extends Shape<infer S> ? S : never

const valuesOf = (values: unknown) =>
  descriptorOf(isShape(values) ? values : value(codecOf(values, 'The values')), 'The values')

const keyed = <S>(kind: Kind, O: unknown, key: unknown, values: unknown): Shape<S> =>
  shapeOf({
    form: 'tree',
    kind,
    ord: ordOf(O),
    key: codecOf(key, 'The keys'),
    value: kind === 'BTreeSet' ? null : valuesOf(values),
  })

/**
 * O(1). A map. Its values go through a codec, or have a shape of their own if they hold trees.
 *
 * @example
 * const prices = Codec.shared(Shape.btree(Order.string, t.string, t.number))
 * const tree = BT.singleton('tea', 3)
 * assert.deepStrictEqual(prices.decode(prices.encode(tree)), E.right(tree))
 *
 * @category collections
 */
export const btree = <K, A>(
  O: Ord<NoInfer<K>>,
  key: ValueCodec<K>,
  value: ValueCodec<A> | Shape<A>,
): Shape<BTree<K, A>> => keyed('BTree', O, key, value)

/**
 * O(1). A map with one entry or more.
 *
 * @example
 * const prices = Codec.plain(Shape.nonEmpty(Order.string, t.string, t.number))
 * assert.ok(E.isLeft(prices.decode(BT.empty)))
 *
 * @category collections
 */
export const nonEmpty = <K, A>(
  O: Ord<NoInfer<K>>,
  key: ValueCodec<K>,
  value: ValueCodec<A> | Shape<A>,
): Shape<NonEmptyBTree<K, A>> =>
  withCheck(keyed<NonEmptyBTree<K, A>>('BTree', O, key, value), (tree) =>
    tree.size === 0 ? 'expected one entry or more' : undefined,
  )

/**
 * O(1). A set.
 *
 * @example
 * const tags = Codec.plain(Shape.set(Order.string, t.string))
 * assert.ok(tags.is(BTreeSet.fromReadonlyArray(Order.string)(['new', 'sale'])))
 *
 * @category collections
 */
export const set = <K>(O: Ord<NoInfer<K>>, key: ValueCodec<K>): Shape<BTreeSet<K>> => keyed('BTreeSet', O, key, null)

/**
 * O(1). A multimap.
 *
 * @example
 * const visits = Codec.plain(Shape.multiMap(Order.string, t.string, t.number))
 * assert.ok(visits.is(BTreeMultiMap.fromEntries(Order.string)([['home', 1], ['home', 2]])))
 *
 * @category collections
 */
export const multiMap = <K, A>(
  O: Ord<NoInfer<K>>,
  key: ValueCodec<K>,
  value: ValueCodec<A> | Shape<A>,
): Shape<BTreeMultiMap<K, A>> => keyed('BTreeMultiMap', O, key, value)

/**
 * O(1). A sequence.
 *
 * @example
 * const lines = Codec.plain(Shape.seq(t.string))
 * assert.ok(lines.is(BTreeSeq.fromReadonlyArray(['first', 'second'])))
 *
 * @category collections
 */
export const seq = <A>(value: ValueCodec<A> | Shape<A>): Shape<BTreeSeq<A>> =>
  shapeOf({ form: 'tree', kind: 'BTreeSeq', ord: null, key: null, value: valuesOf(value) })

/**
 * O(1). Anything that is saved whole, through a codec.
 *
 * @example
 * const title = Codec.plain(Shape.value(t.string))
 * assert.deepStrictEqual(title.decode('Draft'), E.right('Draft'))
 *
 * @category states
 */
export const value = <A>(codec: ValueCodec<A>): Shape<A> =>
  shapeOf({ form: 'value', codec: codecOf(codec, 'The argument of Shape.value') })

/**
 * O(fields). An object with a shape for each field. A field that is not listed is kept as plain JSON, unchecked.
 *
 * @example
 * const shop = Shape.struct({ title: Shape.value(t.string), prices: Shape.btree(Order.string, t.string, t.number) })
 * assert.ok(Codec.plain(shop).is({ title: 'Tea room', prices: BT.singleton('tea', 3) }))
 *
 * @category states
 */
export const struct = <S extends object>(fields: { readonly [F in keyof S]: Shape<S[F]> }): Shape<S> => {
  if (typeof fields !== 'object' || fields === null || isShape(fields)) {
    throw new TypeError('The argument of Shape.struct must be an object of shapes')
  }
  const entries = Object.entries(fields).map(([name, shape]) => [name, descriptorOf(shape, `The field "${name}"`)])
  return shapeOf({ form: 'struct', fields: Object.fromEntries(entries) })
}

/**
 * O(1). An array of states that hold trees, such as versions of one. For other arrays use `value(t.array(…))`.
 *
 * @example
 * const versions = Shape.array(Shape.btree(Order.string, t.string, t.number))
 * assert.ok(Codec.plain(versions).is([BT.empty, BT.singleton('tea', 3)]))
 *
 * @category states
 */
export const array = <S>(item: Shape<S>): Shape<readonly S[]> =>
  shapeOf({ form: 'array', item: descriptorOf(item, 'The argument of Shape.array') })

/**
 * O(1). A whole `Timeline` of states, with its branches and labels.
 *
 * @example
 * const history = Codec.shared(Shape.timeline(Shape.value(t.number)))
 * const timeline = pipe(Timeline.of(1), Timeline.commit(2))
 * assert.deepStrictEqual(history.decode(history.encode(timeline)), E.right(timeline))
 *
 * @category states
 */
export const timeline = <S>(state: Shape<S>): Shape<Timeline<S>> =>
  shapeOf({ form: 'timeline', state: descriptorOf(state, 'The argument of Shape.timeline') })
