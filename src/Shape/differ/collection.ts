// What the differs of collections have in common.
import type { Ord } from 'fp-ts/Ord'
import { assertOrder, entriesBetween, equalEntries, isCollection, type Any } from '../../internal/anyCollection.js'
import type { TreeShape } from '../descriptor.js'
import { atField, atKey, type Path } from '../../base/path.js'
import { fault, messageOf, unexpected } from '../../base/fault.js'
import type { Differ } from './differ.js'
import { hashCollection } from './hash.js'

export interface Basics<C> extends Pick<Differ, 'check' | 'equals' | 'hash'> {
  readonly open: (input: unknown, path?: Path) => C
}

const equalKeysUnder =
  (ord: Ord<unknown> | null) =>
  (first: unknown, second: unknown): boolean =>
    !ord?.compare(first, second)

/** `C` must be the type of the shape's kind. */
export const basicsOf = <C extends Any>({ kind, ord, check }: TreeShape, values: Differ): Basics<C> => {
  const equalKeys = equalKeysUnder(ord)
  const open = (input: unknown, path: Path = null): C => {
    if (!isCollection(input) || input._tag !== kind) throw unexpected(path, `a ${kind}`, input)
    try {
      if (ord !== null) assertOrder(ord, input)
    } catch (error) {
      throw fault(path, messageOf(error))
    }
    const reason = check?.(input)
    if (reason !== undefined) throw fault(path, reason)
    return input as C
  }
  return {
    open,
    check(state, path, isDeep) {
      const collection = open(state, path)
      if (!isDeep || values.isValue) return
      entriesBetween(collection, 0, collection.size).forEach(([key, value], at) =>
        values.check(value, ord ? atKey(path, key) : atField(path, at), true),
      )
    },
    equals: (first, second) => equalEntries(open(first), open(second), equalKeys, values.equals),
    hash: (state, hashValue) => hashCollection(open(state), (value) => values.hash(value, hashValue)),
  }
}
