// Turns one node, struct, array or value into a part.
import { childrenOf, keysOf, sizeOfRun, valuesOf, type Node } from '../internal/storedNodes.js'
import { isTimeline, toParts } from '../Timeline/private.js'
import { checkHeader } from './check.js'
import { atField, atKey, type Path } from '../base/path.js'
import { unexpected } from '../base/fault.js'
import { isObject } from '../base/isObject.js'
import { isPlainObject } from '../base/kinds.js'
import type { Cell, Part, Ref } from './parts.js'
import { nodeShape, presentShape } from './compile.js'
import type { CompiledNode, CompiledShape, CompiledStruct, CompiledValue } from './compile.js'
import { checkFields, fieldShape, recordOf, storedNames, upgraded, type Fields } from './structs.js'

export interface PartWriter {
  /** Branches' keys follow from their children, and only a reader that skips children needs them. */
  readonly branchKeys: boolean
  readonly ref: (shape: CompiledShape, data: unknown, path: Path) => Ref
  readonly cell: (shape: CompiledValue, value: unknown, path: Path, place: Place) => Cell
}

/** Where a cell is. A `'field'` that is `undefined` may be left out, but one `'withDefault'` would then load as that. */
export type Place = 'leaf' | 'item' | 'field' | 'withDefault'

/** Outside a leaf, an object is a part of its own, so that it is not written again when its neighbour changes. */
const cellOf = (given: CompiledShape, data: unknown, path: Path, writer: PartWriter, place: Place): Cell => {
  const shape = presentShape(given, data)
  if (shape.form === 'optional') return data === null ? null : []
  const isInline = shape.form === 'value' && (place === 'leaf' || !isObject(data))
  return isInline ? writer.cell(shape, data, path, place) : { part: writer.ref(shape, data, path) }
}

/** In a sequence, the path of a node ends in the position of its first entry. */
const shifted = (path: Path, by: number): Path => atField(path!.parent, (path!.step as number) + by)

const nodePart = ({ contents, height }: CompiledNode, node: Node, path: Path, writer: PartWriter): Part => {
  const keys = keysOf(node)
  const keyCells = () => keys && Array.from(keys, (key) => writer.cell(contents.key!, key, atKey(path, key), 'leaf'))
  if (height > 0) {
    const below = nodeShape(contents, height - 1)
    const children = Array.from(childrenOf(node), (child, slot) =>
      writer.ref(below, child, keys ? path : shifted(path, sizeOfRun(node, height, 0, slot))),
    )
    return ['branch', writer.branchKeys ? keyCells() : null, children]
  }
  const valueCell = (value: unknown, slot: number): Cell =>
    cellOf(contents.value!, value, keys ? atKey(path, keys[slot]) : shifted(path, slot), writer, 'leaf')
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
  checkFields(shape, data, path)
  return data
}

export const partOf = (given: CompiledShape, data: unknown, path: Path, writer: PartWriter): Part => {
  const shape = presentShape(given, data)
  switch (shape.form) {
    case 'value':
    case 'optional':
      return ['value', cellOf(shape, data, path, writer, 'leaf')]
    case 'struct':
    case 'timeline': {
      const fields = fieldsOf(shape, upgraded(shape, data), path)
      const cells = recordOf(storedNames(shape, fields), (name) => {
        const place = shape.defaults.has(name) ? 'withDefault' : 'field'
        return cellOf(fieldShape(shape, name), fields[name], atField(path, name), writer, place)
      })
      return [shape.form, cells]
    }
    case 'array':
      if (!Array.isArray(data)) throw unexpected(path, 'an array', data)
      return [
        'array',
        Array.from(data, (item, index) => cellOf(shape.item, item, atField(path, index), writer, 'item')),
      ]
    case 'tree': {
      const { _tag, leafWidth, branchWidth, height, root } = checkHeader(shape.contents, data, path)
      const ref = writer.ref(nodeShape(shape.contents, height), root, shape.contents.key ? path : atField(path, 0))
      return ['tree', _tag, leafWidth, branchWidth, height, ref]
    }
    case 'node':
      return nodePart(shape, data as Node, path, writer)
  }
}
