// A stable sort of keys, for bulk loads. Keys of the tuned orders are sorted by their bits, 32 at a time from the most
// significant, and need a comparison only among the few that are left tied.
import { bigints, dates } from '../node/bigintsAndDates.js'
import { compare, numbers, strings, type Order } from '../node/order.js'

/** Below this many keys, comparing is cheaper than counting. */
const FEW = 40
/** Below this many keys, inserting is cheaper than merging. */
const VERY_FEW = 8

interface Sorting<K> {
  readonly order: Order<K>
  readonly keys: readonly K[]
  /** Positions in `keys`. This is what gets sorted. */
  readonly positions: Uint32Array
  readonly spare: Uint32Array
}

const mergeSort = <K>(sorting: Sorting<K>, from: number, to: number): void => {
  const { order, keys, positions, spare } = sorting
  if (to - from <= VERY_FEW) {
    for (let next = from + 1; next < to; next++) {
      const position = positions[next]
      let at = next
      for (; at > from && compare(order, keys[positions[at - 1]], keys[position]) > 0; at--)
        positions[at] = positions[at - 1]
      positions[at] = position
    }
    return
  }
  const middle = (from + to) >>> 1
  mergeSort(sorting, from, middle)
  mergeSort(sorting, middle, to)
  if (compare(order, keys[positions[middle - 1]], keys[positions[middle]]) <= 0) return
  for (let at = from; at < middle; at++) spare[at] = positions[at]
  for (let low = from, high = middle, at = from; low < middle; at++) {
    const takesHigh = high < to && compare(order, keys[spare[low]], keys[positions[high]]) > 0
    positions[at] = takesHigh ? positions[high++] : spare[low++]
  }
}

/** Writes the word at a depth of each key of a run to `words`, by position. False if the keys have no such word. */
type ReadWords = <K>(sorting: Sorting<K>, from: number, to: number, depth: number, words: Uint32Array) => boolean

const textWords: ReadWords = ({ keys, positions }, from, to, depth, words) => {
  const at = depth * 2
  let found = false
  for (let index = from; index < to; index++) {
    const key = keys[positions[index]] as string
    found ||= at < key.length
    words[positions[index]] =
      (at < key.length ? key.charCodeAt(at) << 16 : 0) | (at + 1 < key.length ? key.charCodeAt(at + 1) : 0)
  }
  return found
}

/** A double's bits sort as it does once a negative one is inverted and any other has its sign bit set. */
const numberWords: ReadWords = ({ keys, positions }, from, to, depth, words) => {
  if (depth > 1) return false
  const bits = new DataView(new ArrayBuffer(8))
  for (let index = from; index < to; index++) {
    // Adding zero turns -0 into 0.
    const key = Number(keys[positions[index]]) + 0
    bits.setFloat64(0, key)
    const word = bits.getUint32(depth * 4)
    words[positions[index]] = key !== key ? -1 : key < 0 ? ~word : depth === 0 ? word | (1 << 31) : word
  }
  return true
}

/** Sorts a run by its words, a byte at a time from the lowest, skipping the bytes in which all of them agree. */
const radixSort = <K>(
  { positions, spare }: Sorting<K>,
  from: number,
  to: number,
  words: Uint32Array,
  starts: Uint32Array,
): void => {
  let varying = 0
  for (let index = from; index < to; index++) varying |= words[positions[index]] ^ words[positions[from]]
  for (let shift = 0; shift < 32; shift += 8) {
    if (((varying >>> shift) & 255) === 0) continue
    starts.fill(0)
    for (let index = from; index < to; index++) starts[(words[(spare[index] = positions[index])] >>> shift) & 255]++
    for (let byte = 0, start = from; byte < 256; byte++) {
      const count = starts[byte]
      starts[byte] = start
      start += count
    }
    for (let index = from; index < to; index++)
      positions[starts[(words[spare[index]] >>> shift) & 255]++] = spare[index]
  }
}

const sortByWords = <K>(sorting: Sorting<K>, readWords: ReadWords): void => {
  const { positions } = sorting
  const words = new Uint32Array(positions.length)
  const starts = new Uint32Array(256)
  // A list of work instead of recursion, since long texts may tie for thousands of words.
  const runs = [{ from: 0, to: positions.length, depth: 0 }]
  for (let run = runs.pop(); run !== undefined; run = runs.pop()) {
    const { from, to, depth } = run
    if (!readWords(sorting, from, to, depth, words)) {
      mergeSort(sorting, from, to)
      continue
    }
    radixSort(sorting, from, to, words, starts)
    for (let start = from, end = from; start < to; start = end) {
      while (end < to && words[positions[end]] === words[positions[start]]) end++
      if (end - start >= FEW) runs.push({ from: start, to: end, depth: depth + 1 })
      else if (end - start > 1) mergeSort(sorting, start, end)
    }
  }
}

const wordsOf = <K>(order: Order<K>): ReadWords | undefined =>
  order === strings ? textWords : order === numbers || order === bigints || order === dates ? numberWords : undefined

const sortAll = <K>(sorting: Sorting<K>): void => {
  const { order, keys } = sorting
  const [readWords, parts] = keys.length < FEW ? [] : [wordsOf(order), order._keySpace?.parts]
  if (readWords) sortByWords(sorting, readWords)
  else if (parts?.every(wordsOf)) {
    // Each pass is stable, so the last one decides, and leaves its ties to those before it.
    for (let at = parts.length - 1; at >= 0; at--) {
      sortAll({ ...sorting, order: parts[at], keys: keys.map((key) => (key as readonly unknown[])[at]) })
    }
  } else mergeSort(sorting, 0, keys.length)
}

/** The positions of the keys, in ascending order of key, and of position among equal keys. */
export const sortedPositions = <K>(order: Order<K>, keys: readonly K[]): Uint32Array => {
  const positions = new Uint32Array(keys.length)
  for (let index = 0; index < keys.length; index++) positions[index] = index
  sortAll({ order, keys, positions, spare: new Uint32Array(keys.length) })
  return positions
}
