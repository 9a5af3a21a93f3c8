// Equality by content that knows our collections, whose entries count and whose nodes do not.
import { AS_JSON, equalContents, equalUnder, EXACT, type Rules } from '../base/equalByContent.js'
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
