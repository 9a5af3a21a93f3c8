// Tells Codec, Store and Shape where an adapter's entities are. It loads no io-ts.
import { describe } from '../../base/describe.js'
import { left, right } from '../../base/fp.js'
import { isObject } from '../../base/isObject.js'
import { inInsertionOrder, keyOf, storedFields, TABLE_FIELD } from '../../entityTable/index.js'
import type { Entities, Row, Rows } from '../../entityTable/index.js'
import * as Order from '../../Order.js'
import { value, type Shape, type ValueCodec } from '../../Shape/index.js'
import {
  adapterShape,
  codecOf,
  descriptorOf,
  fieldsOf,
  guardCodec,
  isShape,
  shapeOf,
  treeShape,
  withCheck,
} from '../../Shape/private.js'
import { viewOf, type Config } from './config.js'
import { sameIds } from './selectors.js'
import type { States } from './state.js'
import { adopted, replaced } from './write.js'

const isCount = (input: unknown): boolean => Number.isSafeInteger(input) && Number(input) >= 0

const guarded = (name: string, is: (input: unknown) => boolean): Shape<unknown> =>
  value(guardCodec(name, (input): input is unknown => is(input)))

const rowCodec = (entities: ValueCodec<unknown>): ValueCodec<Row<unknown>> => {
  const isRow = (input: unknown): input is Row<unknown> => isObject(input) && isCount(input.added)
  // The public type hides the context, so that it compiles without io-ts.
  const inner: { validate(input: unknown, context: unknown): ReturnType<typeof entities.validate> } = entities
  return {
    name: `{ added: a whole number, entity: ${entities.name} }`,
    is: (input): input is Row<unknown> => isRow(input) && entities.is(input.entity),
    validate: (input, context: readonly unknown[]) => {
      if (!isRow(input)) return left([{ value: input, context }])
      const entity = inner.validate(input.entity, [...context, { key: 'entity', type: entities, actual: input.entity }])
      if (entity._tag === 'Left') return entity
      return right(entity.right === input.entity ? input : { added: input.added, entity: entity.right })
    },
    encode: ({ added, entity }) => ({ added, entity: entities.encode(entity) }),
  }
}

export const entitiesOf = <T>(config: Config<T>, states: States<T>): Entities<T> => {
  const entitiesIn = (rows: Rows<T>): T[] => inInsertionOrder(rows).map((row) => row.entity)
  const listOf = (state: unknown) => viewOf(config).of(states.rowsOf(state)).all
  return {
    idOf: config.idOf,
    upgrade: states.upgrade,
    rowsOf: states.rowsOf,
    withRows: (state, rows) => states.edit(state, (before) => adopted(config, before, rows)),
    renumberedLike: (old, rows) => replaced(config, old, entitiesIn(rows)),
    sameOrder: (a, b) => sameIds(config, listOf(a), listOf(b)),
  }
}

const structOf = <S>(fields: object, more: object = {}): Shape<S> =>
  shapeOf({ form: 'struct', fields: fieldsOf(fields), ...more })

export const stateShape = <T, S>(config: Config<T>, states: States<T>, given: unknown, fields: object): Shape<S> => {
  if (!isObject(fields) || TABLE_FIELD in fields || isShape(fields)) {
    throw new TypeError("The second argument of adapter.shape must be an object of shapes, for the state's own fields")
  }
  const role = 'The first argument of adapter.shape'
  const shape = isShape(given) ? given : value(given === undefined ? undefined : codecOf(given, role))
  const entity = descriptorOf(shape, role)
  const row =
    entity.form === 'value'
      ? shapeOf<Row<T>>({ form: 'value', codec: codecOf(rowCodec(entity.codec), role) })
      : structOf<Row<T>>({ added: guarded('a whole number', isCount), entity })
  const text = guardCodec('an id, as text', (input): input is string => typeof input === 'string')
  const rows = withCheck(treeShape<'BTree', string, Row<T>>('BTree', { ord: Order.string, codec: text }, row), {
    checkEntry: (key: string, { entity }: Row<T>) =>
      keyOf(config.idOf(entity)) === key ? undefined : `the entity under the id ${describe(key)} has another id`,
  })
  const { fields: table, retired } = storedFields<unknown>(guarded, rows)
  return adapterShape(
    entitiesOf(config, states),
    entity,
    descriptorOf(structOf(table, { retired }), role),
    fieldsOf(fields),
  )
}
