import { describe } from '../base/describe.js'
import { knownOptions } from '../base/knownOptions.js'
import { plainCopy } from './plainCopy.js'

/**
 * The options of `toPlain`.
 *
 * @category model
 */
export interface PlainOptions {
  /** The most entries of each collection, entities of each adapter's state, and steps of each timeline. By default, all. */
  readonly limit?: number | undefined
}

/**
 * O(size of the result). Returns a readable copy of any value, for logs and tests. Every collection, adapter state and
 * timeline inside the value becomes plain arrays and objects. Instances of classes other than `Map` and `Set` are not
 * copied.
 *
 * @example
 * const stock = BT.fromEntries(Order.string)([['pear', 3], ['fig', 5], ['kiwi', 2]])
 * assert.deepStrictEqual(Debug.toPlain({ stock }), { stock: [['fig', 5], ['kiwi', 2], ['pear', 3]] })
 * assert.deepStrictEqual(Debug.toPlain(stock, { limit: 1 }), [['fig', 5], '… 2 more'])
 *
 * @category contents
 */
export const toPlain = (value: unknown, options: PlainOptions = {}): unknown => {
  const { limit = Infinity } = knownOptions(options, ['limit'])
  if (typeof limit !== 'number') throw new TypeError(`The limit must be a number, but got ${describe(limit)}`)
  if (limit < 0 || Math.floor(limit) !== limit) {
    throw new RangeError(`The limit must be a whole number from 0, but got ${describe(limit)}`)
  }
  return plainCopy(value, limit, true)
}
