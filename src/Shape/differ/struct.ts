// An object goes by field, listed or not. A field that is `undefined` counts as absent, as it is after JSON.
import { setField } from '../../base/fields.js'
import { none, some } from '../../base/fp.js'
import { hasOwn } from '../../base/hasOwn.js'
import { isPlainObject } from '../../base/kinds.js'
import { isCollection } from '../../internal/anyCollection.js'
import { atField, type Path } from '../../base/path.js'
import { fault, unexpected } from '../../base/fault.js'
import { diffSlots, mergeSlots, reconcileSlots, sameSlots, type Differ, type Slot } from './differ.js'
import { mapVersions } from '../../base/versions.js'
import type { Descriptor } from '../descriptor.js'
import { hashFields } from './hash.js'
import { holding, inside, visitIn } from './visit.js'
import { valueDiffer } from './whole.js'

type Fields = Readonly<Record<string, unknown>>

const fieldOf = (fields: Fields, name: string): unknown => (hasOwn(fields, name) ? fields[name] : undefined)

const namesOf = (first: Fields, second: Fields): string[] => [
  ...Object.keys(first),
  ...Object.keys(second).filter((name) => !hasOwn(first, name)),
]

/** With `exactDiffer` for the fields that are not listed, one that is `undefined` is present too. */
export const structDiffer = (shapes: Readonly<Record<string, Descriptor>>, unlisted: Differ = valueDiffer): Differ => {
  const listed = new Map(Object.entries(shapes).map(([name, { differ }]) => [name, differ!]))
  const withDiffer = [...listed].filter(([, differ]) => !differ.isValue)
  const hasOwnEquality = [...listed.values()].some((differ) => differ !== valueDiffer)
  const differOf = (name: string): Differ => (hasOwnEquality && listed.get(name)) || unlisted
  const isUndefinedIn = (fields: Fields, name: string): boolean =>
    unlisted === valueDiffer && hasOwn(fields, name) && fields[name] === undefined
  const slotOf = (fields: Fields, name: string): Slot =>
    hasOwn(fields, name) && !isUndefinedIn(fields, name) ? some(fields[name]) : none

  /** `first` with what `choose` gives for each field of either, or one of the two itself if it holds just that. */
  const assembled = (first: Fields, second: Fields, choose: (name: string) => Slot): Fields => {
    const slots = namesOf(first, second).map((name) => [name, choose(name)] as const)
    const existing = [first, second].find((fields) =>
      slots.every(([name, slot]) => sameSlots(slot, slotOf(fields, name))),
    )
    if (existing !== undefined) return existing
    const result: Record<string, unknown> = { ...first }
    for (const [name, slot] of slots) {
      if (slot._tag === 'Some') setField(result, name, slot.value)
      else if (!isUndefinedIn(first, name) && !isUndefinedIn(second, name)) delete result[name]
      else if (hasOwn(result, name)) setField(result, name, undefined)
    }
    return result
  }

  const open = (input: unknown, path: Path = null): Fields => {
    if (!isPlainObject(input)) throw unexpected(path, 'a plain object', input)
    if (isCollection(input)) throw fault(path, `a ${input._tag} needs its own shape, and not a struct's`)
    for (const [name, differ] of withDiffer) {
      if (!differ.isOptional && fieldOf(input, name) === undefined)
        throw fault(atField(path, name), 'the field is missing')
    }
    return input
  }

  return {
    check(state, path, isDeep) {
      const fields = open(state, path)
      for (const [name, differ] of withDiffer) differ.check(fieldOf(fields, name), atField(path, name), isDeep)
    },
    equals(first, second) {
      const [a, b] = [open(first), open(second)]
      const [ours, theirs] = [Object.keys(a), Object.keys(b)]
      // A copy has its fields in the same order, which spares asking whether they are its own.
      let isAligned = ours.length === theirs.length
      for (let at = 0; at < ours.length; at++) {
        const name = ours[at]
        isAligned &&= name === theirs[at]
        const other = isAligned ? b[name] : fieldOf(b, name)
        if (a[name] !== other && !differOf(name).equals(a[name], other)) return false
      }
      return isAligned || theirs.every((name) => b[name] === undefined || hasOwn(a, name) || differOf(name).isTransient)
    },
    hash: (state, hashValue) =>
      hashFields(open(state), (value, name) =>
        differOf(name).isTransient ? undefined : differOf(name).hash(value, hashValue),
      ),
    lists: holding([...listed.values()], (state, other, where, visitor) => {
      const [a, b] = [state, other].map((fields) => (fields === undefined ? {} : open(fields)))
      let result = state
      for (const [name, differ] of withDiffer) {
        const field = visitIn(differ, fieldOf(a, name), fieldOf(b, name), inside(where, name, false), visitor)
        if (field !== fieldOf(a, name)) result = { ...open(result), [name]: field }
      }
      return result
    }),
    diff(before, after, path, report) {
      const [a, b] = [open(before), open(after)]
      for (const name of namesOf(a, b)) {
        diffSlots(differOf(name), slotOf(a, name), slotOf(b, name), atField(path, name), report)
      }
    },
    merge(versions, path, merger) {
      const all = mapVersions(versions, (state) => open(state))
      const merged = assembled(all.ours, all.theirs, (name) => {
        const slots = mapVersions(all, (fields) => slotOf(fields, name))
        return mergeSlots(differOf(name), slots, atField(path, name), merger)
      })
      return some(open(merged, path))
    },
    reconcile(previous, next) {
      const [a, b] = [open(previous), open(next)]
      return assembled(a, b, (name) => reconcileSlots(differOf(name), slotOf(a, name), slotOf(b, name)))
    },
  }
}
