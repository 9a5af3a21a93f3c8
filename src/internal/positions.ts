// A door for a collection whose owner keeps it in order, and so reads and edits it by position, without an `Ord`.
import { ABSENT, keyAt } from '../core/node/node.js'
import { defaultHeader, packing, type Options } from '../core/node/widths.js'
import * as find from '../core/read/find.js'
import { collect } from '../core/read/fold.js'
import { Builder } from '../core/write/builder.js'
import * as edit from '../core/write/edit.js'
import * as spans from '../core/write/slice.js'
import { box, unbox } from './boundary.js'
import type { BTree, BTreeSet, Entry } from './types.js'

const open = <K>(set: BTreeSet<K>) => unbox(set, 'BTreeSet')

export const fromAscending = <K>(elements: readonly K[], options: Options): BTreeSet<K> => {
  const packed = packing(defaultHeader('BTreeSet'), options)
  const builder = new Builder<K, undefined>(packed, packed.fill)
  for (const element of elements) builder.add(element, undefined)
  return box(builder.finish())
}

export const mapToArray = <K, B>(set: BTreeSet<K>, f: (element: K) => B): B[] => collect(open(set), f)

export const elementAt = <K>(set: BTreeSet<K>, position: number): K | undefined => {
  const spot = find.locate(open(set), position)
  return spot && keyAt(spot.leaf, spot.slot)
}

/** How many elements pass a test that the earlier ones pass and the later ones fail. */
export const countWhile = <K>(set: BTreeSet<K>, test: (element: K) => boolean): number =>
  find.countWhile(open(set), test)

export const insertAt = <K>(set: BTreeSet<K>, position: number, element: K): BTreeSet<K> =>
  box(edit.insertAt(open(set), position, element, undefined))

export const removeAt = <K>(set: BTreeSet<K>, position: number): BTreeSet<K> =>
  box(edit.changeAt(open(set), position, ABSENT))

export const slice = <K>(set: BTreeSet<K>, from: number, to: number): BTreeSet<K> =>
  box(spans.slice(open(set), from, to))

export const concat = <K>(first: BTreeSet<K>, second: BTreeSet<K>): BTreeSet<K> =>
  box(spans.join(open(first), open(second)))

/** The replacements must ascend, and must not overlap. */
export const replaceEntries = <K, A>(
  map: BTree<K, A>,
  replacements: ReadonlyArray<spans.Replacement<Entry<K, A>>>,
): BTree<K, A> => box(spans.replaceSpans(unbox(map, 'BTree'), replacements))
