// The shapes of collections, and of the states around them.
import type { Ord } from 'fp-ts/Ord'
import type { BTree, BTreeMultiMap, BTreeSeq, BTreeSet, NonEmptyBTree } from '../internal/types.js'
import type { Timeline } from '../Timeline/index.js'
import { codecOf, descriptorOf, differOf, fieldsOf, isShape, ordOf, shapeOf, treeShape } from './descriptor.js'
import { withCheck, type Shape, type TreeShape, type ValueCodec } from './descriptor.js'
import type { Differ } from './differ/differ.js'
import { arrayKind, seqKind } from './differ/listKind.js'
import { mapDiffer, setDiffer } from './differ/map.js'
import { multiMapDiffer } from './differ/multiMap.js'
import { plainListDiffer } from './differ/plainList.js'
import { structDiffer } from './differ/struct.js'
import { timelineDiffer } from './differ/timeline.js'
import { valueDiffer } from './differ/whole.js'
import { withDiffer } from './merges.js'
import { value, valueShape } from './value.js'

/**
 * The type of the states that a shape describes.
 *
 * @category model
 */
export type TypeOf<T> = T extends Shape<infer S> ? S : never

const isCodecOf = <A>(given: ValueCodec<A> | Shape<A>): given is ValueCodec<A> => !isShape(given)

const valuesOf = <A>(values: ValueCodec<A> | Shape<A> = value()): Shape<A> =>
  isCodecOf(values) ? valueShape(codecOf(values, 'The values')) : values

/** Gives the shape of a collection its differ. */
const collection = <C>(
  shape: Shape<C> & TreeShape,
  differFor: (shape: TreeShape, values: Differ) => Differ,
): Shape<C> => withDiffer<C>(shape, differFor(shape, shape.value ? differOf(shape.value) : valueDiffer))

const mapShape = <T extends 'BTree' | 'BTreeMultiMap', K, A>(
  kind: T,
  ord: unknown,
  [first, second]: Contents<K, A>,
) => {
  ordOf(ord)
  if (second !== undefined)
    return treeShape<T, K, A>(kind, { ord, codec: codecOf(first, 'The keys') }, valuesOf<A>(second))
  if (first === undefined || isShape(first))
    return treeShape<T, K, A>(kind, { ord, codec: undefined }, valuesOf<A>(first))
  throw new TypeError(
    'The values must be an io-ts codec or a Shape, after the codec of the keys; or else a Shape alone',
  )
}

/** The check is what narrows the type of the states, which the cast says. */
const withEntries = <K, A>(map: Shape<BTree<K, A>> & TreeShape) =>
  withCheck<BTree<K, A>>(map, {
    check: ({ size }) => (size === 0 ? 'expected one entry or more' : undefined),
  }) as Shape<NonEmptyBTree<K, A>> & TreeShape

// Each function here has one signature, since an overloaded function loses its type parameters in `pipe` and `flow`. The
// first type parameters come from the arguments. A later one comes from the type that the caller expects, if there is
// one, and otherwise defaults to what the arguments give.

/** The shape of a map's values, or the codec of its keys and then the codec or shape of its values. */
type Contents<K, A> = [value?: Shape<A>] | [key: ValueCodec<K>, value: ValueCodec<A> | Shape<A>]

/** `Checked`, from which the compiler infers as if it were also `Inferred`. `Never` is always `never`. */
type AlsoInferring<Never, Checked, Inferred> = [Never] extends [never] ? Checked : Inferred

type KeyOrder<Never, K, Ordered> = AlsoInferring<Never, Ord<NoInfer<K>>, Ord<Ordered>>

// `Shape.array<T>(item)` may name the type of an item, or of a mutable array. `Given` is inferred from `item`, so it is
// `never` in a call with a type argument, which is then accepted in both meanings.
type ItemShape<S, L extends readonly unknown[], Given> = [L] extends [never]
  ? Shape<S> | ([Given] extends [never] ? ([S] extends [unknown[]] ? Shape<S[number]> : never) : never)
  : Shape<L[number]>

