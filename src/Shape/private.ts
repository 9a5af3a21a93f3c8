// What other modules use of Shape, beyond its public names.
export {
  anyJson,
  guardCodec,
  withCheck,
  codecOf,
  descriptorOf,
  fieldsOf,
  isShape,
  shapeOf,
  type Check,
  type Descriptor,
  type EntryCheck,
  type TransientFields,
} from './descriptor.js'
export { exactDifferOf } from './differ/compile.js'
export type { Differ, Merger } from './differ/differ.js'
export { runMerge } from './differ/run.js'
export { mergesOf, type Merges } from './merges.js'
export { transientFieldsOf } from './transient.js'
