// Turns one untrusted part back into data, in two steps, so that a store can fetch between them.
import { branchOf, keysOf, leafOf, slots, TREE_FORMAT, treeOver, type Node } from '../internal/storedNodes.js'
import { fromFields } from '../Timeline/private.js'
import { checkHeader, checkState, checkTree, type ValueReader } from './check.js'
import { atField, atKey, type Path } from '../base/path.js'
import { describe } from '../base/describe.js'
import { fault } from '../base/fault.js'
import type { Decoder } from './decoder.js'
import { isLiteral, isRecord } from './json.js'
import { nodeShape } from './compile.js'
import { checkedTimeline, fieldShape, recordOf, storedNames, structOf } from './structs.js'
import type { Contents, CompiledNode, CompiledShape, CompiledStruct, CompiledTree, CompiledValue } from './compile.js'

export interface Link {
  readonly shape: CompiledShape
  /** Not yet checked. */
  readonly ref: unknown
  readonly path: Path
  /** Which cell of the part it fills, if it stands for one. */
  readonly slot?: number
}

export interface OpenedPart {
  /** The parts that this one needs. */
  readonly links: readonly Link[]
  /** A node's keys, where the part has them. */
  readonly keys?: readonly unknown[] | null
  /** Builds the part's data from the data of each link. */
  readonly build: (linked: readonly unknown[]) => unknown
}

/** A shape that is not a value's is given to `decode` and `listed` only for data that was stored as one value. */
export interface PartReader extends ValueReader {
  readonly decoder: Decoder
  decode(shape: CompiledShape, input: unknown, path: Path): unknown
  /** The value at a position in the list beside the part, decoded. */
  listed(shape: CompiledShape, position: unknown, path: Path): unknown
}

type Open<S, P = readonly unknown[]> = (shape: S, part: P, path: Path, reader: PartReader, start?: number) => OpenedPart

const arrayIn = (input: unknown, what: string, path: Path): readonly unknown[] => {
  if (Array.isArray(input)) return input
  throw fault(path, `expected an array of ${what}, not ${describe(input)}`)
}

const withoutOptional = (shape: CompiledShape): CompiledShape => (shape.form === 'optional' ? shape.inner : shape)

const valueIn = (given: CompiledShape, cell: unknown, path: Path, reader: PartReader): unknown => {
  const isUndefined = Array.isArray(cell) && cell.length === 0
  if (given.form === 'optional' && (isUndefined || cell === null)) return isUndefined ? undefined : null
  const shape = withoutOptional(given)
  if (isUndefined || isLiteral(cell)) return reader.decode(shape, isUndefined ? undefined : cell, path)
  if (Array.isArray(cell) && cell.length === 1) return reader.listed(shape, cell[0], path)
  throw fault(path, `expected a literal or the position of a value, not ${describe(cell)}`)
}

/** Decodes the cells that hold values at once, and leaves the others for `finish` to be given. */
const openCells = (
  cells: readonly unknown[],
  shapeAt: (slot: number) => CompiledShape,
  pathAt: (slot: number) => Path,
  reader: PartReader,
  finish: (members: unknown[]) => unknown,
): OpenedPart => {
  const links: Array<Link & { readonly slot: number }> = []
  const members = Array.from(cells, (cell, slot) => {
    const shape = shapeAt(slot)
    const path = pathAt(slot)
    if (!isRecord(cell) || !('part' in cell)) return valueIn(shape, cell, path, reader)
    return void links.push({ shape: withoutOptional(shape), ref: cell.part, path, slot })
  })
  const build = (linked: readonly unknown[]) => {
    links.forEach(({ slot }, index) => (members[slot] = linked[index]))
    return finish(members)
  }
  return { links, build }
}

const keysIn = ({ key, kind }: Contents, cells: unknown, path: Path, reader: PartReader): unknown[] | null => {
  if (key !== null) return Array.from(arrayIn(cells, 'keys', path), (cell) => valueIn(key, cell, path, reader))
  if (cells !== null) throw fault(path, `a ${kind} has no keys`)
  return null
}

const openLeaf: Open<CompiledNode> = (shape, part, path, reader, start) => {
  const keys = keysIn(shape.contents, part[1], path, reader)
  const { value, kind } = shape.contents
  if (value === null) {
    if (part[2] !== null) throw fault(path, `a ${kind} has no values`)
    return { links: [], keys, build: () => leafOf(keys, null) }
  }
  const cells = arrayIn(part[2], 'values', path)
  if (keys && keys.length !== cells.length) {
    throw fault(path, `a leaf has ${keys.length} keys and ${cells.length} values`)
  }
  const pathAt = (slot: number) =>
    keys ? atKey(path, keys[slot]) : start === undefined ? path : atField(path, start + slot)
  const finish = (values: unknown[]) => checkState(shape, leafOf(keys, values), path)
  return { ...openCells(cells, () => value, pathAt, reader, finish), keys }
}

