// A state as parts, and the checks that `Codec` and `Store` share. This module is private.
export { Budget } from './budget.js'
export { checkHeader, checkKeyOrder, checkState, checkTree, decodeValue, formatReason } from './check.js'
export { isLiteral, isRecord, MAX_DEPTH, toJson } from './json.js'
export { refsOf, type Cell, type Part } from './parts.js'
export {
  byStepId,
  compile,
  fieldShape,
  namesIn,
  nodeShape,
  upgraded,
  type CompiledNode,
  type CompiledShape,
  type CompiledStruct,
  type CompiledValue,
} from './compile.js'
export {
  decodeCell,
  openPart,
  upgradeRead,
  withAbsentFields,
  type Link,
  type OpenedPart,
  type ValueReader,
} from './read.js'
export { partOf, type PartWriter } from './write.js'