type ArrayShape<S, Given> = [Given] extends [never]
  ? Shape<readonly S[]> & ([S] extends [unknown[]] ? Shape<S> : unknown)
  : Shape<readonly S[]>

/**
 * O(1). The shape of a `BTree` whose keys are sorted by `O`. It is compared and merged key by key. There are three call
 * forms:
 *
 * - `btree(O)`: each value is compared as a whole, and keys and values are saved as JSON.
 * - `btree(O, shape)`: the values have a shape of their own.
 * - `btree(O, keyCodec, value)`: keys go through a codec, and `value` is a codec or a shape.
 *
 * @example
 * const prices = Codec.shared(Shape.btree(Order.string, t.string, t.number))
 * const tree = BT.singleton('tea', 3)
 * assert.deepStrictEqual(prices.decode(prices.encode(tree)), E.right(tree))
 *
 * @category collections
 */
export const btree: <Ordered, A = unknown, K = Ordered, Never extends never = never>(
  O: KeyOrder<Never, K, Ordered>,
  ...contents: Contents<K, A>
) => Shape<BTree<K, A>> = <K, A>(O: unknown, ...contents: Contents<K, A>): Shape<BTree<K, A>> =>
  collection(mapShape('BTree', O, contents), mapDiffer)

/**
 * O(1). The shape of a `NonEmptyBTree`. It has the same call forms as {@link btree}. Decoding an empty map fails.
 *
 * @example
 * const prices = Codec.plain(Shape.nonEmpty(Order.string, t.string, t.number))
 * assert.ok(E.isLeft(prices.decode(BT.empty)))
 *
 * @category collections
 */
export const nonEmpty: <Ordered, A = unknown, K = Ordered, Never extends never = never>(
  O: KeyOrder<Never, K, Ordered>,
  ...contents: Contents<K, A>
) => Shape<NonEmptyBTree<K, A>> = <K, A>(O: unknown, ...contents: Contents<K, A>): Shape<NonEmptyBTree<K, A>> =>
  collection(withEntries(mapShape('BTree', O, contents)), mapDiffer)

/**
 * O(1). The shape of a `BTreeSet` whose elements are sorted by `O`. Call it as `set(O)` to save the elements as JSON,
 * or as `set(O, codec)` to check and convert them.
 *
 * @example
 * const tags = Codec.plain(Shape.set(Order.string, t.string))
 * assert.ok(tags.is(BTreeSet.fromReadonlyArray(Order.string)(['new', 'sale'])))
 *
 * @category collections
 */
export const set: <Ordered, K = Ordered, Never extends never = never>(
  O: KeyOrder<Never, K, Ordered>,
  key?: ValueCodec<K>,
) => Shape<BTreeSet<K>> = <K>(O: unknown, key?: ValueCodec<K>): Shape<BTreeSet<K>> =>
  collection(treeShape<'BTreeSet', K, undefined>('BTreeSet', { ord: O, codec: key }, null), setDiffer)

/**
 * O(1). The shape of a `BTreeMultiMap`. It is compared and merged key by key, with each key's values as one array. It
 * has the same call forms as {@link btree}.
 *
 * @example
 * const visits = Codec.plain(Shape.multiMap(Order.string, t.string, t.number))
 * assert.ok(visits.is(BTreeMultiMap.fromEntries(Order.string)([['home', 1], ['home', 2]])))
 *
 * @category collections
 */
export const multiMap: <Ordered, A = unknown, K = Ordered, Never extends never = never>(
  O: KeyOrder<Never, K, Ordered>,
  ...contents: Contents<K, A>
) => Shape<BTreeMultiMap<K, A>> = <K, A>(O: unknown, ...contents: Contents<K, A>): Shape<BTreeMultiMap<K, A>> =>
  collection(mapShape('BTreeMultiMap', O, contents), multiMapDiffer)

