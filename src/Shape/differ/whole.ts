// What is taken whole, and not by its parts.
import { some } from '../../base/fp.js'
import { isObject } from '../../base/isObject.js'
import { mapVersions } from '../../base/versions.js'
import { equalApartFromInstances, equalAsJson, equalExactly } from '../../internal/equalValues.js'
import type { ValueCodec } from '../descriptor.js'
import { settle, type Differ } from './differ.js'

export const whole = (basics: Pick<Differ, 'isValue' | 'check' | 'equals' | 'hash'>): Differ => {
  const { equals } = basics
  const differ: Differ = {
    ...basics,
    diff: (before, after, path, report) => equals(before, after) || report(path, some(before), some(after)),
    merge: (versions, path, merger) => settle(differ, mapVersions(versions, some), path, merger),
    reconcile: (previous, next) => (equals(previous, next) ? previous : next),
  }
  return differ
}

const anyValue = (equals: Differ['equals'], hash: Differ['hash'] = (value, hashValue) => hashValue(value)): Differ =>
  whole({ isValue: true, check() {}, equals, hash })

export const valueDiffer: Differ = /*#__PURE__*/ anyValue(equalAsJson)

export const exactDiffer: Differ = /*#__PURE__*/ anyValue(equalExactly)

/** Instances of a class are equal if they encode alike. A codec may lose detail, so it is not asked about plain data. */
export const codecDiffer = (codec: ValueCodec<unknown>): Differ =>
  anyValue(
    (a, b) =>
      equalAsJson(a, b) ||
      (equalApartFromInstances(a, b) && codec.is(a) && codec.is(b) && equalAsJson(codec.encode(a), codec.encode(b))),
    (value, hashValue) => hashValue(isObject(value) && codec.is(value) ? codec.encode(value) : value),
  )
