// Copies a state in the layout that it has in memory. This one walk decodes, encodes and recognises such a state.
import { describe } from '../base/describe.js'
import { fault, guarded, unexpected } from '../base/fault.js'
import { isObject } from '../base/isObject.js'
import { pairMemo } from '../base/memoize.js'
import { atField, atKey, type Path } from '../base/path.js'
import { convertNode, looksLikeNode, treeOver, type Node } from '../internal/storedNodes.js'
import { check as checkTimeline, FORMAT as TIMELINE_FORMAT } from '../Timeline/private.js'
import { checkHeader, checkState, checkTree, type ValueReader } from './check.js'
import { byStepId, compile, nodeShape, type CompiledNode, type CompiledShape, type CompiledStruct } from './compile.js'
import { isRecord } from './json.js'
import { checkedTimeline, fieldShape, recordOf, storedNames, structOf, upgraded } from './structs.js'

/**
 * Returns a function that copies a state, with each key and value converted. An object is copied once, however many calls
 * meet it. Encoded keys have no order, so encoding skips the checks.
 */
export const copier = (convert: ValueReader['decode'], purpose: 'decode' | 'encode' | 'recognise') => {
  const isChecked = purpose !== 'encode'
  const copies = pairMemo<unknown>()
  const ids = compile(byStepId(), true)

  const copyNode = ({ contents, height }: CompiledNode, node: unknown, path: Path, start: number): Node => {
    if (!looksLikeNode(node)) throw unexpected(path, 'a node', node)
    const { kind, key, value } = contents
    const convertKey = (input: unknown) => {
      if (key === null) throw fault(path, `a ${kind} has no keys`)
      return walk(key, input, path)
    }
    let next = start
    return convertNode(node, convertKey, (item, itsKey, slot) => {
      if (height > 0) {
        const child = walk(nodeShape(contents, height - 1), item, path, next) as Node
        // The size is not checked yet, and serves only to name a position.
        if (Number.isSafeInteger(child.size)) next += child.size
        return child
      }
      if (value === null) throw fault(path, `a ${kind} has no values`)
      return walk(value, item, key ? atKey(path, itsKey) : atField(path, start + slot))
    })
  }

  const copyStruct = (shape: CompiledStruct, input: unknown, path: Path): unknown => {
    if (!isRecord(input)) throw unexpected(path, 'an object', input)
    const shapeOf = (name: string) =>
      shape.form === 'timeline' && ['line', 'tips', 'forks'].includes(name) ? ids : fieldShape(shape, name)
    const fields = recordOf(storedNames(shape, input), (name) => walk(shapeOf(name), input[name], atField(path, name)))
    if (!isChecked) return fields
    // What lacks a field can be decoded to a state, but is not one yet.
    return structOf(purpose === 'decode' ? shape : { ...shape, defaults: new Map() }, fields, path)
  }

  const copyTimeline = (shape: CompiledStruct, input: unknown, path: Path): unknown => {
    if (!isRecord(input) || input._tag !== 'Timeline') throw unexpected(path, 'a Timeline', input)
    // A timeline of another format goes straight to the check, which names that as the cause.
    const timeline = input.format === TIMELINE_FORMAT ? copyStruct(shape, input, path) : input
    if (isChecked) checkedTimeline(shape, path, (spend) => checkTimeline(timeline, isObject, spend))
    return timeline
  }

  const copyData = (shape: CompiledShape, input: unknown, path: Path, start: number): unknown => {
    switch (shape.form) {
      case 'value':
        return convert(shape, input, path)
      case 'optional':
        return input === null || input === undefined ? input : walk(shape.inner, input, path)
      case 'struct':
        // Only a state in memory can be upgraded: it is the result of decoding, and the input of encoding.
        return copyStruct(shape, isChecked ? input : upgraded(shape, input), path)
      case 'timeline':
        return copyTimeline(shape, input, path)
      case 'array':
        if (!Array.isArray(input)) throw unexpected(path, 'an array', input)
        return Array.from(input, (item, index) => walk(shape.item, item, atField(path, index)))
      case 'node':
        return copyNode(shape, input, path, start)
      case 'tree': {
        const header = checkHeader(shape.contents, input, path)
        const root = walk(nodeShape(shape.contents, header.height), header.root, path) as Node
        const tree = treeOver(header, root)
        if (isChecked) guarded(path, () => checkTree(shape.contents, tree, path))
        if (header.size !== tree.size) {
          throw fault(path, `the tree's size is ${describe(header.size)}, and its root's ${describe(tree.size)}`)
        }
        return tree
      }
    }
  }

  // Input from `structuredClone` keeps its sharing, and a few nodes may stand for very many. `start` is the
  // position of a node's first entry.
  const walk = (shape: CompiledShape, input: unknown, path: Path, start = 0): unknown => {
    const compute = () => {
      const data = copyData(shape, input, path, start)
      return isChecked ? checkState(shape, data, path) : data
    }
    return isObject(input) ? copies(shape.form === 'value' ? shape.codec : shape, input, compute) : compute()
  }

  return walk
}
