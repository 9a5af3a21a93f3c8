// What other modules use of Shape, beyond its public names.
export {
  anyJson,
  guardCodec,
  withCheck,
  codecOf,
  descriptorOf,
  fieldsOf,
  isShape,
  mergesOf,
  treeShape,
  shapeOf,
  type Check,
  type Descriptor,
  type EntryCheck,
  type TransientFields,
} from './descriptor.js'
export { adapterShape, exactDifferOf } from './adapterShape.js'
export type { Differ, Merger } from './differ/differ.js'
export { runMerge } from './differ/run.js'
export { transientFieldsOf } from './transient.js'
