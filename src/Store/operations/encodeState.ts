// Finds the parts of a state that the database lacks, and checks, encodes and hashes them.
import { guarded } from '../../base/fault.js'
import { pairMemo } from '../../base/memoize.js'
import type { Path } from '../../base/path.js'
import { checkHeader, checkState, checkTree, partOf, presentShape } from '../../saving/index.js'
import type { CompiledShape, PartWriter } from '../../saving/index.js'
import { encodePart, type Encoded, type PartData } from '../cache/encode.js'
import { totalSizeOf, type CachedPart } from '../cache/partCache.js'
import type { Context, OnProgress } from '../context.js'
import type { Operation } from '../database/level.js'
import { addressesOf, addressOf } from '../format/hash.js'
import { arePresent, batches, putPart, storedSize } from '../format/records.js'
import { pause } from './pause.js'

const isLeafOfValues = (shape: CompiledShape): boolean =>
  shape.form === 'node' && shape.height === 0 && (shape.contents.value?.form ?? 'value') === 'value'

/** Checks the data that is not yet stored, and lists it, children first. `unconfirmed` parts were cached before the last `gc`. */
const checkUnsaved = ({ shape, cache }: Context, state: unknown, generation: string) => {
  const fresh: PartData[] = []
  const unconfirmed: CachedPart[] = []
  const seen = pairMemo<number>()
  const visit = (shape: CompiledShape, data: unknown, path: Path): number => {
    const cached = cache.findForSave(shape, data)
    if (cached !== undefined) return unconfirmed.push(cached)
    const present = presentShape(shape, data)
    if (present.form === 'tree') checkTree(present.contents, checkHeader(present.contents, data, path), path)
    if (!isLeafOfValues(shape)) partOf(shape, data, path, writer)
    checkState(present, data, path)
    return fresh.push({ shape, data, path })
  }
  const writer: PartWriter = {
    branchKeys: false,
    ref: (shape, data, path) =>
      cache.findForSave(shape, data)?.generation === generation
        ? 0
        : seen(shape, data, () => guarded(path, () => visit(shape, data, path))),
    cell: () => null,
  }
  writer.ref(shape, state, null)
  return { fresh, unconfirmed }
}

/** A stored part always has all its descendants, so the search for what `gc` removed stops at any part that is present. */
const findUnsaved = async (context: Context, state: unknown, generation: string): Promise<PartData[]> => {
  for (;;) {
    const { fresh, unconfirmed } = checkUnsaved(context, state, generation)
    if (unconfirmed.length === 0) return fresh
    for (const batch of batches(unconfirmed)) {
      const addresses = batch.map(({ address }) => address)
      const present = await arePresent(context.db, addresses)
      batch.forEach((cached, index) => {
        if (present[index]) cached.generation = generation
        else context.cache.remove(cached)
      })
    }
  }
}

/** Encodes and hashes each part once. */
const encoder = ({ cache }: Context, generation: string) => {
  const puts = new Map<string, Operation>()
  const written = new Map<CachedPart, Encoded>()
  const memo = pairMemo<CachedPart>()

  const encode = (job: PartData) => {
    const children: CachedPart[] = []
    const ref: PartWriter['ref'] = (shape, data, path) => {
      const child = partFor({ shape, data, path })
      children.push(child)
      return child.address
    }
    const encoded = guarded(job.path, () => encodePart(job, ref))
    const { bytes } = encoded
    const reuseOnLoad = encoded.reuseOnLoad && children.every((child) => child.reuseOnLoad)
    const keep = (address = addressOf(bytes)): CachedPart => {
      const { shape, data } = job
      const size = storedSize(bytes)
      const totalSize = totalSizeOf(size, children)
      const cached = { shape, data, address, generation, skipOnSave: true, reuseOnLoad, children, size, totalSize }
      puts.set(address, putPart(address, bytes))
      written.set(cached, encoded)
      return cached
    }
    return { bytes, keep }
  }

  const partFor = (job: PartData): CachedPart => {
    const cached = cache.findForSave(job.shape, job.data)
    return cached?.generation === generation ? cached : memo(job.shape, job.data, () => encode(job).keep())
  }

  /** The leaves go first and together, since they hold nearly all the bytes and wait for no other address. */
  const add = async (unsaved: readonly PartData[]): Promise<void> => {
    const leaves = unsaved.filter(({ shape }) => isLeafOfValues(shape))
    const encoded = leaves.map(encode)
    const addresses = await addressesOf(encoded.map(({ bytes }) => bytes))
    leaves.forEach(({ shape, data }, index) => memo(shape, data, () => encoded[index].keep(addresses[index])))
    unsaved.forEach(partFor)
  }
  return { add, partFor, puts, written }
}

export interface EncodedState {
  readonly root: CachedPart
  /** By address. */
  readonly puts: ReadonlyMap<string, Operation>
  /** Not yet in the cache, since they are not yet stored. */
  readonly written: ReadonlyMap<CachedPart, Encoded>
  /** How many parts progress was reported for. */
  readonly total: number
}

export const encodeState = async (
  context: Context,
  state: unknown,
  generation: string,
  onProgress: OnProgress,
): Promise<EncodedState> => {
  const unsaved = await findUnsaved(context, state, generation)
  const { add, partFor, puts, written } = encoder(context, generation)
  let done = 0
  for (const batch of batches(unsaved)) {
    if (done > 0) await pause()
    await add(batch)
    done += batch.length
    onProgress?.({ phase: 'encode', done, total: unsaved.length })
  }
  return { root: partFor({ shape: context.shape, data: state, path: null }), puts, written, total: unsaved.length }
}
