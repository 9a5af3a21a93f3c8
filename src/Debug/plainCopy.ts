import { ownFields, setField } from '../base/fields.js'
import { current } from '../base/immer/current.js'
import { isObject } from '../base/isObject.js'
import { isMap, isPlainObject, isSet } from '../base/kinds.js'
import { remember } from '../base/memoize.js'
import { fieldsOf, isComposite, isListed, itemsOf, leftOut, sizeOf } from './contents.js'

/** A copy with contents in place of nodes. What the value shares, or holds in a cycle, the copy does too. */
export const plainCopy = (value: unknown, limit: number, withStates: boolean): unknown => {
  const copies = new Map<object, unknown>()
  // Each copy starts empty and is filled later, so that no depth overflows the stack.
  const fillings: Array<() => void> = []
  const filled = <C>(empty: C, fill: (empty: C) => void): C => {
    fillings.push(() => fill(empty))
    return empty
  }

  const withFields = (empty: object, source: object): object =>
    filled(empty, () => {
      for (const name of ownFields(source)) setField(empty, name, copy(Reflect.get(source, name)))
    })

  const withItems = (items: readonly unknown[]): unknown[] =>
    filled(new Array<unknown>(items.length), (array) => items.forEach((item, at) => (array[at] = copy(item))))

  const start = (part: unknown): unknown => {
    if (isListed(part)) {
      const items = itemsOf(part, limit)
      return withItems([...items, ...leftOut(sizeOf(part) - items.length)])
    }
    if (isComposite(part)) return withFields({}, fieldsOf(part, limit, withStates))
    if (Array.isArray(part)) return withItems(part)
    if (isPlainObject(part)) return withFields({}, part)
    if (isMap(part)) return filled(new Map(), (map) => part.forEach((item, key) => map.set(copy(key), copy(item))))
    if (isSet(part)) return filled(new Set(), (set) => part.forEach((item) => set.add(copy(item))))
    return part
  }

  const copy = (part: unknown): unknown => (isObject(part) ? remember(copies, part, () => start(current(part))) : part)

  const whole = copy(value)
  while (fillings.length > 0) fillings.pop()!()
  return whole
}
