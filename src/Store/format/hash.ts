// A part's address is the SHA-256 of its bytes, from the fastest source that the engine has.
import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'

interface NodeCrypto {
  createHash(name: 'sha256'): { update(bytes: Uint8Array): { digest(encoding: 'hex'): string } }
}

declare const process: { getBuiltinModule?(name: 'crypto'): NodeCrypto | undefined } | undefined

/** Asked for and not imported, so that a bundler for browsers sees no such module. */
const nodeCrypto = (): NodeCrypto | undefined => {
  try {
    return typeof process === 'object' ? process?.getBuiltinModule?.('crypto') : undefined
  } catch {
    // Some edge runtimes have the function, and refuse every call.
    return undefined
  }
}

export const addressOf = (bytes: Uint8Array): string =>
  nodeCrypto()?.createHash('sha256').update(bytes).digest('hex') ?? bytesToHex(sha256(bytes))

// WebCrypto is several times faster than JavaScript for each byte, but costly to call and to wait for. So it gets only
// long records, and only where there are more than an edit or a lookup needs.
const LONG = 1536
const MANY = 16

/** WebCrypto is absent from a page that is not served securely. */
export const addressesOf = async (records: readonly Uint8Array[]): Promise<string[]> => {
  const subtle = records.length >= MANY && nodeCrypto() === undefined ? globalThis.crypto?.subtle : undefined
  if (subtle === undefined) return records.map(addressOf)
  const digest = async (bytes: Uint8Array) =>
    bytesToHex(new Uint8Array(await subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>)))
  const hash = (bytes: Uint8Array) =>
    bytes.length < LONG ? addressOf(bytes) : digest(bytes).catch(() => addressOf(bytes))
  return Promise.all(records.map(hash))
}
