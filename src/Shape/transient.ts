// The transient fields of a state, which belong to one tab: tells whether an edit changed anything else, and copies a
// tab's values into a state that was loaded.
import type { Ord } from 'fp-ts/Ord'
import type { Equals } from '../base/equals.js'
import { hasOwn } from '../base/hasOwn.js'
import { isPlainObject } from '../base/kinds.js'
import { remember } from '../base/memoize.js'
import { upsertAt } from '../BTree/index.js'
import { differencesOf, entriesBetween, equalEntries, isCollection, replaceSpans } from '../internal/anyCollection.js'
import { equalAsJson } from '../internal/equalValues.js'
import type { BTree, Entry } from '../internal/types.js'
import { isEditOf, isTimeline, withPresent } from '../Timeline/private.js'
import {
  descriptorOf,
  type Descriptor,
  type Shape,
  type TransientFields,
  type TransientFieldsOf,
} from './descriptor.js'

const childrenOf = (descriptor: Descriptor): readonly Descriptor[] => {
  switch (descriptor.form) {
    case 'struct':
      return Object.values(descriptor.fields)
    case 'array':
      return [descriptor.item]
    case 'timeline':
      return [descriptor.state]
    case 'optional':
      return [descriptor.inner]
    case 'tree':
      return descriptor.value === null ? [] : [descriptor.value]
    default:
      return []
  }
}

const found = /*#__PURE__*/ new WeakMap<Descriptor, TransientFieldsOf | undefined>()

const findTransient = (descriptor: Descriptor): TransientFieldsOf | undefined =>
  descriptor.form === 'transient'
    ? descriptor.forAutosave
    : remember(found, descriptor, () => childrenOf(descriptor).map(findTransient).find(Boolean))

const NONE: TransientFields = { haveSameStoredFields: Object.is, keep: (_, other) => other }

export const transientFieldsOf = <S>(shape: Shape<S> | undefined): TransientFields => {
  const descriptor = shape && descriptorOf(shape, 'shape')
  return (descriptor && findTransient(descriptor)?.(descriptor)) ?? NONE
}

const isTransient = (descriptor: Descriptor | undefined): boolean =>
  descriptor?.form === 'optional' ? isTransient(descriptor.inner) : descriptor?.form === 'transient'

/** `equals` compares the parts that have no transient field. */
const equalWhenStored = (descriptor: Descriptor | undefined, a: unknown, b: unknown, equals: Equals): boolean => {
  if (Object.is(a, b) || isTransient(descriptor)) return true
  if (descriptor === undefined || findTransient(descriptor) === undefined) return equals(a, b)
  if (descriptor.form === 'struct') {
    if (!isPlainObject(a) || !isPlainObject(b)) return false
    const fieldOf = (name: string) => (hasOwn(descriptor.fields, name) ? descriptor.fields[name] : undefined)
    const [first, second] = [a, b].map((object) => Object.keys(object).filter((name) => !isTransient(fieldOf(name))))
    return (
      first.length === second.length &&
      first.every((name, at) => name === second[at] && equalWhenStored(fieldOf(name), a[name], b[name], equals))
    )
  }
  const [child] = childrenOf(descriptor)
  const equalChildren: Equals = (a, b) => equalWhenStored(child, a, b, equals)
  switch (descriptor.form) {
    case 'array':
      return (
        Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((x, at) => equalChildren(x, b[at]))
      )
    case 'tree':
      return isCollection(a) && isCollection(b) && equalEntries(a, b, equals, equalChildren)
    case 'timeline':
      return isTimeline(a) && isTimeline(b) && isEditOf(b, a) && equalChildren(a.present, b.present)
    default:
      return equalChildren(a, b)
  }
}

/** A bound on the comparisons that matching by content may take. Beyond it, items are matched by position. */
const MOST_COMPARISONS = 1_000_000

/** For each of `others`, the equal one of `owns`. What is left was edited in place, if both sides have as many. */
const matchByContent = <A>(owns: readonly A[], others: readonly A[], equals: Equals<A>): Array<A | undefined> => {
  const unmatched = [...owns].reverse()
  let comparisons = MOST_COMPARISONS + owns.length
  const matches = others.map((other) => {
    for (let at = unmatched.length - 1; at >= 0 && comparisons-- > 0; at--) {
      if (equals(unmatched[at], other)) return unmatched.splice(at, 1)
    }
    return undefined
  })
  const isInPlace = unmatched.length === matches.filter((match) => match === undefined).length
  return matches.map((match) => (match !== undefined ? match[0] : isInPlace ? unmatched.pop() : undefined))
}

