// Writes the parts of a state that the database lacks, and moves a name to it, in one batch. The caller holds the lock.
import { cacheValues } from '../cache/encode.js'
import type { CachedPart } from '../cache/partCache.js'
import type { Call, Context } from '../context.js'
import { commit } from '../database/access.js'
import type { Level, Operation } from '../database/level.js'
import { attempt, conflict, faultToFailure } from '../errors.js'
import { deleteSweep, newId, putSweep, readSweep } from '../format/bookkeeping.js'
import { arePresent, BATCH, isDamaged, orThrow, readGeneration, readHead } from '../format/records.js'
import { deleteGeneration, deleteHead, deletePart, putGeneration, putHead } from '../format/records.js'
import { charge } from './allowance.js'
import { encodeState, type EncodedState } from './encodeState.js'
import { findToWrite, labelOf, versionOf } from './names.js'
import { rememberParts } from './partGraph.js'
import { pause } from './pause.js'

export interface Before {
  /** Where the name is, if it exists and has the store's own schema. */
  readonly address: string | undefined
  readonly generation: string | undefined
}

/** A sweep with more saves than this has probably been left behind by a tab that closed. */
const LONGEST_SWEEP = 256

/** For a save that finds no generation. During a sweep it adds to the log, and leaves the generation absent. */
const announce = async (
  db: Level,
  generation: string,
  address: string,
): Promise<{ operations: Operation[]; isSet: boolean }> => {
  const sweep = await readSweep(db)
  if (sweep !== undefined && sweep.roots.length < LONGEST_SWEEP) {
    return { operations: [putSweep({ ...sweep, roots: [...sweep.roots, address] })], isSet: false }
  }
  return { operations: [putGeneration(generation), ...(sweep ? [deleteSweep] : [])], isSet: true }
}

/** A database across a network may apply a batch, and then lose its answer. */
const isAt = ({ db, schema }: Context, name: string, address: string): Promise<boolean> =>
  readHead(db, name).then(
    (head) => head !== undefined && !isDamaged(head) && head.address === address && head.schema === schema,
    () => false,
  )

/** A name's parts are all stored. So if a replica's version is still the name's, no part of it needs to be looked for. */
const confirmParts = (part: CachedPart, generation: string): void => {
  if (part.generation === generation) return
  part.generation = generation
  for (const child of part.children) confirmParts(child, generation)
}

const writeOnce = async (context: Context, name: string, state: unknown, before: Before, call: Call) => {
  const { db, schema, cache } = context
  const { onProgress, replica } = call
  const generation = before.generation ?? newId()
  const encoded = await encodeState(context, state, generation, onProgress)
  const { root, puts, written, total } = encoded
  const { address } = root
  const isChange = puts.size > 0 || address !== before.address
  let announced
  if (isChange) {
    if (total > 0) onProgress?.({ phase: 'write', done: total, total })
    if (before.generation === undefined) announced = await announce(db, generation, address)
    let size = 0
    for (const part of written.keys()) size += part.size
    const isFirst = before.generation === undefined && before.address === undefined
    const charged = replica && (await charge(db, replica, { root, written: size, isFirst }))
    const records = [...(announced?.operations ?? []), ...(charged?.operations ?? [])]
    const writing = commit(db, [...records, ...puts.values(), putHead(name, { address, schema })]).catch(
      async (failure: unknown) => {
        if (address === before.address || !(await isAt(context, name, address))) throw failure
      },
    )
    const cacheAllValues = async () => {
      // The database gets its batch first, and writes it while this thread is at work.
      if (written.size > BATCH) await pause()
      written.forEach((part, cached) => (cached.values = cacheValues(cache.values, part)))
    }
    await Promise.all([writing, cacheAllValues()])
    if (replica) rememberParts(Object.assign(replica, charged?.update), written.keys())
  }
  for (const cached of written.keys()) cache.add(cached)
  cache.retain(root)
  if (replica) replica.last = { root, generation: announced?.isSet ? generation : before.generation }
  return { encoded, isChange }
}

/** A part that the save relied on, and did not write. */
const reusedPart = ({ root, puts, written }: EncodedState): string | undefined => {
  for (const { children } of written.keys()) for (const { address } of children) if (!puts.has(address)) return address
  return puts.has(root.address) ? undefined : root.address
}

/** A clear takes no lock. One that came between a save's first read and its batch has left the name without old parts. */
const lostReusedParts = async (context: Context, name: string, before: Before, encoded: EncodedState) => {
  const { db } = context
  const reused = reusedPart(encoded)
  if (reused === undefined) return false
  const isIntact =
    before.generation === undefined
      ? arePresent(db, [reused]).then(([isPresent]) => isPresent)
      : readGeneration(db).then((generation) => generation === before.generation)
  // The batch is written, so a read that fails must not fail the save. A clear after the batch takes the name too.
  return !(await isIntact.catch(() => true)) && isAt(context, name, encoded.root.address)
}

export const writeState = async (
  context: Context,
  name: string,
  state: unknown,
  before: Before,
  call: Call,
): Promise<string> => {
  const { db, cache } = context
  try {
    const { encoded, isChange } = await writeOnce(context, name, state, before, call)
    if (!isChange || !(await lostReusedParts(context, name, before, encoded))) return encoded.root.address
    try {
      const now = { address: encoded.root.address, generation: await readGeneration(db) }
      cache.clear()
      return (await writeOnce(context, name, state, now, call)).encoded.root.address
    } catch (error) {
      await attempt(
        commit(db, [deleteGeneration, deleteSweep, deleteHead(name), ...Array.from(encoded.puts.keys(), deletePart)]),
      )
      throw error
    }
  } catch (error) {
    cache.retain()
    throw faultToFailure('Unsavable', name, error)
  }
}

/** A state of a schema that the store cannot read is replaced only if `ifAt` names its address, and never by a replica. */
export const saveState = async (
  context: Context,
  name: string,
  state: unknown,
  ifAt: string | null | undefined,
  call: Call,
): Promise<string> => {
  const { generation, head: found } = await findToWrite(context, name, call.replica)
  const head = ifAt === undefined && isDamaged(found) ? undefined : orThrow(found)
  const actual = head ? labelOf(head.address, context.migrations.has(head.schema), call.replica) : null
  if (ifAt !== undefined && ifAt !== actual) throw conflict(name, ifAt, actual)
  if (ifAt === undefined || call.replica) versionOf(context, name, { generation, head })
  const address = head?.schema === context.schema ? head.address : undefined
  const last = call.replica?.last?.root
  if (generation !== undefined && last !== undefined && last.address === address) confirmParts(last, generation)
  return writeState(context, name, state, { address, generation }, call)
}
