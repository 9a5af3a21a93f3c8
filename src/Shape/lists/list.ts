// Arrays and sequences behind one interface, so that each list algorithm is written once.
import type { Equals } from '../../base/equals.js'
import type { Span } from '../../base/span.js'
import type { Replacement } from '../../internal/anyCollection.js'

/** The positions `from` up to `to` of the old list are replaced by `start` up to `end` of the new one. */
export interface Splice extends Span {
  readonly start: number
  readonly end: number
}

/** Ascending replacements that do not overlap. */
export type Edits<A> = ReadonlyArray<Replacement<A>>

/** How to read lists of type `L`. */
export interface Lists<L, A> {
  readonly equalItems: Equals<A>
  readonly size: (list: L) => number
  readonly run: (list: L, span: Span) => readonly A[]
  /** For how many items, up to `most`, two lists are equal from `i` and `j` on, in the direction of `step`. */
  readonly stretch: (first: L, i: number, second: L, j: number, most: number, step: 1 | -1) => number
}

export const arraysOf = <A>(equals: Equals<A>): Lists<readonly A[], A> => ({
  equalItems: equals,
  size: (list) => list.length,
  run: (list, { from, to }) => list.slice(from, to),
  stretch(first, i, second, j, most, step) {
    let done = 0
    for (; done < most; done++) {
      const [a, b] = [first[i + done * step], second[j + done * step]]
      if (a !== b && !equals(a, b)) break
    }
    return done
  },
})

export const itemsOf = <L, A>({ run, size }: Lists<L, A>, list: L): readonly A[] =>
  run(list, { from: 0, to: size(list) })

export const editedArray = <A>(array: readonly A[], edits: Edits<A>): readonly A[] => {
  const result: A[] = []
  let passed = 0
  for (const { from, to, items } of [...edits, { from: array.length, to: array.length, items: [] }]) {
    for (; passed < from; passed++) result.push(array[passed])
    for (const item of items) result.push(item)
    passed = to
  }
  return result
}

/** About a leaf of a sequence. */
const CHUNK = 32

/** Reads a list by position. Neighbouring positions share one descent of a sequence. */
export const readerOf = <L, A>({ run, size }: Lists<L, A>, list: L): ((position: number) => A) => {
  let from = 0
  let chunk: readonly A[] = []
  return (position) => {
    if (position < from || position >= from + chunk.length) {
      from = position
      chunk = run(list, { from, to: Math.min(from + CHUNK, size(list)) })
    }
    return chunk[position - from]
  }
}

/** The one splice from the first difference between two lists to the last, or `undefined` if they are equal. */
export const changedSpan = <L, A>({ size, stretch }: Lists<L, A>, before: L, after: L): Splice | undefined => {
  const [oldSize, newSize] = [size(before), size(after)]
  const shorter = Math.min(oldSize, newSize)
  const head = stretch(before, 0, after, 0, shorter, 1)
  if (head === oldSize && head === newSize) return undefined
  const tail = stretch(before, oldSize - 1, after, newSize - 1, shorter - head, -1)
  return { from: head, to: oldSize - tail, start: head, end: newSize - tail }
}

/** How many items the splices remove and insert. */
export const widthOf = (splices: readonly Splice[]): number =>
  splices.reduce((sum, { from, to, start, end }) => sum + to - from + end - start, 0)

export const isInPlace = ({ from, to, start, end }: Splice): boolean => to - from === end - start
