// A state as parts, and the checks that `Codec` and `Store` share. This module is private.
export { Budget } from './budget.js'
export { checkHeader, checkPlace, checkState, checkTree, decodeValue, formatReason } from './check.js'
export { isLiteral, isRecord, isWrittenAs, MAX_DEPTH, toJson } from './json.js'
export { refsOf, type Cell, type Part } from './parts.js'
export {
  byStepId,
  compile,
  fieldPlan,
  namesIn,
  nodePlan,
  upgraded,
  type NodePlan,
  type Plan,
  type StructPlan,
  type ValuePlan,
} from './plan.js'
export { decodeCell, openPart, upgradeRead, withAbsentFields, type Link, type Opened, type Source } from './read.js'
export { partOf, type Sink } from './write.js'
