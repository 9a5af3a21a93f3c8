// Where the opaque public types and the core's `Tree` meet, and where what a user passes is checked. Keys and values
// keep their types both ways, so the compiler checks each body against its signature.
import type { Either, Right } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { Equals } from '../base/equals.js'
import { describe } from '../base/describe.js'
import { none, some } from '../base/fp.js'
import { assertAscending } from '../core/node/misorder.js'
import { ABSENT, FORMAT, isKind, keyAt, valueAt, type Absent, type Kind, type Tree } from '../core/node/node.js'
import { assertPlace, type Order } from '../core/node/order.js'
import type { Spot } from '../core/read/find.js'
import type { Collection, Entry, KeyAfter } from './types.js'

/** The public type of a kind: `Boxed<'BTree', K, A>` is a `BTree<K, A>`, and `Boxed<'BTreeSet', K, undefined>` a set. */
export interface Boxed<T extends Kind, K, A> extends Collection<K, A> {
  readonly _tag: T
}

const refuse = (value: unknown, expected: string): never => {
  const { _tag, format, root }: Partial<Tree> = value ?? {}
  if (!isKind(_tag) || !root) throw new TypeError(`Expected a ${expected}, but got ${describe(value)}`)
  if (format === FORMAT) throw new TypeError(`Expected a ${expected}, but got a ${_tag}`)
  throw new TypeError(`This ${_tag} has format ${describe(format)}, but this release reads only format ${FORMAT}`)
}

/** The tree behind a collection of the given kind, whose type hides it: hence the cast. Anything else is a `TypeError`. */
export const unbox = <T extends Kind, K, A>(collection: Boxed<NoInfer<T>, K, A>, kind: T): Tree<K, A> => {
  const tree = collection as Collection<K, A> as Tree<K, A> | undefined
  return tree?._tag === kind && tree.format === FORMAT ? tree : refuse(collection, kind)
}

/** `unbox` for a collection of any kind. */
export const unboxAny = <K, A>(collection: Collection<K, A>): Tree<K, A> =>
  isKind(collection?._tag)
    ? unbox(collection, collection._tag)
    : refuse(collection, 'BTree, BTreeSet, BTreeMultiMap or BTreeSeq')

/** `singleton` takes no `Ord`, so its key is checked when it first meets one. */
export const assertLoneKey = <K>(order: Order<K>, tree: Tree<K>): void => {
  if (tree.size === 1) assertPlace(order, keyAt(tree.root, 0))
}

/** `unbox` for a use that compares keys. */
export const unboxOrdered = <T extends Kind, K, A>(
  order: Order<NoInfer<K>>,
  collection: Boxed<NoInfer<T>, K, A>,
  kind: T,
): Tree<K, A> => {
  const tree = unbox(collection, kind)
  assertLoneKey(order, tree)
  return tree
}

/** `unboxOrdered` for an edit, or a use of two trees, where the wrong `Ord` would give a broken tree and no sign. */
export const unboxChecked = <T extends Kind, K, A>(
  order: Order<NoInfer<K>>,
  collection: Boxed<NoInfer<T>, K, A>,
  kind: T,
): Tree<K, A> => {
  const tree = unboxOrdered(order, collection, kind)
  if (tree.size > 1) assertAscending(order, tree)
  return tree
}

/** The public face of a tree. The core's type does not tell the kinds apart, so the cast takes the caller's. */
export const box = <K, A, T extends Kind = 'BTree'>(tree: Tree<K, A>): Boxed<T, NoInfer<K>, NoInfer<A>> =>
  tree as Collection<K, A> as Boxed<T, K, A>

/** An `Ord`, as the core takes it. Anything else is a `TypeError`. */
export const orderOf = <K>(O: Order<K>): Order<K> => {
  if (typeof O?.compare !== 'function') throw new TypeError(`Expected an Ord, but got ${describe(O)}`)
  return O
}

/** A function of an `Ord`, which is checked at once. */
export const ordered =
  <K, R>(f: (order: Order<K>) => R) =>
  (O: Order<K>): R =>
    f(orderOf(O))

/** `KeyAfter` contains both types of key, but is conditional, and so the compiler cannot see that: hence the cast. */
export const keysAfter = <Had, Given, K, A>(tree: Tree<Had | Given, A>): Tree<KeyAfter<Had, Given, K>, A> =>
  tree as Tree<KeyAfter<Had, Given, K>, A>

export const entryAt = <K, A>({ leaf, slot }: Spot<K, A>): Entry<K, A> => [keyAt(leaf, slot), valueAt(leaf, slot)]

export const optionalEntry = <K, A>(spot: Spot<K, A> | undefined): Option<Entry<K, A>> =>
  spot === undefined ? none : some(entryAt(spot))

/** `none` for `ABSENT`. */
export const optional = <A>(value: A | Absent): Option<A> => (value === ABSENT ? none : some(value))

/** What a user's callback gave, with `ABSENT` for `none`. Anything but an `Option` is a `TypeError`. */
export const orAbsent = <A>(option: Option<A>): A | Absent => {
  if (option?._tag === 'Some') return option.value
  if (option?._tag === 'None') return ABSENT
  throw new TypeError(`Expected the callback to give an Option, but got ${describe(option)}`)
}

/** Whether what a user's callback gave is a `Right`. Anything but an `Either` is a `TypeError`. */
export const isRight = <E, A>(either: Either<E, A>): either is Right<A> => {
  if (either?._tag === 'Right' || either?._tag === 'Left') return either._tag === 'Right'
  throw new TypeError(`Expected the callback to give an Either, but got ${describe(either)}`)
}

/** An `Eq`, as the core takes it. Anything else is a `TypeError`. */
export const equalsOf = <A>(E: Eq<A>): Equals<A> => {
  if (typeof E?.equals !== 'function') throw new TypeError(`Expected an Eq, but got ${describe(E)}`)
  return (first, second) => E.equals(first, second)
}
