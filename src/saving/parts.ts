// A state cut into parts, which `Codec.shared` numbers and `Store` hashes. A stored format: see docs/formats.md.
import type { Kind } from '../internal/storedNodes.js'
import { isRecord, type Literal } from './json.js'

/** A part's position, or its address. */
export type Ref = number | string

/** A key, value, field or item: a literal, `undefined`, the position of a value listed apart, or another part. */
export type Cell = Literal | readonly [] | readonly [number] | { readonly part: Ref }

type Cells = readonly Cell[]

export type Part =
  | readonly ['value', Cell]
  | readonly ['struct' | 'timeline', Readonly<Record<string, Cell>>]
  | readonly ['array', Cells]
  | readonly ['tree', kind: Kind, leafWidth: number, branchWidth: number, height: number, root: Ref]
  | readonly ['branch', keys: Cells | null, children: readonly Ref[]]
  | readonly ['leaf', keys: Cells | null, values: Cells | null]

const refsIn = (cells: Cells): Ref[] => cells.flatMap((cell) => (isRecord(cell) ? [cell.part as Ref] : []))

/** The parts that a part refers to. It needs no shape. Throws if the input is not a part. */
export const refsOf = (part: Part): readonly Ref[] => {
  switch (part[0]) {
    case 'value':
      return []
    case 'struct':
    case 'timeline':
      return refsIn(Object.values(part[1]))
    case 'array':
      return refsIn(part[1])
    case 'tree':
      return [part[5]]
    case 'branch':
      return [...part[2]]
    case 'leaf':
      return refsIn(part[2] ?? [])
    default:
      throw new TypeError('Unknown kind of part')
  }
}
