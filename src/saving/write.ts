// Turns one piece of a state into a part.
import { childrenOf, keysOf, sizeOfRun, valuesOf, type Node } from '../internal/storedNodes.js'
import { isTimeline, toParts } from '../Timeline/private.js'
import { checkHeader } from './check.js'
import { atField, atKey, type Path } from '../base/path.js'
import { fault, unexpected } from '../base/fault.js'
import { isObject } from '../base/isObject.js'
import { hasOwn } from '../base/hasOwn.js'
import { isPlainObject } from '../base/kinds.js'
import type { Cell, Part, Ref } from './parts.js'
import { fieldPlan, nodePlan, upgraded, type NodePlan, type Plan, type StructPlan, type ValuePlan } from './plan.js'

export interface Sink {
  /** Branches' keys follow from their children, and only a reader that skips children needs them. */
  readonly branchKeys: boolean
  readonly ref: (plan: Plan, piece: unknown, path: Path) => Ref
  readonly cell: (plan: ValuePlan, value: unknown, path: Path) => Cell
}

/** Outside a leaf, an object is a part of its own, so that it is not written again when its neighbour changes. */
const memberCell = (plan: Plan, member: unknown, path: Path, sink: Sink): Cell =>
  plan.form === 'value' && !isObject(member) ? sink.cell(plan, member, path) : { part: sink.ref(plan, member, path) }

/** In a sequence, the path of a node ends in the position of its first entry. */
const shifted = (path: Path, by: number): Path => atField(path!.parent, (path!.step as number) + by)

const nodePart = ({ contents, height }: NodePlan, node: Node, path: Path, sink: Sink): Part => {
  const keys = keysOf(node)
  const keyCells = () => keys && Array.from(keys, (key) => sink.cell(contents.key!, key, atKey(path, key)))
  if (height > 0) {
    const below = nodePlan(contents, height - 1)
    const children = Array.from(childrenOf(node), (child, slot) =>
      sink.ref(below, child, keys ? path : shifted(path, sizeOfRun(node, height, 0, slot))),
    )
    return ['branch', sink.branchKeys ? keyCells() : null, children]
  }
  const plan = contents.value!
  const valueCell = (value: unknown, slot: number): Cell => {
    const at = keys ? atKey(path, keys[slot]) : shifted(path, slot)
    return plan.form === 'value' ? sink.cell(plan, value, at) : { part: sink.ref(plan, value, at) }
  }
  const values = valuesOf(node)
  return ['leaf', keyCells(), values && Array.from(values, valueCell)]
}

const fieldsOf = (plan: StructPlan, piece: unknown, path: Path): Readonly<Record<string, unknown>> => {
  if (plan.form === 'timeline') {
    if (!isTimeline(piece)) throw unexpected(path, 'a Timeline', piece)
    const { bookkeeping, present, steps } = toParts(piece)
    return { ...bookkeeping, present, steps }
  }
  if (!isPlainObject(piece)) throw unexpected(path, 'a plain object', piece)
  for (const [name, field] of plan.fields) {
    const isOptional = name === plan.optional || (field.form === 'value' && field.codec.is(undefined))
    if (!isOptional && !hasOwn(piece, name)) throw fault(atField(path, name), 'the field is missing')
  }
  return piece
}

export const partOf = (plan: Plan, piece: unknown, path: Path, sink: Sink): Part => {
  switch (plan.form) {
    case 'value':
      return ['value', sink.cell(plan, piece, path)]
    case 'struct':
    case 'timeline': {
      const cells = Object.entries(fieldsOf(plan, upgraded(plan, piece), path)).map(
        ([name, field]) => [name, memberCell(fieldPlan(plan, name), field, atField(path, name), sink)] as const,
      )
      return [plan.form, Object.fromEntries(cells)]
    }
    case 'array':
      if (!Array.isArray(piece)) throw unexpected(path, 'an array', piece)
      return ['array', Array.from(piece, (item, index) => memberCell(plan.item, item, atField(path, index), sink))]
    case 'tree': {
      const { _tag, leafWidth, branchWidth, height, root } = checkHeader(plan.contents, piece, path)
      const ref = sink.ref(nodePlan(plan.contents, height), root, plan.contents.key ? path : atField(path, 0))
      return ['tree', _tag, leafWidth, branchWidth, height, ref]
    }
    case 'node':
      return nodePart(plan, piece as Node, path, sink)
  }
}
