// What all collections do alike by position. Here and in the files beside this one, each function takes a kind of
// collection and gives the public function for it, of the type that the caller declares.
import type { Option } from 'fp-ts/Option'
import { changeAt, insertAt } from '../../core/write/edit.js'
import { isIndex, locate, type Spot } from '../../core/read/find.js'
import { collect } from '../../core/read/fold.js'
import { iterate, type Part } from '../../core/read/iterate.js'
import * as load from '../../core/write/load.js'
import { ABSENT, emptyTree, keyAt, valueAt, type Header, type Kind, type Tree } from '../../core/node/node.js'
import { defaultHeader, packing, type Options } from '../../core/node/widths.js'
import { clamp } from '../../core/read/range.js'
import { slice } from '../../core/write/slice.js'
import { box, typed, unbox } from '../boundary.js'
import { none, some } from '../../base/fp.js'
import type { Collection } from '../types.js'

export type Any = Collection<unknown, unknown>

/** What a collection is a collection of. */
export const partOf = (kind: Kind): Part => (kind === 'BTreeSet' ? 'keys' : kind === 'BTreeSeq' ? 'values' : 'entries')

const element = (kind: Kind, key: unknown, value: unknown): unknown =>
  kind === 'BTreeSet' ? key : kind === 'BTreeSeq' ? value : [key, value]

const elementAt = (kind: Kind, { leaf, slot }: Spot): unknown => element(kind, keyAt(leaf, slot), valueAt(leaf, slot))

export const optionalElement = (kind: Kind, spot: Spot | undefined): Option<never> =>
  spot ? some(typed(elementAt(kind, spot))) : none

/** A function of one collection. */
export const opening = (kind: Kind, f: (tree: Tree) => unknown): never =>
  typed((collection: Any) => f(unbox(collection, kind)))

export const emptyWith = (kind: Kind): never =>
  typed((options?: Options) => emptyTree(packing(defaultHeader(kind), options)))

export const empty = (kind: Kind): never => box(emptyTree(defaultHeader(kind)))

export const single = (header: Header, key: unknown, value: unknown): never =>
  box(insertAt(emptyTree(header), 0, key, value))

export const repack = (kind: Kind): never =>
  typed((options?: Options) => opening(kind, (tree) => load.repack(tree, packing(tree, options))))

export const size = (kind: Kind): never => opening(kind, (tree) => tree.size)

export const isEmpty = (kind: Kind): never => opening(kind, (tree) => tree.size === 0)

export const at = (kind: Kind): never =>
  typed((index: number) => opening(kind, (tree) => optionalElement(kind, locate(tree, index))))

type End = 'first' | 'last'

const indexAt = (tree: Tree, end: End): number => (end === 'first' ? 0 : tree.size - 1)

export const peek = (kind: Kind, end: End): never =>
  opening(kind, (tree) => optionalElement(kind, locate(tree, indexAt(tree, end))))

export const pop = (kind: Kind, end: End): never =>
  opening(kind, (tree) => {
    const spot = locate(tree, indexAt(tree, end))
    return spot ? some([elementAt(kind, spot), changeAt(tree, indexAt(tree, end), ABSENT)]) : none
  })

/** `changeAt`, where the position may not exist. */
export const changed = (tree: Tree, index: number, value: unknown): Option<never> =>
  isIndex(tree, index) ? some(box(changeAt(tree, index, value))) : none

export const deleteAt = (kind: Kind): never =>
  typed((index: number) => opening(kind, (tree) => changed(tree, index, ABSENT)))

export const modifyAt = (kind: Kind): never =>
  typed((index: number, f: (value: unknown) => unknown) =>
    opening(kind, (tree) => {
      const spot = locate(tree, index)
      return spot ? changed(tree, index, f(valueAt(spot.leaf, spot.slot))) : none
    }),
  )

const cutting =
  (cut: (tree: Tree, count: number) => unknown) =>
  (kind: Kind): never =>
    typed((count: number) => opening(kind, (tree) => cut(tree, clamp(tree, count))))

export const takeLeft = /*#__PURE__*/ cutting((tree, count) => slice(tree, 0, count))

export const takeRight = /*#__PURE__*/ cutting((tree, count) => slice(tree, tree.size - count, tree.size))

export const dropLeft = /*#__PURE__*/ cutting((tree, count) => slice(tree, count, tree.size))

export const dropRight = /*#__PURE__*/ cutting((tree, count) => slice(tree, 0, tree.size - count))

export const splitAt = /*#__PURE__*/ cutting((tree, count) => [slice(tree, 0, count), slice(tree, count, tree.size)])

export const iterable = (kind: Kind, direction: 'forward' | 'reverse'): never =>
  opening(kind, (tree) => iterate(tree, partOf(kind), 0, tree.size, direction === 'reverse'))

export const toArray = (kind: Kind): never =>
  opening(kind, (tree) => collect(tree, (key, value) => element(kind, key, value)))
