// Turns one untrusted part back into a piece of a state, in two steps, so that a store can fetch between them.
import { branchOf, keysOf, leafOf, slots, TREE_FORMAT, treeOver, type Node } from '../internal/storedNodes.js'
import { fromParts } from '../Timeline/private.js'
import { checkHeader, checkState, checkTree, decodeValue } from './check.js'
import { atField, atKey, type Path } from '../base/path.js'
import { describe } from '../base/describe.js'
import { fault } from '../base/fault.js'
import { isLiteral, isRecord } from './json.js'
import { fieldPlan, namesIn, nodePlan, upgraded } from './plan.js'
import type { Contents, NodePlan, Plan, StructPlan, TreePlan, ValuePlan } from './plan.js'

export interface Link {
  readonly plan: Plan
  /** Not yet checked. */
  readonly ref: unknown
  readonly path: Path
  /** Which cell of the part it fills, if it stands for one. */
  readonly slot?: number
}

export interface Opened {
  /** The parts that this one needs. Their plans are smaller, so following links always ends. */
  readonly links: readonly Link[]
  /** A node's keys, where the part has them. */
  readonly keys?: readonly unknown[] | null
  /** The piece, given the piece of each link. */
  readonly build: (linked: readonly unknown[]) => unknown
}

/** Where the values of a part come from. */
export interface Source {
  decode(plan: ValuePlan, input: unknown, path: Path): unknown
  /** The value at a position in the list beside the part, decoded. */
  listed(plan: ValuePlan, position: unknown, path: Path): unknown
  /** Is told that the part is of an older format than its piece would be written in. */
  altered?(): void
}

export const decodeCell: Source['decode'] = ({ codec }, input, path) => decodeValue(codec, input, path)

const arrayIn = (input: unknown, what: string, path: Path): readonly unknown[] => {
  if (Array.isArray(input)) return input
  throw fault(path, `expected an array of ${what}, not ${describe(input)}`)
}

const valueIn = (plan: ValuePlan, cell: unknown, path: Path, source: Source): unknown => {
  if (isLiteral(cell)) return source.decode(plan, cell, path)
  if (Array.isArray(cell) && cell.length === 0) return source.decode(plan, undefined, path)
  if (Array.isArray(cell) && cell.length === 1) return source.listed(plan, cell[0], path)
  throw fault(path, `expected a literal or the position of a value, not ${describe(cell)}`)
}

/** Decodes the cells that hold values at once, and leaves the others for `finish` to be given. */
const openCells = (
  cells: readonly unknown[],
  planAt: (slot: number) => Plan,
  pathAt: (slot: number) => Path,
  source: Source,
  finish: (members: unknown[]) => unknown,
): Opened => {
  const links: Array<Link & { readonly slot: number }> = []
  const members = Array.from(cells, (cell, slot) => {
    const plan = planAt(slot)
    const path = pathAt(slot)
    if (isRecord(cell) && 'part' in cell) return void links.push({ plan, ref: cell.part, path, slot })
    if (plan.form === 'value') return valueIn(plan, cell, path, source)
    throw fault(path, `expected a reference to a part, not ${describe(cell)}`)
  })
  const build = (linked: readonly unknown[]) => {
    links.forEach(({ slot }, index) => (members[slot] = linked[index]))
    return finish(members)
  }
  return { links, build }
}

const keysIn = ({ key, kind }: Contents, cells: unknown, path: Path, source: Source): unknown[] | null => {
  if (key !== null) return Array.from(arrayIn(cells, 'keys', path), (cell) => valueIn(key, cell, path, source))
  if (cells !== null) throw fault(path, `a ${kind} has no keys`)
  return null
}

const openLeaf = (plan: NodePlan, part: readonly unknown[], path: Path, source: Source, start?: number): Opened => {
  const { contents } = plan
  const keys = keysIn(contents, part[1], path, source)
  const { value, kind } = contents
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
  const finish = (values: unknown[]) => checkState(plan, leafOf(keys, values), path)
  return { ...openCells(cells, () => value, pathAt, source, finish), keys }
}

const openBranch = ({ contents, height }: NodePlan, part: readonly unknown[], path: Path, source: Source): Opened => {
  const keys = part[1] === null ? null : keysIn(contents, part[1], path, source)
  const refs = arrayIn(part[2], 'children', path)
  if (refs.length < 2 || (keys && keys.length !== refs.length)) {
    throw fault(path, `a branch has ${refs.length} children${keys ? ` and ${keys.length} keys` : ''}`)
  }
  const plan = nodePlan(contents, height - 1)
  const build = (linked: readonly unknown[]): Node => {
    const children = linked as readonly Node[]
    if (children.some((child) => slots(child) === 0)) throw fault(path, 'a branch has an empty child')
    const branch = branchOf(children)
    if (!Number.isSafeInteger(branch.size)) throw fault(path, 'the tree has more entries than a number can count')
    keys?.forEach((key, slot) => {
      const order = contents.key!.ord!.compare(key, keysOf(branch)![slot])
      if (order < 0 || order > 0) throw fault(atKey(path, key), "a branch's key is not the least under its child")
    })
    return branch
  }
  return { links: Array.from(refs, (ref) => ({ plan, ref, path })), keys, build }
}

