// Turns one node, struct, array or value into a part.
import { childrenOf, keysOf, sizeOfRun, valuesOf, type Node } from '../internal/storedNodes.js'
import { isTimeline, toParts } from '../Timeline/private.js'
import { checkHeader } from './check.js'
import { atField, atKey, type Path } from '../base/path.js'
import { fault, unexpected } from '../base/fault.js'
import { isObject } from '../base/isObject.js'
import { hasOwn } from '../base/hasOwn.js'
import { isPlainObject } from '../base/kinds.js'
import type { Cell, Part, Ref } from './parts.js'
import { nodeShape } from './compile.js'
import type { CompiledNode, CompiledShape, CompiledStruct, CompiledValue } from './compile.js'
import { fieldShape, storedNames, upgraded, type Fields } from './structs.js'

export interface PartWriter {
  /** Branches' keys follow from their children, and only a reader that skips children needs them. */
  readonly branchKeys: boolean
  readonly ref: (shape: CompiledShape, data: unknown, path: Path) => Ref
  readonly cell: (shape: CompiledValue, value: unknown, path: Path) => Cell
}

/** Outside a leaf, an object is a part of its own, so that it is not written again when its neighbour changes. */
const memberCell = (shape: CompiledShape, member: unknown, path: Path, writer: PartWriter): Cell =>
  shape.form === 'value' && !isObject(member)
    ? writer.cell(shape, member, path)
    : { part: writer.ref(shape, member, path) }

/** In a sequence, the path of a node ends in the position of its first entry. */
const shifted = (path: Path, by: number): Path => atField(path!.parent, (path!.step as number) + by)

const nodePart = ({ contents, height }: CompiledNode, node: Node, path: Path, writer: PartWriter): Part => {
  const keys = keysOf(node)
  const keyCells = () => keys && Array.from(keys, (key) => writer.cell(contents.key!, key, atKey(path, key)))
  if (height > 0) {
    const below = nodeShape(contents, height - 1)
    const children = Array.from(childrenOf(node), (child, slot) =>
      writer.ref(below, child, keys ? path : shifted(path, sizeOfRun(node, height, 0, slot))),
    )
    return ['branch', writer.branchKeys ? keyCells() : null, children]
  }
  const shape = contents.value!
  const valueCell = (value: unknown, slot: number): Cell => {
    const at = keys ? atKey(path, keys[slot]) : shifted(path, slot)
    return shape.form === 'value' ? writer.cell(shape, value, at) : { part: writer.ref(shape, value, at) }
  }
  const values = valuesOf(node)
  return ['leaf', keyCells(), values && Array.from(values, valueCell)]
}

const fieldsOf = (shape: CompiledStruct, data: unknown, path: Path): Fields => {
  if (shape.form === 'timeline') {
    if (!isTimeline(data)) throw unexpected(path, 'a Timeline', data)
    const { bookkeeping, present, steps } = toParts(data)
    return { ...bookkeeping, present, steps }
  }
  if (!isPlainObject(data)) throw unexpected(path, 'a plain object', data)
  for (const [name, field] of shape.fields) {
    const isOptional = name === shape.optional || (field.form === 'value' && field.codec.is(undefined))
    if (!isOptional && !hasOwn(data, name)) throw fault(atField(path, name), 'the field is missing')
  }
  return data
}

export const partOf = (shape: CompiledShape, data: unknown, path: Path, writer: PartWriter): Part => {
  switch (shape.form) {
    case 'value':
      return ['value', writer.cell(shape, data, path)]
    case 'struct':
    case 'timeline': {
      const fields = fieldsOf(shape, upgraded(shape, data), path)
      const cellOf = (name: string) => memberCell(fieldShape(shape, name), fields[name], atField(path, name), writer)
      const cells = storedNames(shape, fields).map((name) => [name, cellOf(name)] as const)
      return [shape.form, Object.fromEntries(cells)]
    }
    case 'array':
      if (!Array.isArray(data)) throw unexpected(path, 'an array', data)
      return ['array', Array.from(data, (item, index) => memberCell(shape.item, item, atField(path, index), writer))]
    case 'tree': {
      const { _tag, leafWidth, branchWidth, height, root } = checkHeader(shape.contents, data, path)
      const ref = writer.ref(nodeShape(shape.contents, height), root, shape.contents.key ? path : atField(path, 0))
      return ['tree', _tag, leafWidth, branchWidth, height, ref]
    }
    case 'node':
      return nodePart(shape, data as Node, path, writer)
  }
}
