import { describe } from '../../base/describe.js'
import type { Header, Kind } from './node.js'

/**
 * How a new tree's nodes are sized. The defaults suit nearly every use.
 *
 * @category model
 */
export interface Options {
  /** The most entries in a leaf and children in a branch, from 3 to 1,024. The tree keeps these through its edits. */
  readonly fanout?: number | { readonly leaf: number; readonly branch: number }
  /** How full a bulk load packs each node, from 0.5 to 1. */
  readonly fill?: number
}

// Below 3, half a node is one slot, and a tree could be a list.
export const MIN_WIDTH = 3
export const MAX_WIDTH = 1024

// Settled by benchmark: see docs/architecture.md.
export const LEAF_WIDTH = 28
export const BRANCH_WIDTH = 24

// In a tree packed full, the first insert anywhere would split every node on its path.
export const FILL = 0.875

export const isWidth = (width: unknown): width is number =>
  Number.isInteger(width) && (width as number) >= MIN_WIDTH && (width as number) <= MAX_WIDTH

export const defaultHeader = (kind: Kind): Header => ({ _tag: kind, leafWidth: LEAF_WIDTH, branchWidth: BRANCH_WIDTH })

const checkedWidth = (name: string, width: unknown): number => {
  if (isWidth(width)) return width
  throw new RangeError(`${name} must be an integer from ${MIN_WIDTH} to ${MAX_WIDTH}, but is ${describe(width)}`)
}

/** A header and a fill for a bulk load. */
export interface Packing extends Header {
  readonly fill: number
}

/** Checks the options, and takes what they leave out from `base`. */
export const packing = (base: Header, options: Options = {}): Packing => {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`Expected options such as { fanout: 32 }, but got ${describe(options)}`)
  }
  const { fanout = { leaf: base.leafWidth, branch: base.branchWidth }, fill = FILL, ...others } = options
  for (const name in others) throw new TypeError(`Unknown option ${describe(name)}: the options are fanout and fill`)
  if (typeof fill !== 'number' || !(fill >= 0.5 && fill <= 1)) {
    throw new RangeError(`fill must be a number from 0.5 to 1, but is ${describe(fill)}`)
  }
  const apart = typeof fanout === 'object' && fanout !== null
  return {
    _tag: base._tag,
    leafWidth: apart ? checkedWidth('fanout.leaf', fanout.leaf) : checkedWidth('fanout', fanout),
    branchWidth: apart ? checkedWidth('fanout.branch', fanout.branch) : checkedWidth('fanout', fanout),
    fill,
  }
}
