// Writes the parts of a state that the database lacks, and moves a name to it, in one batch. The caller holds the lock.
import { compare, hasPlace } from '../core/node/order.js'
import { checkHeader, checkState, checkTree, decodeValue } from '../Shape/saving/check.js'
import { fault, guarded, preview, type Path } from '../Shape/fault.js'
import { isObject } from '../base/isObject.js'
import { exactJson, isLiteral } from '../Shape/json.js'
import { pairMemo } from '../base/memoize.js'
import type { Cell } from '../Shape/saving/parts.js'
import type { Plan, ValuePlan } from '../Shape/saving/plan.js'
import { partOf, type Sink } from '../Shape/saving/write.js'
import type { Context, OnProgress } from './context.js'
import { commit } from './database.js'
import { conflict, inState, wrongSchema } from './errors.js'
import { addressesOf, addressOf } from './hash.js'
import type { Operation } from './level.js'
import type { Stored } from './memory.js'
import { arePresent, batches, intact, isDamaged, newGeneration, putGeneration, putHead, putPart } from './records.js'
import { bytesOf, readGeneration, readHead } from './records.js'

interface Piece {
  readonly plan: Plan
  readonly piece: unknown
  readonly path: Path
}

/** Checks the pieces that are new, and lists them, children first. `doubtful` ones were stored before the last `gc`. */
const survey = ({ plan, memory }: Context, state: unknown, generation: string) => {
  const fresh: Piece[] = []
  const doubtful: Array<Piece & { readonly stored: Stored }> = []
  const seen = pairMemo<number>()
  const visit = (plan: Plan, piece: unknown, path: Path): number => {
    const stored = memory.storedAs(plan, piece)
    if (stored !== undefined) return stored.generation === generation ? 0 : doubtful.push({ plan, piece, path, stored })
    if (plan.form === 'tree') checkTree(plan.contents, checkHeader(plan.contents, piece, path), path)
    partOf(plan, piece, path, sink)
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
        batch.map(({ stored }) => stored.address),
      )
      batch.forEach(({ plan, piece, stored }, index) => {
        if (present[index]) stored.generation = generation
        else context.memory.unlearn(plan, piece)
      })
    }
  }
}

/** A codec that rounds keys may leave them equal or out of order, and the tree could then never be loaded. */
const checkPlace = ({ ord }: ValuePlan, key: unknown, back: unknown, path: Path): void => {
  if (ord === undefined || (hasPlace(ord, back) && compare(ord, key, back) === 0)) return
  throw fault(path, `it would come back from its codec as ${preview(back)}, which has another place in the order`)
}

const isBareLeaf = (plan: Plan): boolean =>
  plan.form === 'node' && plan.height === 0 && (plan.contents.value?.form ?? 'value') === 'value'

/** Turns pieces into records, each once. */
const encoder = ({ memory }: Context, generation: string) => {
  const puts = new Map<string, Operation>()
  const addresses = pairMemo<string>()
  const trips = pairMemo<{ readonly text: string; readonly back: unknown }>()

  /** Each value is decoded again here, since a load is too late to learn that it cannot be. */
  const roundTrip = ({ codec, immutable }: ValuePlan, value: unknown, path: Path) => {
    const encoded = codec.encode(value)
    const text = exactJson(encoded, path)
    const back = decodeValue(codec, encoded, path)
    if (immutable) memory.learnValue(codec, text, value)
    return { text, back }
  }

  const cellOf = (plan: ValuePlan, value: unknown, path: Path, values: string[]): Cell => {
    if (!isObject(value)) {
      const encoded = plan.codec.encode(value)
      if (isLiteral(encoded)) {
        checkPlace(plan, value, decodeValue(plan.codec, encoded, path), path)
        return encoded
      }
    }
    const trip = () => roundTrip(plan, value, path)
    const { text, back } = isObject(value) ? trips(plan.codec, value, trip) : trip()
    checkPlace(plan, value, back, path)
    return [values.push(text) - 1]
  }

  const encode = ({ plan, piece, path }: Piece): Uint8Array => {
    const values: string[] = []
    const cell: Sink['cell'] = (plan, value, path) => guarded(path, () => cellOf(plan, value, path, values))
    return bytesOf({ part: partOf(plan, piece, path, { branchKeys: true, ref, cell }), values })
  }

  const keep = (bytes: Uint8Array, address = addressOf(bytes)): string => {
    puts.set(address, putPart(address, bytes))
    return address
  }

  const ref = (plan: Plan, piece: unknown, path: Path): string => {
    const stored = memory.storedAs(plan, piece)
    if (stored?.generation === generation) return stored.address
    return addresses(plan, piece, () => keep(encode({ plan, piece, path })))
  }

  /** The leaves go first and together, since they hold nearly all the bytes and wait for no other address. */
  const refs = async (pieces: readonly Piece[]): Promise<string[]> => {
    const leaves = pieces.filter(({ plan }) => isBareLeaf(plan))
    const records = leaves.map(encode)
    const found = await addressesOf(records)
    leaves.forEach(({ plan, piece }, index) => addresses(plan, piece, () => keep(records[index], found[index])))
    return pieces.map(({ plan, piece, path }) => ref(plan, piece, path))
  }
  return { ref, refs, puts }
}

/** Lets a page paint and respond. A timer would not do: a hidden tab runs one a second, or one a minute. */
const pause = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(null)
  })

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
    const { ref, refs, puts } = encoder(context, generation)
    const addresses: string[] = []
    for (const batch of batches(pieces)) {
      if (addresses.length > 0) await pause()
      addresses.push(...(await refs(batch)))
      onProgress?.({ phase: 'encode', done: addresses.length, total: pieces.length })
    }
    const address = ref(plan, state, null)
    if (puts.size > 0 || address !== before.address) {
      if (pieces.length > 0) onProgress?.({ phase: 'write', done: pieces.length, total: pieces.length })
      const first = before.generation === undefined ? [putGeneration(generation)] : []
      await commit(db, [...first, ...puts.values(), putHead(name, { address, schema })])
    }
    pieces.forEach(({ plan, piece }, index) => memory.learn(plan, piece, { address: addresses[index], generation }))
    memory.latest = state
    return address
  } catch (error) {
    throw inState('Unsavable', name, error)
  }
}

/** Only a caller that shows, with `ifAt`, which state it replaces may replace one of another schema. */
export const saveState = async (
  context: Context,
  name: string,
  state: unknown,
  ifAt: string | null | undefined,
  onProgress: OnProgress,
): Promise<string> => {
  const { db, schema } = context
  const generation = await readGeneration(db)
  const found = await readHead(db, name)
  const head = ifAt === undefined && isDamaged(found) ? undefined : intact(found)
  if (ifAt !== undefined && ifAt !== (head?.address ?? null)) throw conflict(name, ifAt, head?.address ?? null)
  const isOurs = head === undefined || head.schema === schema
  if (!isOurs && ifAt === undefined) throw wrongSchema(name, schema, head.schema)
  return writeState(context, name, state, { address: isOurs ? head?.address : undefined, generation }, onProgress)
}
