// A door for codecs: a collection of any kind as its entries in order, and back.
import type { Kind, Tree } from '../core/node/node.js'
import { defaultHeader, packing, type Options } from '../core/node/widths.js'
import { Builder } from '../core/write/builder.js'

export { each as eachEntry } from '../core/read/fold.js'
export type { Options }

export interface Item {
  readonly key: unknown
  readonly value?: unknown
}

/** Throws at once on options that a constructor would refuse. The items must be in order. */
export const fromItems = (kind: Kind, options: Options | undefined): ((items: readonly Item[]) => Tree) => {
  const packed = packing(defaultHeader(kind), options)
  return (items) => {
    const builder = new Builder(packed, packed.fill)
    for (const { key, value } of items) builder.add(key, value)
    return builder.finish()
  }
}
