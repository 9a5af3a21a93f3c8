// Tells Codec and Store where an adapter's trees are, and checks that they agree. It loads no io-ts.
import type { Ord } from 'fp-ts/Ord'
import { differences, NEVER_EQUAL } from '../../core/pair/compare.js'
import { describe } from '../../base/describe.js'
import { find } from '../../core/read/find.js'
import { eachInRun } from '../../core/read/fold.js'
import { ABSENT, emptyTree, keyAt, type Tree } from '../../core/node/node.js'
import { strings } from '../../core/node/order.js'
import { walk } from '../../core/pair/walker.js'
import { left, right } from '../../base/fp.js'
import { codecOf, type Shape, type ValueCodec } from '../../Shape/descriptor.js'
import { btree, set, struct, value } from '../../Shape/index.js'
import { guardCodec, withCheck } from '../../Shape/guards.js'
import { equalByContent } from '../../base/equalByContent.js'
import { treeOf, type Ordering, type Schema } from './schema.js'
import { isObject } from '../../base/isObject.js'
import { FORMAT, keyOf, rowAt, type Row, type Table } from './table.js'

const isCount = (input: unknown): input is number => Number.isSafeInteger(input) && (input as number) >= 0

const exactly = <A>(expected: A, name: string): Shape<A> =>
  value(guardCodec(name, (input): input is A => input === expected))

const rowCodec = (entities: ValueCodec<unknown>): ValueCodec<Row> => {
  const hasAge = (input: unknown): input is Row => isObject(input) && isCount(input.added)
  return {
    name: `{ added: a whole number, entity: ${entities.name} }`,
    is: (input): input is Row => hasAge(input) && entities.is(input.entity),
    validate: (input, context) => {
      if (!hasAge(input)) return left([{ value: input, context }])
      const step = { key: 'entity', type: entities, actual: input.entity }
      const entity = entities.validate(input.entity, [...(context as unknown[]), step] as never)
      if (entity._tag === 'Left') return entity
      return right(entity.right === input.entity ? input : ({ added: input.added, entity: entity.right } as Row))
    },
    encode: ({ added, entity }) => ({ added, entity: entities.encode(entity) }),
  }
}

/** The rows of `after` that are not the very same objects in `before`. */
const newRows = (ordering: Ordering, before: Tree, after: Tree): Row[] => {
  const rows: Row[] = []
  const walker = walk(ordering, before, after)
  for (let step = walker.peek(); step !== 'done'; walker.pass(step), step = walker.peek()) {
    if (step === 'first' || step === 'shared') continue
    const { first, second } = walker
    let slot = first.slot
    eachInRun(second.node, second.height, second.slot, second.slot + walker.count, (row) => {
      if (step === 'second' || row !== keyAt(first.node, slot++)) rows.push(row as Row)
    })
  }
  return rows
}

/**
 * A tree has the rows of `byId` if it has as many, and each of its own is there. Since `sound` passed, only two kinds of
 * row can fail: one that is new in the tree, and one that stayed in the tree though `byId` has replaced it.
 */
const problemIn = (
  schema: Schema,
  rows: ValueCodec<Row>,
  table: Table,
  sound: Table | undefined,
): string | undefined => {
  const unknown = Object.keys(table.indexes).find((name) => !schema.indexes.has(name))
  if (unknown !== undefined) return `it has an index ${describe(unknown)}, which the adapter has not`

  // Copies may hold instances of classes, which only their encodings show to be equal.
  const agree = (row: Row, other: Row | undefined): boolean =>
    other !== undefined && (equalByContent(row, other) || equalByContent(rows.encode(row), rows.encode(other)))
  const keyIn = (row: Row): string => keyOf(schema.idOf(row.entity))
  const changes = differences(
    strings,
    sound?.byId ?? emptyTree(schema.map),
    table.byId,
    NEVER_EQUAL,
    (...change) => change,
  )
  const misfiled = changes.find(([key, , row]) => row !== ABSENT && keyIn(row as Row) !== key)
  if (misfiled) return `the entity under the id ${describe(misfiled[0])} has another id`

  for (const ordering of [schema.sorted, ...schema.indexes.values()]) {
    const name = ordering.name === undefined ? 'the sorted order' : `the index ${describe(ordering.name)}`
    const tree = treeOf(table, ordering)
    if (tree.size !== table.byId.size) return `${name} has ${tree.size} entities, not ${table.byId.size}`
    const suspects = newRows(ordering, sound ? treeOf(sound, ordering) : emptyTree(schema.set), tree)
    for (const [, replaced] of changes) {
      const spot = replaced === ABSENT ? undefined : find(ordering, tree, replaced)
      if (spot) suspects.push(keyAt(spot.leaf, spot.slot) as Row)
    }
    const stale = suspects.find((row) => !agree(row, rowAt(table, keyIn(row))))
    if (stale) return `${name} disagrees with the entities about the id ${describe(keyIn(stale))}`
  }
  return undefined
}

export const stateShape = (schema: Schema, codec: unknown, fields: Readonly<Record<string, Shape<unknown>>>) => {
  if (!isObject(fields) || 'entityTable' in fields || fields._tag === ('Shape' as unknown)) {
    throw new TypeError("The second argument of adapter.shape must be an object of shapes, for the state's own fields")
  }
  const rows = rowCodec(codecOf(codec, 'The first argument of adapter.shape'))
  // A row and what its codec makes of it have one age, so only their content can show that the codec moves it.
  const setOf = ({ compare, byContent }: Ordering) =>
    set({ compare: (a: Row, b: Row) => compare(a, b) || byContent(a.entity, b.entity) } as Ord<Row>, rows)
  const text = guardCodec('an id, as text', (input): input is string => typeof input === 'string')
  const table = struct({
    _tag: exactly('EntityTable', '"EntityTable"'),
    format: exactly(FORMAT, `format ${FORMAT}, the only one that this release reads`),
    nextAdded: value(guardCodec('a whole number', isCount)),
    byId: btree(strings, text, rows),
    sorted: setOf(schema.sorted),
    indexes: struct(Object.fromEntries(Array.from(schema.indexes, ([name, ordering]) => [name, setOf(ordering)]))),
  }) as unknown as Shape<Table>
  return struct({ ...fields, entityTable: withCheck(table, (state, sound) => problemIn(schema, rows, state, sound)) })
}
