// A door for codecs: a collection of any kind as its entries in order, and back.
import type { Kind, Tree } from '../core/node/node.js'
import { defaultHeader, packing, type Options } from '../core/node/widths.js'
import { each } from '../core/read/fold.js'
import { Builder } from '../core/write/builder.js'
import { unbox } from './boundary.js'
import type { Collection } from './types.js'

export type { Options }

export interface Item {
  readonly key: unknown
  readonly value?: unknown
}

/** Throws if the collection is of another kind. */
export const eachEntry = <K, A>(collection: Collection<K, A>, kind: Kind, f: (key: K, value: A) => void): void =>
  each(unbox(collection, kind), f)

/** Throws at once on options that a constructor would refuse. The items must be in order. */
export const fromItems = (kind: Kind, options: Options | undefined): ((items: readonly Item[]) => Tree) => {
  const packed = packing(defaultHeader(kind), options)
  return (items) => {
    const builder = new Builder(packed, packed.fill)
    for (const { key, value } of items) builder.add(key, value)
    return builder.finish()
  }
}
