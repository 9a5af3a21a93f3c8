// Compares two trees of step ids that share no nodes with each other, but may share many with trees seen before.
import type { BTree } from '../BTree/index.js'
import { cachedFold, keysOf, unboxAny, valueAt, type Node } from '../internal/storedNodes.js'

/** Random, so that no input can be built to collide. Two different trees have one checksum with odds of 1 in 2^52. */
const SEEDS = /*#__PURE__*/ [0, 1].map(() => (Math.random() * 2 ** 32) | 0)

const mix = (hash: number, word: number): number => {
  hash = Math.imul(hash ^ word, 0x85ebca6b)
  hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35)
  return hash ^ (hash >>> 13)
}

/** `NaN`, which equals no checksum, unless the value is a whole number or `null`. */
export const hashOf = (id: number, value: unknown): number => {
  const number = value === null ? 0 : typeof value === 'number' && Number.isSafeInteger(value) ? value + 1 : NaN
  if (!(number > 0 || value === null)) return NaN
  const half = (seed: number) => mix(mix(mix(mix(seed, id), id / 2 ** 32), number), number / 2 ** 32) >>> 6
  return half(SEEDS[0]) * 2 ** 26 + half(SEEDS[1])
}

export const sumOf = (hashes: readonly number[]): number => hashes.reduce((sum, hash) => (sum + hash) % 2 ** 52, 0)

const checksum = /*#__PURE__*/ cachedFold(
  (leaf: Node<number>) => sumOf(keysOf(leaf)!.map((id, slot) => hashOf(id, valueAt(leaf, slot)))),
  sumOf,
)

/** O(nodes that are new). */
export const haveEqualEntries = (first: BTree<number, unknown>, second: BTree<number, unknown>): boolean =>
  first.size === second.size && checksum(unboxAny(first)) === checksum(unboxAny(second))
