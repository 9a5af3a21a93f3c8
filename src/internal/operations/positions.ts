// What all collections do alike by position. Here and in the files beside this one, each function takes a kind of
// collection and gives the public function for it, which the compiler holds against the signature that it is given.
import type { Option } from 'fp-ts/Option'
import { none, some } from '../../base/fp.js'
import {
  ABSENT,
  emptyTree,
  keyAt,
  valueAt,
  type Absent,
  type Header,
  type Kind,
  type Tree,
} from '../../core/node/node.js'
import { defaultHeader, packing, type Options } from '../../core/node/widths.js'
import { isIndex, locate, type Spot } from '../../core/read/find.js'
import { collect } from '../../core/read/fold.js'
import { iterate, type Parts } from '../../core/read/iterate.js'
import { clamp } from '../../core/read/range.js'
import { changeAt, insertAt } from '../../core/write/edit.js'
import * as load from '../../core/write/load.js'
import { slice } from '../../core/write/slice.js'
import { truncate } from '../../core/write/truncate.js'
import { box, unbox, type Boxed } from '../boundary.js'

/** What each kind is a collection of. */
export const PART = { BTree: 'entries', BTreeMultiMap: 'entries', BTreeSet: 'keys', BTreeSeq: 'values' } as const

export type Element<T extends Kind, K, A> = Parts<K, A>[(typeof PART)[T]]

const PICK: { readonly [P in keyof Parts<unknown, unknown>]: <K, A>(key: K, value: A) => Parts<K, A>[P] } = {
  entries: (key, value) => [key, value],
  keys: (key) => key,
  values: (_, value) => value,
}

const elementAt = <T extends Kind, K, A>(kind: T, { leaf, slot }: Spot<K, A>): Element<T, K, A> =>
  PICK[PART[kind]](keyAt(leaf, slot), valueAt(leaf, slot))

export const optionalElement = <T extends Kind, K, A>(
  kind: T,
  spot: Spot<K, A> | undefined,
): Option<Element<T, K, A>> => (spot ? some(elementAt(kind, spot)) : none)

export const emptyWith =
  <T extends Kind>(kind: T) =>
  (options?: Options): Boxed<T, never, never> =>
    box(emptyTree(packing(defaultHeader(kind), options)))

export const empty = <T extends Kind>(kind: T): Boxed<T, never, never> => box(emptyTree(defaultHeader(kind)))

export const single = <K, A>(header: Header, key: K, value: A): Tree<K, A> =>
  insertAt<K, A>(emptyTree(header), 0, key, value)

export const repack =
  <T extends Kind>(kind: T) =>
  (options?: Options) =>
  <K, A>(collection: Boxed<T, K, A>): Boxed<T, K, A> => {
    const tree = unbox(collection, kind)
    return box(load.repack(tree, packing(tree, options)))
  }

export const size =
  <T extends Kind>(kind: T) =>
  <K, A>(collection: Boxed<T, K, A>): number =>
    unbox(collection, kind).size

export const isEmpty =
  <T extends Kind>(kind: T) =>
  <K, A>(collection: Boxed<T, K, A>): boolean =>
    unbox(collection, kind).size === 0

export const at =
  <T extends Kind>(kind: T) =>
  (index: number) =>
  <K, A>(collection: Boxed<T, K, A>): Option<Element<T, K, A>> =>
    optionalElement(kind, locate(unbox(collection, kind), index))

type End = 'first' | 'last'

const indexAt = (tree: Tree, end: End): number => (end === 'first' ? 0 : tree.size - 1)

export const peek =
  <T extends Kind>(kind: T, end: End) =>
  <K, A>(collection: Boxed<T, K, A>): Option<Element<T, K, A>> => {
    const tree = unbox(collection, kind)
    return optionalElement(kind, locate(tree, indexAt(tree, end)))
  }

export const pop =
  <T extends Kind>(kind: T, end: End) =>
  <K, A>(collection: Boxed<T, K, A>): Option<readonly [Element<T, K, A>, Boxed<T, K, A>]> => {
    const tree = unbox(collection, kind)
    const spot = locate(tree, indexAt(tree, end))
    return spot ? some([elementAt(kind, spot), box(changeAt<K, A>(tree, indexAt(tree, end), ABSENT))]) : none
  }

/** `changeAt`, where the position may not exist. */
export const changed = <T extends Kind, K, A>(
  tree: Tree<K, A>,
  index: number,
  value: NoInfer<A> | Absent,
): Option<Boxed<T, K, A>> => (isIndex(tree, index) ? some(box(changeAt(tree, index, value))) : none)

export const deleteAt =
  <T extends Kind>(kind: T) =>
  (index: number) =>
  <K, A>(collection: Boxed<T, K, A>): Option<Boxed<T, K, A>> =>
    changed(unbox(collection, kind), index, ABSENT)

export const modifyAt =
  <T extends Kind>(kind: T) =>
  <A>(index: number, f: (value: A) => A) =>
  <K>(collection: Boxed<T, K, A>): Option<Boxed<T, K, A>> => {
    const tree = unbox(collection, kind)
    const spot = locate(tree, index)
    return spot ? changed(tree, index, f(valueAt(spot.leaf, spot.slot))) : none
  }

const cutting =
  (cut: <K, A>(tree: Tree<K, A>, count: number) => Tree<K, A>) =>
  <T extends Kind>(kind: T) =>
  (count: number) =>
  <K, A>(collection: Boxed<T, K, A>): Boxed<T, K, A> => {
    const tree = unbox(collection, kind)
    return box(cut(tree, clamp(tree, count)))
  }

export const takeLeft = /*#__PURE__*/ cutting(truncate)

export const takeRight = /*#__PURE__*/ cutting((tree, count) => slice(tree, tree.size - count, tree.size))

export const dropLeft = /*#__PURE__*/ cutting((tree, count) => slice(tree, count, tree.size))

export const dropRight = /*#__PURE__*/ cutting((tree, count) => slice(tree, 0, tree.size - count))

export const splitAt =
  <T extends Kind>(kind: T) =>
  (count: number) =>
  <K, A>(collection: Boxed<T, K, A>): readonly [Boxed<T, K, A>, Boxed<T, K, A>] => [
    takeLeft(kind)(count)(collection),
    dropLeft(kind)(count)(collection),
  ]

export const iterable =
  <T extends Kind>(kind: T, direction: 'forward' | 'reverse') =>
  <K, A>(collection: Boxed<T, K, A>): Iterable<Element<T, K, A>> =>
    iterate(unbox(collection, kind), PART[kind], 0, collection.size, direction === 'reverse')

export const toArray =
  <T extends Kind>(kind: T) =>
  <K, A>(collection: Boxed<T, K, A>): ReadonlyArray<Element<T, K, A>> =>
    collect<K, A, Element<T, K, A>>(unbox(collection, kind), PICK[PART[kind]])

export const keys =
  <T extends Kind>(kind: T) =>
  <K, A>(collection: Boxed<T, K, A>): ReadonlyArray<K> =>
    collect(unbox(collection, kind), (key) => key)

export const values =
  <T extends Kind>(kind: T) =>
  <K, A>(collection: Boxed<T, K, A>): ReadonlyArray<A> =>
    collect(unbox(collection, kind), (_, value) => value)
