// JSON writes an object once for each place that holds it, so 41 objects that share their fields stand for 2^40 of them.
// This file estimates what a value expands to, without expanding it, and refuses it before the work starts.
import { fault, type Fault } from '../base/fault.js'
import { isObject } from '../base/isObject.js'
import { isDate, isMap, isSet } from '../base/kinds.js'
import { remember } from '../base/memoize.js'
import type { Path } from '../base/path.js'
import type { ValueCodec } from '../Shape/index.js'
import { anyJson } from '../Shape/private.js'

// Sizes are in bytes, roughly those of a copy in memory. docs/limits.md gives these figures.
const OBJECT = 64
const MEMBER = 8
const MAX_REPEATED = 128e6
const MAX_SIZE = 1e9

/** Smaller objects are measured again each time, which is cheaper than to remember them. */
const LARGE = 1024
/** Cycles are looked for only from this depth on, which few values reach. */
const DEEP = 32
/** No recursive codec has the stack to go deeper. */
const TOO_DEEP = 3000

const tooLarge = (path: Path, limit: string): Fault =>
  fault(path, `it is too large: with a copy of each shared object in each place, it would ${limit}`)

const tooRepetitive = (path: Path): Fault => tooLarge(path, `grow by more than ${MAX_REPEATED / 1e6} MB`)

class Sizes {
  /** The part of all sizes so far that is due to objects that had been measured before. */
  repeated = 0

  constructor(
    private readonly least: number,
    private sizes?: WeakMap<object, number>,
  ) {}

  /** `NaN` for a value that is cyclic or too deep. */
  of(value: unknown, depth = 0): number {
    if (!isObject(value)) return typeof value === 'string' ? MEMBER + value.length : MEMBER
    const known = this.sizes?.get(value)
    if (known !== undefined) return ((this.repeated += known || 0), known)
    if (depth > TOO_DEEP) return NaN
    if (depth > DEEP) (this.sizes ??= new WeakMap()).set(value, NaN)
    let size = OBJECT
    if (Array.isArray(value)) {
      // A hole ends the walk, since a sparse array may have any length.
      for (let at = 0; at < value.length && size > 0 && (value[at] !== undefined || at in value); at++) {
        size += this.of(value[at], depth + 1)
      }
    } else if (value.constructor === Object || !(ArrayBuffer.isView(value) || isMap(value) || isSet(value))) {
      for (const name in value) if (size > 0) size += name.length + this.of(value[name], depth + 1)
    } else size += ArrayBuffer.isView(value) ? value.byteLength : this.of([...value], depth)
    if (size >= this.least) (this.sizes ??= new WeakMap()).set(value, size)
    else if (depth > DEEP) this.sizes?.delete(value)
    return size
  }
}

/** Throws if a value is too large to write as JSON. */
const checkSize = (value: unknown, path: Path): void => {
  const sizes = new Sizes(LARGE)
  const size = sizes.of(value)
  if (sizes.repeated > MAX_REPEATED) throw tooRepetitive(path)
  if (size > MAX_SIZE) throw tooLarge(path, `take more than ${MAX_SIZE / 1e9} GB`)
}

/** A history of this many steps can always be read as whole values, however much its steps share. */
const MAX_COPIES = 1000

/** Returns a check for values that are put together from parts. They share objects, so the limit is for all of them. */
export const expansionCheck = () => {
  const sizes = new Sizes(0)
  let distinct = 0
  return (value: unknown, path: Path): void => {
    const before = sizes.repeated
    const size = sizes.of(value)
    const repeated = sizes.repeated - before
    // Past the limit, these sums have lost their precision.
    distinct += repeated > MAX_SIZE ? 0 : size - repeated
    if (!(size > 0)) throw fault(path, `it is nested more than ${TOO_DEEP} deep`)
    if (sizes.repeated > MAX_REPEATED + MAX_COPIES * distinct) throw tooRepetitive(path)
  }
}

/** A codec may read each member of a value a few times, and so many members beyond that. */
const READS_PER_MEMBER = 16
const SPARE_READS = 300_000

/** Runs a codec on a proxy of the value that counts its reads, and says whether the codec keeps reading the same objects. */
const expands = (codec: ValueCodec<unknown>, value: unknown): boolean => {
  let reads = SPARE_READS
  const proxies = new Map<object, object>()
  const spend = (count: number): void => {
    if ((reads -= count) < 0) throw new RangeError('Too many reads')
  }
  const proxyOfCollection = (collection: Map<unknown, unknown> | Set<unknown>): object => {
    let copy: object | undefined
    reads += READS_PER_MEMBER * collection.size
    const get = (_: object, name: PropertyKey): unknown => {
      copy ??= isMap(collection) ? new Map(proxyOf([...collection])) : new Set(proxyOf([...collection]))
      const member: unknown = Reflect.get(copy, name)
      spend(name === 'get' || name === 'has' || name === 'size' ? 1 : 1 + collection.size)
      return typeof member === 'function' ? member.bind(copy) : member
    }
    return new Proxy(collection, { get })
  }
  const proxyOfObject = (object: object): object => {
    // A proxy of a frozen object could return only the object's own members.
    const copy: object = Array.isArray(object)
      ? object.slice()
      : Object.setPrototypeOf({ ...object }, Object.getPrototypeOf(object))
    reads += READS_PER_MEMBER * Object.keys(copy).length
    return new Proxy(copy, { get: (_, name, proxy) => (spend(1), proxyOf(Reflect.get(copy, name, proxy))) })
  }
  const proxyOf = <A>(member: A): A => {
    if (!isObject(member) || isDate(member) || ArrayBuffer.isView(member)) return member
    const make = () => (isMap(member) || isSet(member) ? proxyOfCollection(member) : proxyOfObject(member))
    return remember(proxies, member, make) as A
  }
  try {
    codec.encode(proxyOf(value))
  } catch {
    // Any other failure is the real run's to report.
  }
  return reads < 0
}

/** Only decides whether a codec gets a trial run, so it does no harm if an object has changed since it was measured. */
const cachedSizes = /*#__PURE__*/ new WeakMap<object, number>()

/**
 * Encodes a value, unless the codec would expand it beyond the limit. A codec that keeps the sharing may take any value.
 * If the result is `forJson`, it must be within the limit too.
 */
export const encodeValue = (codec: ValueCodec<unknown>, value: unknown, path: Path, forJson: boolean): unknown => {
  const size = codec !== anyJson && isObject(value) ? new Sizes(LARGE, cachedSizes).of(value) : NaN
  if (size > MAX_REPEATED) {
    const sizes = new Sizes(LARGE)
    sizes.of(value)
    if (sizes.repeated > MAX_REPEATED && expands(codec, value)) throw tooRepetitive(path)
  }
  const encoded = codec.encode(value)
  if (forJson && isObject(encoded) && !(encoded === value && size < LARGE)) checkSize(encoded, path)
  return encoded
}