/**
 * O(1). The shape of a `BTreeSeq`. You may pass the items' codec or their shape. A sequence is compared by runs of
 * items, as a text is compared by lines. If the items have ids, wrap the shape in {@link keyed}.
 *
 * @example
 * const lines = Codec.plain(Shape.seq(t.string))
 * assert.ok(lines.is(BTreeSeq.fromReadonlyArray(['first', 'second'])))
 *
 * @category collections
 */
export const seq = <A>(value?: ValueCodec<A> | Shape<A>): Shape<BTreeSeq<A>> =>
  collection(treeShape('BTreeSeq', null, valuesOf(value)), (shape, items) => plainListDiffer(seqKind(shape, items)))

/**
 * O(fields). The shape of an object that is compared and merged field by field. A field that you do not list counts as
 * a single value, so `struct({})` describes an object of plain fields.
 *
 * Call it as `struct<State>({ … })` to check the fields against your type, or as `struct({ … })` to infer the type from
 * the fields.
 *
 * @example
 * type Shop = { title: string; prices: BT.BTree<string, number> }
 * const shop = Shape.struct<Shop>({ prices: Shape.btree(Order.string) })
 * assert.ok(Codec.plain(shop).is({ title: 'Tea room', prices: BT.singleton('tea', 3) }))
 *
 * @category states
 */
export const struct: <Listed extends object, S extends object = Listed, Never extends never = never>(
  fields: AlsoInferring<
    Never,
    NoInfer<{ readonly [F in keyof S]?: Shape<S[F]> }>,
    { readonly [F in keyof Listed]: Shape<Listed[F]> }
  >,
) => Shape<S> = <S>(fields: object): Shape<S> => {
  if (typeof fields !== 'object' || fields === null || isShape(fields)) {
    throw new TypeError('The argument of Shape.struct must be an object of shapes')
  }
  const listed = fieldsOf(fields)
  return withDiffer(shapeOf({ form: 'struct', fields: listed }), structDiffer(listed))
}

/**
 * O(1). The shape of an array, optionally with the shape of its items. An array is compared by runs of items, as a text
 * is compared by lines. If the items have ids, wrap the shape in {@link keyed}.
 *
 * It describes a `readonly` array. For a mutable one, name the array's type: `array<Card[]>(card)`.
 *
 * An array that holds no trees, and that you never merge, is cheaper to save as a {@link value}.
 *
 * @example
 * const versions = Shape.array(Shape.btree(Order.string, t.string, t.number))
 * assert.ok(Codec.plain(versions).is([BT.empty, BT.singleton('tea', 3)]))
 *
 * @category states
 */
export const array: <S, L extends readonly unknown[] = never, Given = never, Never extends never = never>(
  item?: AlsoInferring<Never, NoInfer<ItemShape<S, L, Given>>, Shape<S> | Given>,
) => [L] extends [never] ? ArrayShape<S, Given> : Shape<L> = (
  given: unknown = value(),
): Pick<Shape<unknown>, '_tag'> => {
  const item = descriptorOf(given, 'The argument of Shape.array')
  return withDiffer(shapeOf({ form: 'array', item }), plainListDiffer(arrayKind(differOf(item))))
}

/**
 * O(1). The shape of a `Timeline` whose states have the given shape. Use it to save a whole undo history, with its
 * branches and labels, such as the state of an `undoable` reducer.
 *
 * @example
 * const history = Codec.shared(Shape.timeline(Shape.value(t.number)))
 * const timeline = pipe(Timeline.of(1), Timeline.commit(2))
 * assert.deepStrictEqual(history.decode(history.encode(timeline)), E.right(timeline))
 *
 * @category states
 */
export const timeline = <S>(state: Shape<S> = value()): Shape<Timeline<S>> => {
  const inner = descriptorOf(state, 'The argument of Shape.timeline')
  return withDiffer(shapeOf({ form: 'timeline', state: inner }), timelineDiffer(differOf(inner)))
}
