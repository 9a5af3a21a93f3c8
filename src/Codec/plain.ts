// A state in the layout that it has in memory. One walk serves to decode it, to encode it and to recognise it.
import { convertNode, looksLikeNode, treeOver, type Node } from '../internal/storedNodes.js'
import type { Descriptor } from '../Shape/private.js'
import {
  Budget,
  checkHeader,
  checkState,
  checkTree,
  decodeValue,
  isRecord,
  toJson,
  byStepId,
  compile,
  fieldShape,
  namesIn,
  nodeShape,
  upgraded,
  upgradeRead,
  withAbsentFields,
  type CompiledNode,
  type CompiledShape,
  type CompiledStruct,
  type CompiledValue,
} from '../saving/index.js'
import { atField, atKey, type Path } from '../base/path.js'
import { describe } from '../base/describe.js'
import { fault, guarded, unexpected } from '../base/fault.js'
import { isObject } from '../base/isObject.js'
import { pairMemo } from '../base/memoize.js'
import { FORMAT as TIMELINE_FORMAT, isTimeline, check as checkTimeline } from '../Timeline/private.js'

type Convert = (shape: CompiledValue, input: unknown, path: Path) => unknown

/** A copy of the state with each key and value converted. Encoded keys have no order, so encoding skips the checks. */
const copy = (shape: CompiledShape, state: unknown, path: Path, convert: Convert, isChecked: boolean): unknown => {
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

  const copyStruct = (shape: CompiledStruct, input: unknown, path: Path): Record<string, unknown> => {
    if (!isRecord(input)) throw unexpected(path, 'an object', input)
    const shapeOf = (name: string) =>
      shape.form === 'timeline' && ['line', 'tips', 'forks'].includes(name) ? ids : fieldShape(shape, name)
    const fields = namesIn(shape, input).map((name): [string, unknown] => [
      name,
      walk(shapeOf(name), input[name], atField(path, name)),
    ])
    return isChecked ? withAbsentFields(shape, fields, path) : Object.fromEntries(fields)
  }

  const copyTimeline = (shape: CompiledStruct, input: unknown, path: Path): unknown => {
    if (!isTimeline(input)) throw unexpected(path, 'a Timeline', input)
    // One of another format goes straight to the check, which names that as the cause.
    const timeline = (input as { format?: unknown }).format === TIMELINE_FORMAT ? copyStruct(shape, input, path) : input
    const result = isChecked ? checkTimeline(timeline, isObject, (steps) => shape.budget.spend(steps, path)) : undefined
    if (result?._tag === 'Left') throw fault(path, `not a valid Timeline: ${result.left}`)
    return timeline
  }

  const copyData = (shape: CompiledShape, input: unknown, path: Path, start: number): unknown => {
    switch (shape.form) {
      case 'value':
        return convert(shape, input, path)
      case 'struct':
        // Only a state in memory can be upgraded: it is the result of decoding, and the input of encoding.
        return isChecked
          ? upgradeRead(shape, copyStruct(shape, input, path), path)
          : copyStruct(shape, upgraded(shape, input), path)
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

  return walk(shape, state, path)
}

/** A value from `structuredClone` may share its own parts, and so be far longer as text than it is in memory. */
const MAX_OBJECTS = 1000

const textOf = (input: unknown): string | undefined => {
  try {
    const { text, isExact } = toJson(input, null, MAX_OBJECTS)
    return isExact ? text : undefined
  } catch {
    return undefined
  }
}

export const decodePlain = (descriptor: Descriptor, input: unknown, path: Path): unknown => {
  const budget = new Budget()
  // JSON has made copies of each object. Equal ones become one again, or a diff of two steps would list every entry.
  const objects = pairMemo<unknown>()
  const decode: Convert = ({ codec, immutable }, input, path) => {
    budget.earn(1)
    const value = decodeValue(codec, input, path)
    const text = immutable && isObject(value) ? textOf(input) : undefined
    return text === undefined ? value : objects(codec, text, () => value)
  }
  return copy(compile(descriptor, false, budget), input, path, decode, true)
}

export const encodePlain = (shape: CompiledShape, state: unknown): unknown =>
  copy(shape, state, null, ({ codec }, value) => codec.encode(value), false)

/** Throws where the answer is no. */
export const isState = (shape: CompiledShape, input: unknown): true => {
  const recognise: Convert = ({ codec }, value, path) => {
    if (codec.is(value)) return value
    throw fault(path, `expected ${codec.name}`)
  }
  copy(shape, input, null, recognise, true)
  return true
}
