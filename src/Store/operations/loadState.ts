// The state of a version, migrated if it was saved under an earlier schema. A migration writes nothing.
import { describe } from '../../base/describe.js'
import { Fault, fault, messageOf } from '../../base/fault.js'
import { isPromise } from '../../base/kinds.js'
import { PartCache } from '../cache/partCache.js'
import type { Call, CompiledMigration, Context, OnProgress, Version } from '../context.js'
import { readOnlyLevel } from '../database/level.js'
import { faultToFailure } from '../errors.js'
import { loadRoot } from './load.js'
import { encodeState, type EncodedState } from './encodeState.js'

const migrated = ({ schema, migrate }: CompiledMigration, old: unknown): unknown => {
  const source = `the migration from the schema ${describe(schema)}`
  let state
  try {
    state = migrate(old)
  } catch (error) {
    throw fault(null, `${source} threw: ${messageOf(error)}`)
  }
  if (!isPromise(state)) return state
  state.then(undefined, () => {})
  throw fault(null, `${source} returned a promise, and must return the state`)
}

/** The state as a load would return it once it is saved: with its defaults, and with its transient fields reset. */
const asLoaded = async (context: Context, version: Version, { root, puts }: EncodedState): Promise<unknown> => {
  if (root.reuseOnLoad) return root.data
  const unsaved = { ...context, db: readOnlyLevel(puts.values()), cache: new PartCache() }
  return (await loadRoot(unsaved, { ...version, address: root.address }, undefined)).data
}

const loadMigrated = async (
  context: Context,
  version: Version,
  migration: CompiledMigration,
  onProgress: OnProgress,
) => {
  const { cache, shape } = context
  const { name, address } = version
  if (cache.migrated?.address === address && cache.migrated.schema === migration.schema) return cache.migrated.root
  // A cache of its own, since `migrate` may change the old state in place.
  const old = await loadRoot({ ...context, shape: migration.shape, cache: new PartCache() }, version, onProgress)
  try {
    const state = migrated(migration, old.data)
    // Encoding checks the result against today's shape, so that what is loaded can also be saved.
    const encoded = await encodeState({ ...context, cache: new PartCache() }, state, '', undefined).catch((error) => {
      if (!(error instanceof Fault)) throw error
      const source = `in what the migration from the schema ${describe(migration.schema)} returned`
      throw new Fault(error.problems.map((problem) => ({ ...problem, reason: `${problem.reason}, ${source}` })))
    })
    // The database still holds the old state, so that is the size that the next save changes.
    const result = { ...old, data: await asLoaded(context, version, encoded) }
    if (shape.immutable) cache.migrated = { address, schema: migration.schema, root: result }
    return result
  } catch (error) {
    throw faultToFailure('WrongShape', name, error)
  }
}

/** The state of a version, of today's shape. */
export const loadState = async <S>(context: Context<S>, version: Version, call: Call = {}): Promise<S> => {
  const { migration, generation } = version
  const { onProgress, replica } = call
  const root = await (migration
    ? loadMigrated(context, version, migration, onProgress)
    : loadRoot(context, version, onProgress))
  if (replica) replica.last = { root, generation }
  // It has been checked against the shape of `S`.
  return root.data as S
}
