/**
 * io-ts codecs: collections as ordinary arrays, states as they stand, and states with all their sharing. Decoding never
 * throws, never gives a broken tree, and reports ten errors at most. This module needs `io-ts`.
 *
 * @module
 */
import type { Ord } from 'fp-ts/Ord'
import type * as t from 'io-ts'
import type { Any } from '../internal/anyCollection.js'
import { fromItems, type Options } from '../internal/entryLists.js'
import { erased, orderOf } from '../internal/keyOrder.js'
import type { Kind } from '../internal/storedNodes.js'
import type { BTree, BTreeMultiMap, BTreeSeq, BTreeSet, Entry, NonEmptyBTree } from '../internal/types.js'
import type { Patch } from '../Patch/index.js'
import { codecOf, descriptorOf, type Descriptor } from '../Shape/private.js'
import type { Shape, ValueCodec } from '../Shape/index.js'
import { fault } from '../base/fault.js'
import type { Path } from '../base/path.js'
import * as Shapes from '../Shape/index.js'
import { compile } from '../saving/index.js'
import { decodeList, decodePatch, encodeList, encodePatch, isPatch, type Keys } from './lists.js'
import { decodePlain, encodePlain, isState } from './plain.js'
import { decodeShared, encodeShared, type Shared } from './shared.js'
import { typeOf } from './type.js'

export type { Options }
export type { BTree, BTreeMultiMap, BTreeSeq, BTreeSet, Entry, NonEmptyBTree } from '../internal/types.js'
export type { Shape } from '../Shape/index.js'
export type { Shared }

const recognises = (shape: Descriptor) => (input: unknown) => isState(compile(shape, true), input)

const listOf = <C extends Any, O>(name: string, shape: unknown, options: Options | undefined): t.Type<C, O> => {
  const tree = descriptorOf(shape, 'The shape') as Descriptor & { readonly form: 'tree'; readonly kind: Kind }
  const build = fromItems(tree.kind, options)
  const keys: Keys | null = tree.key && { order: orderOf(tree.ord!), codec: tree.key }
  const values = tree.value && (tree.value as { readonly codec: ValueCodec<unknown> }).codec
  const decode = (input: unknown, path: Path) => {
    const decoded = build(decodeList(tree.kind, keys, values, input, path))
    const reason = tree.check?.(decoded)
    if (reason !== undefined) throw fault(path, reason, input)
    return decoded
  }
  const names = [tree.key, values].flatMap((codec) => (codec ? [codec.name] : []))
  const encode = (collection: C) => encodeList(tree.kind, keys, values, collection) as O
  return typeOf(`${name}<${names.join(', ')}>`, recognises(tree), decode, encode)
}

const valuesOf = <A>(value: ValueCodec<A>) => codecOf(value, 'The values')

/**
 * O(n log n) to decode, O(n) to encode. A map as `[key, value]` pairs. They are written in ascending order and read in
 * any, and a repeated key is an error.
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
): t.Type<BTree<K, A>, ReadonlyArray<Entry<OK, OA>>> => listOf('BTree', Shapes.btree(O, key, valuesOf(value)), options)

/**
 * O(n log n) to decode, O(n) to encode. As `btree`, for one pair or more.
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
  listOf('NonEmptyBTree', Shapes.nonEmpty(O, key, valuesOf(value)), options)

/**
 * O(n log n) to decode, O(n) to encode. A set as an array of its elements. A repeated one is an error.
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
): t.Type<BTreeSet<K>, ReadonlyArray<OK>> => listOf('BTreeSet', Shapes.set(O, key), options)

/**
 * O(n log n) to decode, O(n) to encode. A multimap as `[key, value]` pairs. Those of equal keys keep their order.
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
  listOf('BTreeMultiMap', Shapes.multiMap(O, key, valuesOf(value)), options)

/**
 * O(n). A sequence as an array.
 *
 * @example
 * assert.deepStrictEqual(Codec.seq(t.string).encode(BTreeSeq.fromReadonlyArray(['b', 'a'])), ['b', 'a'])
 *
 * @category collections
 */
export const seq = <A, OA>(value: t.Type<A, OA>, options?: Options): t.Type<BTreeSeq<A>, ReadonlyArray<OA>> =>
  listOf('BTreeSeq', Shapes.seq(valuesOf(value)), options)

/**
 * O(n log n) to decode, O(n) to encode. A patch, with its keys and values encoded. Its changes are read in any order,
 * and two of one key are an error.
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
  const keys = { order: erased(orderOf(O)), codec: codecOf(key, 'The keys') }
  const values = valuesOf(value)
  return typeOf(
    `Patch<${key.name}, ${value.name}>`,
    (input) => isPatch(keys, values, input),
    (input, path) => decodePatch(keys, values, input, path),
    (changes) => encodePatch(keys, values, changes) as unknown as Patch<OK, OA>,
  )
}

/**
 * O(input). Checks a state that was stringified or cloned as it stood: its structure, the order of its keys, and each
 * key and value. Nodes that the input shares stay shared.
 *
 * @example
 * const Prices = Codec.plain(Shape.btree(Order.string, t.string, t.number))
 * const tree = BT.singleton('tea', 3)
 * assert.deepStrictEqual(Prices.decode(JSON.parse(JSON.stringify(tree))), E.right(tree))
 * assert.ok(E.isLeft(Prices.decode(BT.singleton('tea', 'three'))))
 *
 * @category states
 */
export const plain = <S>(shape: Shape<S>): t.Type<S, unknown> => {
  const descriptor = descriptorOf(shape, 'The argument of Codec.plain')
  return typeOf(
    'Plain',
    recognises(descriptor),
    (input, path) => decodePlain(descriptor, input, path),
    (state) => encodePlain(compile(descriptor, true), state),
  )
}

/**
 * O(distinct nodes). A state with all its sharing: each node and each value object is written once, and is one object
 * again after decoding.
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
export const shared = <S>(shape: Shape<S>): t.Type<S, Shared> => {
  const descriptor = descriptorOf(shape, 'The argument of Codec.shared')
  return typeOf(
    'Shared',
    recognises(descriptor),
    (input, path) => decodeShared(descriptor, input, path),
    (state) => encodeShared(compile(descriptor, true), state),
  )
}
