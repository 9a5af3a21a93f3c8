// Fixed trees for the laws that try every position.
import { BRANCH_WIDTH, LEAF_WIDTH } from '../../src/core/node/widths.js'
import { assemble } from '../../src/Arbitrary/assemble.js'

export const FILLS = { thinnest: [0], fullest: [1], mixed: [0, 1, 0.5, 1, 0] }

/** A map of the keys 0, 2, 4 …, so that each odd number is a gap. */
export const evens = (size, leafWidth, branchWidth, fills) =>
  assemble(
    { _tag: 'BTree', leafWidth, branchWidth },
    Array.from({ length: size }, (_, index) => ({ key: index * 2, value: `v${index}` })),
    fills,
  )

/** The smallest such map that has three levels and at least `size` entries. */
const tall = (size, ...shape) => {
  const tree = evens(size, ...shape)
  return tree.height >= 2 ? tree : tall(Math.ceil(size * 1.1), ...shape)
}

/** `[name, tree]` for each fill at fan-outs 3, 4 and 5. */
export const narrowShapes = (size) =>
  [3, 4, 5].flatMap((width) =>
    Object.entries(FILLS).map(([name, fills]) => [`fan-out ${width}, ${name}`, tall(size, width, width, fills)]),
  )

export const defaultShapes = () =>
  ['thinnest', 'fullest'].map((name) => [`default widths, ${name}`, tall(99, LEAF_WIDTH, BRANCH_WIDTH, FILLS[name])])
