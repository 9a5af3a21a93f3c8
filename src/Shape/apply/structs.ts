// Applies changes to structs by field, and to an adapter's state by entity.
import { describe } from '../../base/describe.js'
import { setField } from '../../base/fields.js'
import { none, some } from '../../base/fp.js'
import { hasOwn } from '../../base/hasOwn.js'
import { keyOf, keysInInsertionOrder, lastAdded, numberedInOrder, rowAt, TABLE_FIELD } from '../../entityTable/index.js'
import { descriptorOf, differOf, type Descriptor } from '../descriptor.js'
import { closeState, entityIn, namesEntity, openState, rowOf, withRowsAt } from '../differ/entities.js'
import { value } from '../value.js'
import { arranged, type Placement } from './lists.js'
import { asId, byStep, followsOf, malformed, reading, type Context, type Request } from './request.js'

type StructShape = Extract<Descriptor, { readonly form: 'struct' }>

const asName = (step: unknown): string => {
  if (typeof step === 'string') return step
  throw new TypeError(`the name of a field is a string, not ${describe(step)}`)
}

/** Only own fields are read and written, so no path reaches a prototype. */
export const applyToStruct = (
  { fields }: StructShape,
  state: object,
  requests: readonly Request[],
  context: Context,
): object => {
  if (requests.length === 0) return state
  const result = { ...state }
  for (const [name, group] of byStep(requests, context, asName)) {
    const shape = hasOwn(fields, name) ? fields[name] : descriptorOf(value(), 'A field')
    const { isTransient, isOptional } = differOf(shape)
    if (isTransient) continue
    const found: unknown = hasOwn(state, name) ? Reflect.get(state, name) : undefined
    const slot = context.below(shape, found === undefined ? none : some(found), group)
    if (slot._tag === 'Some') setField(result, name, slot.value)
    else if (shape.form === 'value' ? shape.codec.is(undefined) : isOptional) Reflect.deleteProperty(result, name)
    else throw malformed(group[0], `the field ${describe(name)} cannot be removed`)
  }
  return result
}

export const applyToEntities = (
  shape: StructShape,
  state: unknown,
  requests: readonly Request[],
  context: Context,
): unknown => {
  const { depth } = context
  const adapter = shape.entities!
  const opened = openState(adapter, state)
  const isEntity = ({ path, before, after, fields }: Request): boolean =>
    !fields?.includes(depth) &&
    namesEntity(adapter, opened.rows, path[depth], path.length === depth + 1 ? [before, after] : [])
  const ofFields = requests.filter((request) => !isEntity(request))
  const intruder = ofFields.find(({ path }) => path[depth] === TABLE_FIELD)
  if (intruder) throw malformed(intruder, 'an entity is changed under its id')

  const placed = new Map<string, Placement<string>>()
  let last: number | undefined
  const slots = Array.from(
    byStep(requests.filter(isEntity), context, (step) => keyOf(asId(step))),
    ([key, group]) => {
      const [request] = group
      const old = rowAt(opened.rows, key)
      const entity = context.below(adapter.entity, entityIn(old), group)
      if (entity._tag === 'None') return [key, undefined] as const
      if (reading(request, () => keyOf(adapter.idOf(entity.value))) !== key)
        throw malformed(request, 'the entity has another id')
      const follows = followsOf(request, context)
      if (follows !== undefined)
        placed.set(key, { request, follows: follows === null ? null : keyOf(follows), found: entityIn(old) })
      return [key, rowOf(entity, old?.added ?? (last = (last ?? lastAdded(opened.rows)) + 1), old)] as const
    },
  )
  let rows = withRowsAt(opened.rows, slots)
  if (placed.size > 0) rows = numberedInOrder(rows, arranged(keysInInsertionOrder(rows), placed, context))
  return closeState(adapter, opened, applyToStruct(shape, opened.own, ofFields, context), rows)
}
