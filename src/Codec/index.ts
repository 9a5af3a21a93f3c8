/**
 * io-ts codecs for collections and for whole states. Decoding never throws, never returns a broken tree, and reports at
 * most ten errors. This module needs the package `io-ts`.
 *
 * @module
 */
import type { Ord } from 'fp-ts/Ord'
import type * as t from 'io-ts'
import { fault } from '../base/fault.js'
import type { Path } from '../base/path.js'
import { eachEntry, fromItems, type Options } from '../internal/entryLists.js'
import { erased, orderOf } from '../internal/keyOrder.js'
import type { BTree, BTreeMultiMap, BTreeSeq, BTreeSet, Collection, Entry, NonEmptyBTree } from '../internal/types.js'
import type { Patch } from '../Patch/index.js'
import * as Shapes from '../Shape/index.js'
import type { Shape, ValueCodec } from '../Shape/index.js'
import { codecOf } from '../Shape/private.js'
import { decodeList, decodePatch, encodePatch, isPatch } from './lists.js'
import { decodePlain, encodePlain, isState } from './plain.js'
import { decodeShared, encodeShared, type Shared } from './shared.js'
import { asState, checkedShape, typeOf, type ShapeOf } from './type.js'

export type { Options }
export type { BTree, BTreeMultiMap, BTreeSeq, BTreeSet, Entry, NonEmptyBTree } from '../internal/types.js'
export type { Shape } from '../Shape/index.js'
export type { Shared }

const listOf = <C extends Collection<K, A>, K, A, O>(
  name: string,
  given: Shape<C>,
  encodeItem: (key: K, value: A) => O,
  options: Options | undefined,
): t.Type<C, readonly O[]> => {
  const shape = checkedShape(given, 'The shape')
  if (shape.form !== 'tree') throw new TypeError('Expected the shape of a collection')
  const build = fromItems(shape.kind, options)
  const keys = shape.key && { order: orderOf(shape.ord!), codec: shape.key }
  const values = shape.value?.form === 'value' ? shape.value.codec : null
  const decode = (input: unknown, path: Path) => {
    const decoded = build(decodeList(shape.kind, keys, values, input, path))
    const reason = shape.check?.(decoded)
    if (reason !== undefined) throw fault(path, reason, input)
    return asState(given, decoded)
  }
  const encode = (collection: C) => {
    const items: O[] = []
    eachEntry(collection, shape.kind, (key, value) => void items.push(encodeItem(key, value)))
    return items
  }
  const names = [shape.key, values].flatMap((codec) => (codec ? [codec.name] : []))
  return typeOf(`${name}<${names.join(', ')}>`, (input) => isState<C>(shape, input), decode, encode)
}

const stateCodec = <S, O>(
  name: string,
  shape: ShapeOf<S>,
  decode: (shape: ShapeOf<S>, input: unknown, path: Path) => NoInfer<S>,
  encode: (shape: ShapeOf<S>, state: S) => O,
): t.Type<S, O> => typeOf(name, (input) => isState(shape, input), decode.bind(null, shape), encode.bind(null, shape))

/** Refuses a shape, which the `Shape` functions would take in place of a codec. */
const valuesOf = <A>(value: ValueCodec<A>): ValueCodec<A> => (codecOf(value, 'The values'), value)

const pairs =
  <K, OK, A, OA>(keys: t.Type<K, OK>, values: t.Type<A, OA>) =>
  (key: K, value: A): Entry<OK, OA> => [keys.encode(key), values.encode(value)]

/**
 * O(n log n) to decode, O(n) to encode. A codec between a map and an array of `[key, value]` pairs. It writes the pairs
 * in key order, and reads them in any order. A repeated key is an error.
 *
 * @example
 * const Prices = Codec.btree(Order.string, t.string, t.number)
 * const decoded = Prices.decode([['tea', 3], ['cake', 5]])
 * assert.deepStrictEqual(pipe(decoded, E.map(Prices.encode)), E.right([['cake', 5], ['tea', 3]]))
 * assert.ok(E.isLeft(Prices.decode([['tea', 3], ['tea', 4]])))
 *
 * @category collections
 */
export const btree = <K, OK, A, OA>(
  O: Ord<NoInfer<K>>,
  key: t.Type<K, OK>,
  value: t.Type<A, OA>,
  options?: Options,
): t.Type<BTree<K, A>, ReadonlyArray<Entry<OK, OA>>> =>
  listOf('BTree', Shapes.btree(O, key, valuesOf(value)), pairs(key, value), options)

/**
 * O(n log n) to decode, O(n) to encode. Like {@link btree}, but an empty array is an error.
 *
 * @example
 * assert.ok(E.isLeft(Codec.nonEmpty(Order.string, t.string, t.number).decode([])))
 *
 * @category collections
 */
export const nonEmpty = <K, OK, A, OA>(
  O: Ord<NoInfer<K>>,
  key: t.Type<K, OK>,
  value: t.Type<A, OA>,
  options?: Options,
): t.Type<NonEmptyBTree<K, A>, ReadonlyArray<Entry<OK, OA>>> =>
  listOf('NonEmptyBTree', Shapes.nonEmpty(O, key, valuesOf(value)), pairs(key, value), options)

