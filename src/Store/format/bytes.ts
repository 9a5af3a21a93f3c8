// Text and bytes, with the engine's own tools where it has them.
import { bytesToHex } from '@noble/hashes/utils.js'
import { isObject } from '../../base/isObject.js'

/** Under Jest, Node's arrays are another realm's, which the hash function and some databases refuse. */
export const ownBytes = (bytes: Uint8Array): Uint8Array =>
  Object.getPrototypeOf(bytes) === Uint8Array.prototype
    ? bytes
    : new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)

const LONE_SURROGATE = /[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g

/** Since ES2019 `JSON.stringify` escapes a lone surrogate, which UTF-8 would lose. Old versions of Hermes do not. */
export const wellFormed = (json: string): string =>
  JSON.stringify('\ud800').length > 3
    ? json
    : json.replace(LONE_SURROGATE, (found) => (found.length > 1 ? found : `\\u${found.charCodeAt(0).toString(16)}`))

/** The text must have no lone surrogate. */
export const toUtf8 = (text: string): Uint8Array => {
  if (typeof TextEncoder === 'function') return ownBytes(new TextEncoder().encode(text))
  const binary = unescape(encodeURIComponent(text))
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index))
}

/** Few enough to be the arguments of one call. */
const RUN = 8192

/** What is not UTF-8 gives a text that is not the record's, and so counts as damage. */
export const fromUtf8 = (bytes: Uint8Array): string => {
  if (typeof TextDecoder === 'function') return new TextDecoder().decode(bytes)
  let binary = ''
  for (let from = 0; from < bytes.length; from += RUN)
    binary += String.fromCharCode(...bytes.subarray(from, from + RUN))
  try {
    return decodeURIComponent(escape(binary))
  } catch {
    return ''
  }
}

/** Twice as many hexadecimal digits as `count`. The result must be unique, but need not be secret. */
export const randomHex = (count: number): string => {
  const bytes = new Uint8Array(count)
  const hasCrypto = isObject(globalThis.crypto) && typeof crypto.getRandomValues === 'function'
  return bytesToHex(hasCrypto ? crypto.getRandomValues(bytes) : bytes.map(() => Math.random() * 256))
}

/** `undefined` if the text is not JSON. */
export const parseJson = (text: string): unknown => {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