type Pair = Entry<unknown, unknown>

/** The entries of a sequence or a multimap, or the items of an array with no key. Unchanged entries stay the same. */
const keepInEntries = (list: Descriptor, owns: readonly Pair[], others: readonly Pair[]): Pair[] => {
  const [item] = childrenOf(list)
  const id = 'keyed' in list ? list.keyed?.id : undefined
  const byId = id && new Map(owns.map((entry) => [id(entry[1]), entry]))
  const equals: Equals<Pair> = (a, b) => equalAsJson(a[0], b[0]) && equalWhenStored(item, a[1], b[1], equalAsJson)
  const matches = id && byId ? others.map((entry) => byId.get(id(entry[1]))) : matchByContent(owns, others, equals)
  return others.map((entry, at) => {
    const own = matches[at]
    const value = own !== undefined && equalAsJson(own[0], entry[0]) ? keep(item, own[1], entry[1]) : entry[1]
    return Object.is(value, entry[1]) ? entry : [entry[0], value]
  })
}

const isMap = (value: unknown): value is BTree<unknown, unknown> => isCollection(value) && value._tag === 'BTree'

const keepInMap = (
  ord: Ord<unknown>,
  child: Descriptor,
  own: BTree<unknown, unknown>,
  other: BTree<unknown, unknown>,
) =>
  differencesOf(ord, own, other, Object.is).reduce(
    (map, { key, before, after }) =>
      before._tag === 'Some' && after._tag === 'Some'
        ? upsertAt(ord)(key, keep(child, before.value, after.value), map)
        : map,
    other,
  )

const keepInStruct = (fields: Readonly<Record<string, Descriptor>>, own: unknown, other: unknown): unknown => {
  if (!isPlainObject(own) || !isPlainObject(other)) return other
  return Object.entries(fields).reduce((object, [name, field]) => {
    if (isTransient(field) && !hasOwn(own, name) && hasOwn(object, name)) {
      return Object.fromEntries(Object.entries(object).filter(([key]) => key !== name))
    }
    const value = keep(field, own[name], object[name])
    return Object.is(value, object[name]) ? object : { ...object, [name]: value }
  }, other)
}

const keep = (descriptor: Descriptor, own: unknown, other: unknown): unknown => {
  if (Object.is(own, other) || findTransient(descriptor) === undefined) return other
  const [child] = childrenOf(descriptor)
  switch (descriptor.form) {
    case 'transient':
      return own
    case 'struct':
      return keepInStruct(descriptor.fields, own, other)
    case 'timeline':
      return isTimeline(own) && isTimeline(other) ? withPresent(other, keep(child, own.present, other.present)) : other
    case 'array': {
      if (!Array.isArray(own) || !Array.isArray(other)) return other
      const [owns, others] = [own, other].map((items) => items.map((item): Pair => [undefined, item]))
      const kept = keepInEntries(descriptor, owns, others)
      return kept.every((entry, at) => entry === others[at]) ? other : kept.map((entry) => entry[1])
    }
    case 'tree': {
      if (descriptor.ord !== null && isMap(own) && isMap(other)) return keepInMap(descriptor.ord, child, own, other)
      if (!isCollection(own) || !isCollection(other)) return other
      const [owns, others] = [own, other].map((list) => entriesBetween(list, 0, list.size))
      const changes = keepInEntries(descriptor, owns, others).flatMap((entry, at) =>
        entry === others[at] ? [] : [{ from: at, to: at + 1, items: [entry] }],
      )
      return changes.length === 0 ? other : replaceSpans(other, changes)
    }
    default:
      return keep(child, own, other)
  }
}

export const forAutosave: TransientFieldsOf = (descriptor) => ({
  haveSameStoredFields: (before, after) => equalWhenStored(descriptor, before, after, Object.is),
  keep: (own, other) => keep(descriptor, own, other),
})
