// What other modules use of Shape, beyond its public names.
export { merge3 } from './compare.js'
export { codecOf, descriptorOf, isShape, shapeOf, type Check, type Descriptor, type EntryCheck } from './descriptor.js'
export { exactDifferOf, differOf } from './differ/compile.js'
export type { Differ, Merger } from './differ/differ.js'
export { keepingOurs, runDiff, runMerge, running } from './differ/run.js'
export { anyJson, guardCodec, withCheck } from './guards.js'
