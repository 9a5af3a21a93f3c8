// Equality by content that knows our collections, whose entries count and whose nodes do not.
import { equalUnder, type Equals, type Rules } from '../base/equalByContent.js'
import { equalEntries, isCollection } from './anyCollection.js'

const tagged: Rules['tagged'] = (a, b, parts) =>
  isCollection(a) && isCollection(b) ? a._tag === b._tag && equalEntries(a, b, parts, parts) : undefined

const EXACT: Rules = { asJson: false, tagged }
const AS_JSON: Rules = { asJson: true, tagged }

export const equalExactly: Equals = (first, second) => equalUnder(EXACT, first, second)

/** It overlooks what JSON does not keep: a field that is `undefined`, and the sign of a zero. */
export const equalAsJson: Equals = (first, second) => equalUnder(AS_JSON, first, second)