const openBranch: Open<CompiledNode> = ({ contents, height }, part, path, reader) => {
  const keys = part[1] === null ? null : keysIn(contents, part[1], path, reader)
  const refs = arrayIn(part[2], 'children', path)
  if (refs.length < 2 || (keys && keys.length !== refs.length)) {
    throw fault(path, `a branch has ${refs.length} children${keys ? ` and ${keys.length} keys` : ''}`)
  }
  const shape = nodeShape(contents, height - 1)
  const build = (linked: readonly unknown[]): Node => {
    const children = linked as readonly Node[]
    if (children.some((child) => slots(child) === 0)) throw fault(path, 'a branch has an empty child')
    const branch = branchOf(children)
    if (!Number.isSafeInteger(branch.size)) throw fault(path, 'the tree has more entries than a number can count')
    keys?.forEach((key, slot) => {
      const order = contents.key!.ord?.compare(key, keysOf(branch)![slot]) ?? 0
      if (order < 0 || order > 0) throw fault(atKey(path, key), "a branch's key is not the least under its child")
    })
    return branch
  }
  return { links: Array.from(refs, (ref) => ({ shape, ref, path })), keys, build }
}

const openTree: Open<CompiledTree> = (shape, [, _tag, leafWidth, branchWidth, height, ref], path) => {
  const { contents } = shape
  if (_tag !== contents.kind) throw fault(path, `expected a ${contents.kind}, not ${describe(_tag)}`)
  const header = checkHeader(contents, { _tag, format: TREE_FORMAT, leafWidth, branchWidth, height }, path)
  const build = ([root]: readonly unknown[]) => {
    const tree = treeOver(header, root as Node)
    checkTree(contents, tree, path)
    return checkState(shape, tree, path)
  }
  return { links: [{ shape: nodeShape(contents, header.height), ref, path }], build }
}

const openStruct: Open<CompiledStruct> = (shape, [, cells], path, reader) => {
  if (!isRecord(cells)) throw fault(path, `expected an object of fields, not ${describe(cells)}`)
  const names = storedNames(shape, cells)
  if (names.length < Object.keys(cells).length) reader.markOutdated?.()
  const finish = (members: unknown[]) => {
    const fields = recordOf(names, (_, slot) => members[slot])
    const struct = structOf(shape, fields, path, reader)
    if (shape.form === 'struct') return checkState(shape, struct, path)
    return checkedTimeline(shape, path, (spend) => fromFields(struct, spend))
  }
  const shapeAt = (slot: number) => fieldShape(shape, names[slot])
  const pathAt = (slot: number) => atField(path, names[slot])
  const stored = names.map((name) => cells[name])
  return openCells(stored, shapeAt, pathAt, reader, finish)
}

/** A part that a finer shape wrote. Its members are put together as they were encoded, and then decoded as one value. */
const openAsValue = (shape: CompiledValue, finer: CompiledShape, part: unknown, path: Path, reader: PartReader) => {
  reader.markOutdated?.()
  const { links, build } = openPart(finer, part, path, reader)
  return { links, build: (linked: readonly unknown[]) => reader.decoder.assembled(shape, build(linked), path) }
}

/**
 * Both steps throw a fault if the part is not valid. `start` is the position of a node's first entry, which only a reader
 * that has built all the nodes before it can know.
 */
export const openPart: Open<CompiledShape, unknown> = (shape, part, path, reader, start) => {
  if (shape.form !== 'node' && Array.isArray(part) && part[0] === 'value') {
    const value = valueIn(shape, part[1], path, reader)
    return { links: [], build: () => value }
  }
  if (shape.form === 'optional') return openPart(shape.inner, part, path, reader)
  const finer = shape.form === 'value' && Array.isArray(part) && shape.finer?.(part)
  if (finer) return openAsValue(shape, finer, part, path, reader)
  const tag = shape.form !== 'node' ? shape.form : shape.height === 0 ? 'leaf' : 'branch'
  if (!Array.isArray(part) || part[0] !== tag || shape.form === 'value') {
    throw fault(path, `expected a part of the kind "${tag}", not ${describe(part)}`)
  }
  switch (shape.form) {
    case 'struct':
    case 'timeline':
      return openStruct(shape, part, path, reader)
    case 'array': {
      const pathAt = (index: number) => atField(path, index)
      const finish = (items: unknown[]) => checkState(shape, items, path)
      return openCells(arrayIn(part[1], 'items', path), () => shape.item, pathAt, reader, finish)
    }
    case 'tree':
      return openTree(shape, part, path, reader)
    case 'node':
      return tag === 'leaf' ? openLeaf(shape, part, path, reader, start) : openBranch(shape, part, path, reader)
  }
}