const openTree = (plan: TreePlan, part: readonly unknown[], path: Path): Opened => {
  const [, _tag, leafWidth, branchWidth, height, ref] = part
  const { contents } = plan
  if (_tag !== contents.kind) throw fault(path, `expected a ${contents.kind}, not ${describe(_tag)}`)
  const header = checkHeader(contents, { _tag, format: TREE_FORMAT, leafWidth, branchWidth, height }, path)
  const build = ([root]: readonly unknown[]) => {
    const tree = treeOver(header, root as Node)
    checkTree(contents, tree, path)
    return checkState(plan, tree, path)
  }
  return { links: [{ plan: nodePlan(contents, header.height), ref, path }], build }
}

/** A listed field may be absent only where its codec takes `undefined`, which it may turn into a default. */
export const withAbsentFields = (
  plan: StructPlan,
  fields: Array<[string, unknown]>,
  path: Path,
  decode = decodeCell,
) => {
  const present = new Set(fields.map(([name]) => name))
  for (const [name, field] of plan.fields) {
    if (present.has(name) || name === plan.optional) continue
    if (field.form !== 'value') throw fault(atField(path, name), 'the field is missing')
    const value = decode(field, undefined, atField(path, name))
    if (value !== undefined) fields.push([name, value])
  }
  return Object.fromEntries(fields)
}

/** An upgrade may go through whatever the old fields hold, and many structs may hold the same. */
export const upgradeRead = (plan: StructPlan, fields: Readonly<Record<string, unknown>>, path: Path): unknown => {
  const struct = upgraded(plan, fields)
  if (struct === fields) return struct
  for (const [name, field] of Object.entries(fields)) {
    if (!plan.fields.has(name) && Array.isArray(field)) plan.budget.spend(field.length, path)
  }
  return struct
}

const timelineOf = (plan: StructPlan, fields: Record<string, unknown>, path: Path): unknown => {
  const { present, steps, ...bookkeeping } = fields
  const parts = { bookkeeping, present, steps: steps as Parameters<typeof fromParts>[0]['steps'] }
  const timeline = fromParts(parts, (steps) => plan.budget.spend(steps, path))
  if (timeline._tag === 'Left') throw fault(path, `not a valid Timeline: ${timeline.left}`)
  return timeline.right
}

const openStruct = (plan: StructPlan, cells: unknown, path: Path, source: Source): Opened => {
  if (!isRecord(cells)) throw fault(path, `expected an object of fields, not ${describe(cells)}`)
  const names = namesIn(plan, cells)
  const finish = (members: unknown[]) => {
    const entries = members.map((member, slot): [string, unknown] => [names[slot], member])
    const fields = withAbsentFields(plan, entries, path, (...absent) => source.decode(...absent))
    if (plan.form === 'timeline') return checkState(plan, timelineOf(plan, fields, path), path)
    const struct = upgradeRead(plan, fields, path)
    if (struct !== fields || names.length < Object.keys(cells).length) source.altered?.()
    return checkState(plan, struct, path)
  }
  const planAt = (slot: number) => fieldPlan(plan, names[slot])
  return openCells(
    names.map((name) => cells[name]),
    planAt,
    (slot) => atField(path, names[slot]),
    source,
    finish,
  )
}

/**
 * Both steps throw a fault at anything unsound. `start` is the position of a node's first entry, which only a reader
 * that has built all the nodes before it can know.
 */
export const openPart = (plan: Plan, part: unknown, path: Path, source: Source, start?: number): Opened => {
  const tag = plan.form !== 'node' ? plan.form : plan.height === 0 ? 'leaf' : 'branch'
  if (!Array.isArray(part) || part[0] !== tag) {
    throw fault(path, `expected a part of the kind "${tag}", not ${describe(part)}`)
  }
  switch (plan.form) {
    case 'value': {
      const value = valueIn(plan, part[1], path, source)
      return { links: [], build: () => value }
    }
    case 'struct':
    case 'timeline':
      return openStruct(plan, part[1], path, source)
    case 'array': {
      const pathAt = (index: number) => atField(path, index)
      const finish = (items: unknown[]) => checkState(plan, items, path)
      return openCells(arrayIn(part[1], 'items', path), () => plan.item, pathAt, source, finish)
    }
    case 'tree':
      return openTree(plan, part, path)
    case 'node':
      return tag === 'leaf' ? openLeaf(plan, part, path, source, start) : openBranch(plan, part, path, source)
  }
}
