// Most of decoding is done once for each part. A little is done once for each state, and states may share their parts,
// so a small hostile input could ask for the product of the two. The budget stops that.
import { fault } from '../base/fault.js'
import type { Path } from '../base/path.js'

/** In steps of timelines and entities that are looked at. docs/limits.md gives both figures. */
const BASE = 2_000_000
const PER_CELL = 4

export class Budget {
  constructor(private left = BASE) {}

  /** For so many keys, values and references of the input. */
  earn(cells: number): void {
    this.left += PER_CELL * cells
  }

  spend(work: number, path: Path): void {
    if ((this.left -= work) >= 0) return
    const budget = `${BASE / 1e6} million steps, and ${PER_CELL} more for each key, value or reference in it`
    throw fault(
      path,
      `the input has so many states over the same parts that checking them exceeds its budget of ${budget}`,
    )
  }
}
