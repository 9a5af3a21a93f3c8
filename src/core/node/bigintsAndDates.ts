// Two tuned orders that bring their own search, so that a bundle which does not use them holds none of it.
import { isDate } from '../../base/kinds.js'
import { basic, compareNumbers, type Sign } from './order.js'

const compareBigints = (a: bigint, b: bigint): Sign => (a === b ? 0 : a < b ? -1 : 1)

const compareDates = (a: Date, b: Date): Sign => compareNumbers(a.getTime(), b.getTime())

const searchBigints = (keys: readonly bigint[], key: bigint): number => {
  let low = 0
  for (let high = keys.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1
    if (key < keys[middle]) high = middle - 1
    else low = middle
  }
  return low
}

const searchDates = (keys: readonly Date[], date: Date): number => {
  const time = date.getTime()
  if (time !== time) return keys.length - 1
  let low = 0
  for (let high = keys.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1
    if (keys[middle].getTime() <= time) low = middle
    else high = middle - 1
  }
  return low
}

export const bigints = /*#__PURE__*/ basic(compareBigints, 'bigint', searchBigints)

export const dates = /*#__PURE__*/ basic(compareDates, 'Date', searchDates, isDate)
