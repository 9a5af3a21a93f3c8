// The one place where the opaque public types and the core's `Tree` are cast into each other.
import type { Equals } from '../core/pair/compare.js'
import { describe } from '../base/describe.js'
import type { Spot } from '../core/read/find.js'
import { ABSENT, FORMAT, isKind, keyAt, valueAt, type Kind, type Tree } from '../core/node/node.js'
import { assertPlace, type Order } from '../core/node/order.js'
import type { Either, Right } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import { none, some } from '../base/fp.js'
import type { Collection, Entry } from './types.js'

type AnyCollection = Collection<unknown, unknown>

const refuse = (value: unknown, expected: string): never => {
  const { _tag, format, root } = (value ?? {}) as Partial<Tree>
  if (!isKind(_tag) || !root) throw new TypeError(`Expected a ${expected}, but got ${describe(value)}`)
  if (format === FORMAT) throw new TypeError(`Expected a ${expected}, but got a ${_tag}`)
  throw new TypeError(`This ${_tag} has format ${describe(format)}, but this release reads only format ${FORMAT}`)
}

/** The tree behind a collection of the given kind. Anything else is a `TypeError`. */
export const unbox = (collection: AnyCollection, kind: Kind): Tree => {
  const tree = collection as Tree | undefined
  return tree?._tag === kind && tree.format === FORMAT ? tree : refuse(collection, kind)
}

/** `unbox` for a collection of any kind. */
export const unboxAny = (collection: AnyCollection): Tree =>
  isKind(collection?._tag)
    ? unbox(collection, collection._tag)
    : refuse(collection, 'BTree, BTreeSet, BTreeMultiMap or BTreeSeq')

/** `unbox` for a use that compares keys. `singleton` takes no `Ord`, so its key is checked when it first meets one. */
export const unboxOrdered = (order: Order, collection: AnyCollection, kind: Kind): Tree => {
  const tree = unbox(collection, kind)
  if (tree.size === 1) assertPlace(order, keyAt(tree.root, 0))
  return tree
}

/** The public face of a tree, of whichever type the caller's signature promises. */
export const box = (tree: Tree): never => tree as never

/** An `Ord`, as the core takes it. Anything else is a `TypeError`. */
export const orderOf = <K>(O: { readonly compare: (first: K, second: K) => number }): Order => {
  if (typeof O?.compare !== 'function') throw new TypeError(`Expected an Ord, but got ${describe(O)}`)
  return O as Order
}

/** A key, value or callback that passed through the untyped core, as the type that the caller's signature promises. */
export const typed = (value: unknown): never => value as never

export const entryAt = <K, A>({ leaf, slot }: Spot): Entry<K, A> => [keyAt(leaf, slot) as K, valueAt(leaf, slot) as A]

export const optionalEntry = <K, A>(spot: Spot | undefined): Option<Entry<K, A>> =>
  spot === undefined ? none : some(entryAt(spot))

/** `none` for `ABSENT`. */
export const optional = <A>(value: unknown): Option<A> => (value === ABSENT ? none : some(value as A))

/** What a user's callback gave, with `ABSENT` for `none`. Anything but an `Option` is a `TypeError`. */
export const orAbsent = (option: Option<unknown>): unknown => {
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
export const equalsOf = <A>(E: Eq<A>): Equals => {
  if (typeof E?.equals !== 'function') throw new TypeError(`Expected an Eq, but got ${describe(E)}`)
  return (first, second) => E.equals(first as A, second as A)
}
