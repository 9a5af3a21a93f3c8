// Writes the parts of a state that the database lacks, and moves a name to it, in one batch. The caller holds the lock.
import { pairMemo } from '../base/memoize.js'
import { guarded } from '../base/fault.js'
import type { Path } from '../base/path.js'
import { checkHeader, checkState, checkTree, partOf, type Plan, type Sink } from '../saving/index.js'
import type { Context, OnProgress } from './context.js'
import { commit } from './database.js'
import { encodePiece, enterValues, type Encoded, type Piece } from './encode.js'
import { conflict, inState, wrongSchema } from './errors.js'
import { addressesOf, addressOf } from './hash.js'
import type { Operation } from './level.js'
import type { Known } from './memory.js'
import { pause } from './pause.js'
import { arePresent, batches, intact, isDamaged, newGeneration, putGeneration, putHead, putPart } from './records.js'
import { BATCH, readGeneration, readHead } from './records.js'
import { SAME_SCHEMA } from './sameSchema.js'
import type { SaveOptions } from './types.js'

const isBareLeaf = (plan: Plan): boolean =>
  plan.form === 'node' && plan.height === 0 && (plan.contents.value?.form ?? 'value') === 'value'

/** Checks the pieces that are new, and lists them, children first. `doubtful` ones were stored before the last `gc`. */
const survey = ({ plan, memory }: Context, state: unknown, generation: string) => {
  const fresh: Piece[] = []
  const doubtful: Known[] = []
  const seen = pairMemo<number>()
  const visit = (plan: Plan, piece: unknown, path: Path): number => {
    const known = memory.savedAs(plan, piece)
    if (known !== undefined) return known.generation === generation ? 0 : doubtful.push(known)
    if (plan.form === 'tree') checkTree(plan.contents, checkHeader(plan.contents, piece, path), path)
    if (!isBareLeaf(plan)) partOf(plan, piece, path, sink)
    checkState(plan, piece, path)
    return fresh.push({ plan, piece, path })
  }
  const sink: Sink = {
    branchKeys: false,
    ref: (plan, piece, path) => seen(plan, piece, () => guarded(path, () => visit(plan, piece, path))),
    cell: () => null,
  }
  sink.ref(plan, state, null)
  return { fresh, doubtful }
}

/** A part is never stored without all that is under it, so the search for what `gc` took ends at any that is there. */
const piecesToWrite = async (context: Context, state: unknown, generation: string): Promise<Piece[]> => {
  for (;;) {
    const { fresh, doubtful } = survey(context, state, generation)
    if (doubtful.length === 0) return fresh
    for (const batch of batches(doubtful)) {
      const present = await arePresent(
        context.db,
        batch.map(({ address }) => address),
      )
      batch.forEach((known, index) => {
        if (present[index]) known.generation = generation
        else context.memory.unlearn(known)
      })
    }
  }
}

/** Turns pieces into records, each once. */
const encoder = ({ memory }: Context, generation: string) => {
  const puts = new Map<string, Operation>()
  const written = new Map<Known, Encoded>()
  const memo = pairMemo<Known>()

  const encode = (job: Piece) => {
    const children: Known[] = []
    const ref: Sink['ref'] = (plan, piece, path) => {
      const child = knownOf({ plan, piece, path })
      children.push(child)
      return child.address
    }
    const encoded = guarded(job.path, () => encodePiece(job, ref))
    const { bytes } = encoded
    const decodesToPiece = encoded.decodesToPiece && children.every((child) => child.decodesToPiece)
    const keep = (address = addressOf(bytes)): Known => {
      const { plan, piece } = job
      const known = { plan, piece, address, generation, encodesToPart: true, decodesToPiece, children }
      puts.set(address, putPart(address, bytes))
      written.set(known, encoded)
      return known
    }
    return { bytes, keep }
  }

  const knownOf = (job: Piece): Known => {
    const known = memory.savedAs(job.plan, job.piece)
    return known?.generation === generation ? known : memo(job.plan, job.piece, () => encode(job).keep())
  }

  /** The leaves go first and together, since they hold nearly all the bytes and wait for no other address. */
  const add = async (pieces: readonly Piece[]): Promise<void> => {
    const leaves = pieces.filter(({ plan }) => isBareLeaf(plan))
    const encoded = leaves.map(encode)
    const addresses = await addressesOf(encoded.map(({ bytes }) => bytes))
    leaves.forEach(({ plan, piece }, index) => memo(plan, piece, () => encoded[index].keep(addresses[index])))
    pieces.forEach(knownOf)
  }
  return { add, knownOf, puts, written }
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
  const { db, plan, schema, memory } = context
  const generation = before.generation ?? newGeneration()
  try {
    const pieces = await piecesToWrite(context, state, generation)
    const { add, knownOf, puts, written } = encoder(context, generation)
    let done = 0
    for (const batch of batches(pieces)) {
      if (done > 0) await pause()
      await add(batch)
      done += batch.length
      onProgress?.({ phase: 'encode', done, total: pieces.length })
    }
    const root = knownOf({ plan, piece: state, path: null })
    const { address } = root
    if (puts.size > 0 || address !== before.address) {
      if (pieces.length > 0) onProgress?.({ phase: 'write', done: pieces.length, total: pieces.length })
      const first = before.generation === undefined ? [putGeneration(generation)] : []
      const enterAll = async () => {
        // The database gets its batch first, and writes it while this thread is at work.
        if (written.size > BATCH) await pause()
        written.forEach((encoded, known) => (known.values = enterValues(memory.values, encoded)))
      }
      const writing = commit(db, [...first, ...puts.values(), putHead(name, { address, schema })])
      const checked = writing.catch(async (failure: unknown) => {
        if (address === before.address || !(await isAt(context, name, address))) throw failure
      })
      await Promise.all([checked, enterAll()])
    }
    for (const known of written.keys()) memory.learn(known)
    memory.settle(root)
    return address
  } catch (error) {
    memory.settle()
    throw inState('Unsavable', name, error)
  }
}

/** Only a caller that shows, with `ifAt`, which state it replaces may replace one of another schema. */
export const saveState = async (
  context: Context,
  name: string,
  state: unknown,
  options: SaveOptions,
): Promise<string> => {
  const { db, schema } = context
  const { ifAt, onProgress } = options
  const generation = await readGeneration(db)
  const found = await readHead(db, name)
  const head = ifAt === undefined && isDamaged(found) ? undefined : intact(found)
  if (ifAt !== undefined && ifAt !== (head?.address ?? null)) throw conflict(name, ifAt, head?.address ?? null)
  const isOurs = head === undefined || head.schema === schema
  if (!isOurs && (ifAt === undefined || SAME_SCHEMA in options)) throw wrongSchema(name, schema, head.schema)
  return writeState(context, name, state, { address: isOurs ? head?.address : undefined, generation }, onProgress)
}
