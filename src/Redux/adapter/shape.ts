// Tells Codec, Store and Shape where an adapter's entities are. It loads no io-ts.
import { describe } from '../../base/describe.js'
import { left, right } from '../../base/fp.js'
import { isObject } from '../../base/isObject.js'
import * as BTreeSet from '../../BTreeSet/index.js'
import * as Order from '../../Order.js'
import {
  codecOf,
  descriptorOf,
  isShape,
  shapeOf,
  guardCodec,
  withCheck,
  type Descriptor,
  type Entities,
} from '../../Shape/private.js'
import type { Shape, ValueCodec } from '../../Shape/index.js'
import { btree, struct, value } from '../../Shape/index.js'
import { viewOf, type Schema } from './schema.js'
import { edited, rowsOf, upgraded } from './state.js'
import { FORMAT, keyOf, oldestFirst, RETIRED, type Entity, type Row } from './table.js'
import { adopted, replaced } from './write.js'

const isCount = (input: unknown): input is number => Number.isSafeInteger(input) && (input as number) >= 0

const guarded = <A>(name: string, is: (input: unknown) => boolean): Shape<A> =>
  value(guardCodec(name, (input): input is A => is(input)))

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

const misfiled = (schema: Schema, key: string, { entity }: Row): string | undefined =>
  keyOf(schema.idOf(entity)) === key ? undefined : `the entity under the id ${describe(key)} has another id`

const entityIn = (row: Row): Entity => row.entity

const entitiesOf = (schema: Schema, entity: Descriptor): Entities<Entity> => {
  const sameIds = BTreeSet.getEq<Row>({ equals: (a, b) => schema.idOf(a.entity) === schema.idOf(b.entity) })
  return {
    entity,
    idOf: schema.idOf,
    rowsOf: (state) => rowsOf(schema, state),
    withRows: (state, rows) => edited(schema, state, (before) => adopted(schema, before, rows)),
    inAgesOf: (old, rows) => replaced(schema, old, oldestFirst(rows).map(entityIn)),
    sameOrder: (a, b) => sameIds.equals(viewOf(schema).of(rowsOf(schema, a)), viewOf(schema).of(rowsOf(schema, b))),
  }
}

const structOf = (fields: Readonly<Record<string, unknown>>, more: object): Shape<never> =>
  shapeOf({ ...descriptorOf(struct(fields as never), 'The state'), ...more })

export const stateShape = (schema: Schema, given: unknown, fields: Readonly<Record<string, Shape<unknown>>>) => {
  if (!isObject(fields) || 'entityTable' in fields || isShape(fields)) {
    throw new TypeError("The second argument of adapter.shape must be an object of shapes, for the state's own fields")
  }
  const role = 'The first argument of adapter.shape'
  const entity = descriptorOf(
    isShape(given) ? given : given === undefined ? value() : value(codecOf(given, role)),
    role,
  )
  const row =
    entity.form === 'value'
      ? value(rowCodec(entity.codec))
      : struct({ added: guarded('a whole number', isCount), entity })
  const text = guardCodec('an id, as text', (input): input is string => typeof input === 'string')
  const table = {
    _tag: guarded('"EntityTable"', (tag) => tag === 'EntityTable'),
    format: guarded(
      `format 1 or ${FORMAT}, the only ones that this release reads`,
      (format) => format === 1 || format === FORMAT,
    ),
    byId: withCheck(btree(Order.string, text, row as Shape<Row>), {
      checkEntry: (key: string, row: Row) => misfiled(schema, key, row),
    }),
  }
  return structOf(
    { ...fields, entityTable: structOf(table, { retired: RETIRED }) },
    { upgrade: (state: unknown) => upgraded(schema, state), entities: entitiesOf(schema, entity) },
  )
}
