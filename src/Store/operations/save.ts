// Writes the parts of a state that the database lacks, and moves a name to it, in one batch. The caller holds the lock.
import { pairMemo } from '../../base/memoize.js'
import { guarded } from '../../base/fault.js'
import type { Path } from '../../base/path.js'
import {
  checkHeader,
  checkState,
  checkTree,
  partOf,
  presentShape,
  type CompiledShape,
  type PartWriter,
} from '../../saving/index.js'
import type { Context, OnProgress } from '../context.js'
import { commit } from '../database/access.js'
import { encodePart, cacheValues, type Encoded, type PartData } from '../cache/encode.js'
import { conflict, faultToFailure, wrongSchema } from '../errors.js'
import { addressesOf, addressOf } from '../format/hash.js'
import type { Operation } from '../database/level.js'
import type { CachedPart } from '../cache/partCache.js'
import { pause } from './pause.js'
import { arePresent, BATCH, batches, isDamaged, orThrow, readGeneration, readHead } from '../format/records.js'
import { newGeneration, putGeneration, putHead, putPart } from '../format/records.js'
import { REPLICA } from '../replicaOption.js'
import type { SaveOptions } from '../types.js'

const isLeafOfValues = (shape: CompiledShape): boolean =>
  shape.form === 'node' && shape.height === 0 && (shape.contents.value?.form ?? 'value') === 'value'

/** Checks the data that is not yet stored, and lists it, children first. `unconfirmed` parts were cached before the last `gc`. */
const checkUnsaved = ({ shape, cache }: Context, state: unknown, generation: string) => {
  const fresh: PartData[] = []
  const unconfirmed: CachedPart[] = []
  const seen = pairMemo<number>()
  const visit = (shape: CompiledShape, data: unknown, path: Path): number => {
    const cached = cache.findForSave(shape, data)
    if (cached !== undefined) return cached.generation === generation ? 0 : unconfirmed.push(cached)
    const present = presentShape(shape, data)
    if (present.form === 'tree') checkTree(present.contents, checkHeader(present.contents, data, path), path)
    if (!isLeafOfValues(shape)) partOf(shape, data, path, writer)
    checkState(present, data, path)
    return fresh.push({ shape, data, path })
  }
  const writer: PartWriter = {
    branchKeys: false,
    ref: (shape, data, path) => seen(shape, data, () => guarded(path, () => visit(shape, data, path))),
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
      const cached = { shape, data, address, generation, skipOnSave: true, reuseOnLoad, children }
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

/** A database across a network may apply a batch, and then lose its answer. */
const isAt = ({ db, schema }: Context, name: string, address: string): Promise<boolean> =>
  readHead(db, name).then(
    (head) => head !== undefined && !isDamaged(head) && head.address === address && head.schema === schema,
    () => false,
  )

/** `before` says where the name is, and what generation the store has, if either exists yet. */
export const writeState = async (
  context: Context,
  name: string,
  state: unknown,
  before: { readonly address: string | undefined; readonly generation: string | undefined },
  onProgress: OnProgress,
): Promise<string> => {
  const { db, shape, schema, cache } = context
  const generation = before.generation ?? newGeneration()
  try {
    const unsaved = await findUnsaved(context, state, generation)
    const { add, partFor, puts, written } = encoder(context, generation)
    let done = 0
    for (const batch of batches(unsaved)) {
      if (done > 0) await pause()
      await add(batch)
      done += batch.length
      onProgress?.({ phase: 'encode', done, total: unsaved.length })
    }
    const root = partFor({ shape, data: state, path: null })
    const { address } = root
    if (puts.size > 0 || address !== before.address) {
      if (unsaved.length > 0) onProgress?.({ phase: 'write', done: unsaved.length, total: unsaved.length })
      const first = before.generation === undefined ? [putGeneration(generation)] : []
      const cacheAllValues = async () => {
        // The database gets its batch first, and writes it while this thread is at work.
        if (written.size > BATCH) await pause()
        written.forEach((encoded, cached) => (cached.values = cacheValues(cache.values, encoded)))
      }
      const writing = commit(db, [...first, ...puts.values(), putHead(name, { address, schema })])
      const checked = writing.catch(async (failure: unknown) => {
        if (address === before.address || !(await isAt(context, name, address))) throw failure
      })
      await Promise.all([checked, cacheAllValues()])
    }
    for (const cached of written.keys()) cache.add(cached)
    cache.retain(root)
    return address
  } catch (error) {
    cache.retain()
    throw faultToFailure('Unsavable', name, error)
  }
}

/** A state of another schema is replaced only if `ifAt` names its address, and never by a replica. */
export const saveState = async (context: Context, name: string, state: unknown, options: SaveOptions) => {
  const { db, schema } = context
  const { ifAt, onProgress } = options
  const generation = await readGeneration(db)
  const found = await readHead(db, name)
  const head = ifAt === undefined && isDamaged(found) ? undefined : orThrow(found)
  if (ifAt !== undefined && ifAt !== (head?.address ?? null)) throw conflict(name, ifAt, head?.address ?? null)
  const isOurs = head === undefined || head.schema === schema
  if (!isOurs && (ifAt === undefined || REPLICA in options)) throw wrongSchema(name, schema, head.schema)
  return writeState(context, name, state, { address: isOurs ? head?.address : undefined, generation }, onProgress)
}
