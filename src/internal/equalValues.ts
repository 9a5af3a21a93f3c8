// Equality by content that knows our collections, whose entries count and whose nodes do not.
import { AS_JSON, equalContents, equalUnder, EXACT, isOpaque, type Rules } from '../base/equalByContent.js'
import type { Equals } from '../base/equals.js'
import { equalEntries, isCollection } from './anyCollection.js'

const objects: Rules['objects'] = (a, b, walk) => {
  if (!isCollection(a) || !isCollection(b)) return equalContents(a, b, walk)
  const parts: Equals = (x, y) => walk.equal(x, y)
  return a._tag === b._tag && equalEntries(a, b, parts, parts)
}

const withCollections = ({ asJson }: Rules): Equals => {
  const rules = { asJson, objects }
  return (first, second) => equalUnder(rules, first, second)
}

export const equalExactly: Equals = /*#__PURE__*/ withCollections(EXACT)

/** It overlooks what JSON does not keep: a field that is `undefined`, and the sign of a zero. */
export const equalAsJson: Equals = /*#__PURE__*/ withCollections(AS_JSON)

const APART_FROM_INSTANCES: Rules = {
  asJson: true,
  objects: (a, b, walk) => (isOpaque(a) && isOpaque(b) ? a.constructor === b.constructor : objects(a, b, walk)),
}

/** `equalAsJson`, where any two instances of one class count as equal. */
export const equalApartFromInstances: Equals = (first, second) => equalUnder(APART_FROM_INSTANCES, first, second)
