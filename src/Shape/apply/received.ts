// Checks a value that has come in a change. Where JSON has turned a value into its encoding, its codec turns it back.
import { describe } from '../../base/describe.js'
import { fault } from '../../base/fault.js'
import { hasOwn } from '../../base/hasOwn.js'
import { isPlainObject } from '../../base/kinds.js'
import { entriesBetween, isCollection, replaceSpans } from '../../internal/anyCollection.js'
import { erased } from '../../internal/keyOrder.js'
import { validator } from '../../internal/storedNodes.js'
import * as Order from '../../Order.js'
import * as Timeline from '../../Timeline/index.js'
import { check as checkTimeline } from '../../Timeline/private.js'
import { differOf, type Descriptor, type TreeShape, type ValueCodec } from '../descriptor.js'

export const decoded = (codec: ValueCodec<unknown>, input: unknown): unknown => {
  if (codec.is(input)) return input
  // The public type hides the context, so that it compiles without io-ts.
  const { validate }: { validate(input: unknown, context: unknown): ReturnType<typeof codec.validate> } = codec
  const result = validate(input, [])
  if (result._tag === 'Left') throw fault(null, `expected ${codec.name}, not ${describe(input)}`)
  return result.right
}

const revivedTree = ({ kind, ord, key, value, checkEntry }: TreeShape, input: unknown): unknown => {
  if (!isCollection(input) || input._tag !== kind) return input
  const entries = entriesBetween(input, 0, input.size)
  const items = entries.map(([k, v]) => [key ? decoded(key, k) : k, value ? revived(value, v) : v] as const)
  const isSame = items.every(([k, v], at) => Object.is(k, entries[at][0]) && Object.is(v, entries[at][1]))
  const tree = isSame ? input : replaceSpans(input, [{ from: 0, to: input.size, items }])
  const problem =
    validator(ord ?? undefined)(Object(tree))[0] ?? items.map(([k, v]) => checkEntry?.(k, v)).find(Boolean)
  if (problem !== undefined) throw fault(null, `not a valid ${kind}. ${problem}`)
  return tree
}

/** What does not fit is passed on as it is, for the differ's check to name. */
const revived = (shape: Descriptor, input: unknown): unknown => {
  switch (shape.form) {
    case 'value':
      return decoded(shape.codec, input)
    case 'optional':
      return input === null || input === undefined ? input : revived(shape.inner, input)
    case 'array': {
      const items = Array.isArray(input) ? input.map((item) => revived(shape.item, item)) : []
      return Array.isArray(input) && items.some((item, at) => !Object.is(item, input[at])) ? items : input
    }
    case 'struct': {
      if (!isPlainObject(input)) return input
      const fieldOf = (name: string): unknown => (hasOwn(input, name) ? input[name] : undefined)
      const listed = Object.entries(shape.fields).filter(([name, { form }]) => hasOwn(input, name) || form === 'value')
      const fields = listed.map(([name, field]) => [name, revived(field, fieldOf(name))] as const)
      return fields.every(([name, field]) => Object.is(field, fieldOf(name)))
        ? input
        : { ...input, ...Object.fromEntries(fields) }
    }
    case 'tree':
      return revivedTree(shape, input)
    case 'timeline': {
      const timeline = checkTimeline(
        input,
        (tree) => isCollection(tree) && validator(erased(Order.number))(Object(tree)).length === 0,
      )
      if (timeline._tag === 'Left') throw fault(null, `not a valid Timeline: ${timeline.left}`)
      return Timeline.map((state) => revived(shape.state, state))(timeline.right)
    }
    default:
      return input
  }
}

/** Throws if the value does not fit the shape. */
export const received = (shape: Descriptor, input: unknown): unknown => {
  const value = revived(shape, input)
  differOf(shape).check(value, null, true)
  return value
}