/**
 * O(n log n) to decode, O(n) to encode. A codec between a set and an array of its elements. A repeated element is an
 * error.
 *
 * @example
 * const Tags = Codec.set(Order.string, t.string)
 * assert.deepStrictEqual(pipe(Tags.decode(['sale', 'new']), E.map(Tags.encode)), E.right(['new', 'sale']))
 *
 * @category collections
 */
export const set = <K, OK>(
  O: Ord<NoInfer<K>>,
  key: t.Type<K, OK>,
  options?: Options,
): t.Type<BTreeSet<K>, ReadonlyArray<OK>> =>
  listOf('BTreeSet', Shapes.set(O, key), (item: K) => key.encode(item), options)

/**
 * O(n log n) to decode, O(n) to encode. A codec between a multimap and an array of `[key, value]` pairs. Pairs with
 * equal keys keep their order.
 *
 * @example
 * const Visits = Codec.multiMap(Order.string, t.string, t.number)
 * const decoded = Visits.decode([['shop', 2], ['home', 9], ['shop', 1]])
 * assert.deepStrictEqual(pipe(decoded, E.map(Visits.encode)), E.right([['home', 9], ['shop', 2], ['shop', 1]]))
 *
 * @category collections
 */
export const multiMap = <K, OK, A, OA>(
  O: Ord<NoInfer<K>>,
  key: t.Type<K, OK>,
  value: t.Type<A, OA>,
  options?: Options,
): t.Type<BTreeMultiMap<K, A>, ReadonlyArray<Entry<OK, OA>>> =>
  listOf('BTreeMultiMap', Shapes.multiMap(O, key, valuesOf(value)), pairs(key, value), options)

/**
 * O(n). A codec between a sequence and an array.
 *
 * @example
 * assert.deepStrictEqual(Codec.seq(t.string).encode(BTreeSeq.fromReadonlyArray(['b', 'a'])), ['b', 'a'])
 *
 * @category collections
 */
export const seq = <A, OA>(value: t.Type<A, OA>, options?: Options): t.Type<BTreeSeq<A>, ReadonlyArray<OA>> =>
  listOf('BTreeSeq', Shapes.seq(valuesOf(value)), (_, item: A) => value.encode(item), options)

/**
 * O(n log n) to decode, O(n) to encode. A codec of a `Patch`, which checks and converts its keys and values. It reads
 * the changes in any order. Two changes to the same key are an error.
 *
 * @example
 * const Changes = Codec.patch(Order.string, t.string, t.number)
 * const patch = Patch.diff(Order.string)(BT.singleton('tea', 4))(BT.singleton('tea', 3))
 * assert.deepStrictEqual(Changes.decode(JSON.parse(JSON.stringify(Changes.encode(patch)))), E.right(patch))
 *
 * @category collections
 */
export const patch = <K, OK, A, OA>(
  O: Ord<NoInfer<K>>,
  key: t.Type<K, OK>,
  value: t.Type<A, OA>,
): t.Type<Patch<K, A>, Patch<OK, OA>> => {
  const keys = { order: erased(orderOf(O)), codec: key }
  codecOf(key, 'The keys')
  const values = valuesOf(value)
  return typeOf(
    `Patch<${key.name}, ${value.name}>`,
    (input) => isPatch(keys, values, input),
    (input, path) => decodePatch(keys, values, input, path),
    (changes) => encodePatch(key, value, changes),
  )
}

/**
 * O(input). A codec for a state that was passed directly to `JSON.stringify` or `structuredClone`. Decoding checks the
 * structure of each tree, the order of its keys, and every key and value. Nodes that are shared in the input stay
 * shared.
 *
 * @example
 * const Prices = Codec.plain(Shape.btree(Order.string, t.string, t.number))
 * const tree = BT.singleton('tea', 3)
 * assert.deepStrictEqual(Prices.decode(JSON.parse(JSON.stringify(tree))), E.right(tree))
 * assert.ok(E.isLeft(Prices.decode(BT.singleton('tea', 'three'))))
 *
 * @category states
 */
export const plain = <S>(shape: Shape<S>): t.Type<S, unknown> =>
  stateCodec('Plain', checkedShape(shape, 'The argument of Codec.plain'), decodePlain, encodePlain)

/**
 * O(distinct nodes). A codec for an undo history, or any other state that holds several versions. It writes each node
 * and each value object once, and the decoded versions share them again.
 *
 * @example
 * const Versions = Codec.shared(Shape.array(Shape.btree(Order.number, t.number, t.string)))
 * const first = BT.fromValues(Order.number, Number)(Array.from({ length: 1000 }, (_, i) => String(i)))
 * const text = JSON.stringify(Versions.encode([first, BT.upsertAt(Order.number)(7, 'new', first)]))
 * const decoded = Versions.decode(JSON.parse(text))
 * assert.ok(E.isRight(decoded) && Debug.sharing(decoded.right[0], decoded.right[1]).shared > 0)
 *
 * @category states
 */
export const shared = <S>(shape: Shape<S>): t.Type<S, Shared> =>
  stateCodec('Shared', checkedShape(shape, 'The argument of Codec.shared'), decodeShared, encodeShared)
