// The record of a part: the part on the first line, and then one JSON text for each value that it lists.
// Lines are found and fingerprinted in the bytes, and parsed in one call, so that no value needs a string of its own.
import type { Part } from '../../saving/index.js'
import { fromUtf8, parseJson, toUtf8, wellFormed } from './bytes.js'

const [LINE_FEED, COMMA, OPENING, CLOSING] = [0x0a, 0x2c, 0x5b, 0x5d]

export const bytesOf = (part: Part, values: readonly string[]): Uint8Array =>
  toUtf8(wellFormed([JSON.stringify(part), ...values].join('\n')))

const endOfLine = (bytes: Uint8Array, from: number): number => {
  const end = bytes.indexOf(LINE_FEED, from)
  return end < 0 ? bytes.length : end
}

export const firstLine = (bytes: Uint8Array): string => fromUtf8(bytes.subarray(0, endOfLine(bytes, 0)))

/** 52 bits of two multiplicative hashes, which take four bytes at a time. */
const fingerprint = (view: DataView, from: number, to: number): number => {
  let high = to - from
  let low = 1
  for (let at = from; at < to;) {
    const isWhole = at + 4 <= to
    const word = isWhole ? view.getInt32(at, true) : view.getUint8(at)
    at += isWhole ? 4 : 1
    high = Math.imul(high ^ word, 0x85ebca6b)
    high ^= high >>> 13
    low = Math.imul(low ^ word, 0x5bd1e995)
    low ^= low >>> 15
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0)
}

/** One for each listed value. Equal texts have equal ones. */
export const fingerprintsIn = (bytes: Uint8Array): number[] => {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const fingerprints: number[] = []
  for (let end = endOfLine(bytes, 0); end < bytes.length;) {
    const start = end + 1
    end = endOfLine(bytes, start)
    fingerprints.push(fingerprint(view, start, end))
  }
  return fingerprints
}

/** The listed values, parsed, or `undefined` unless each line is JSON. */
export const valuesIn = (bytes: Uint8Array): readonly unknown[] | undefined => {
  const lines = bytes.subarray(endOfLine(bytes, 0))
  if (lines.length === 0) return []
  const json = new Uint8Array(lines.length + 1)
  json.set(lines)
  let count = 0
  for (let at = 0; at < lines.length; at = endOfLine(lines, at + 1)) json[at] = count++ === 0 ? OPENING : COMMA
  json[lines.length] = CLOSING
  const values = parseJson(fromUtf8(json))
  return Array.isArray(values) && values.length === count ? values : undefined
}
