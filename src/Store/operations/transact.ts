// Loads a state, changes it and saves it. The caller holds the lock.
import type { Either } from 'fp-ts/Either'
import { right } from '../../base/fp.js'
import { isPromise } from '../../base/kinds.js'
import { findVersion, type Context } from '../context.js'
import { notFound } from '../errors.js'
import { readGeneration } from '../format/records.js'
import type { Saved, TransactOptions } from '../types.js'
import { loadState } from './load.js'
import { writeState } from './save.js'

export const transact = async <S, E>(
  context: Context<S>,
  name: string,
  f: (state: S) => Either<E, S>,
  { initial, onProgress }: TransactOptions<S>,
): Promise<Either<E, Saved<S>>> => {
  const version = await findVersion(context, name)
  let result
  if (version !== undefined) result = f(await loadState(context, version, onProgress))
  else if (initial !== undefined) result = f(initial)
  else throw notFound(name)
  if (result?._tag === 'Left') return result
  if (result?._tag !== 'Right' || isPromise(result.right)) {
    throw new TypeError('A transaction must give its result at once: the next state, or for transactEither an Either')
  }
  const before = version ?? { address: undefined, generation: await readGeneration(context.db) }
  return right({ state: result.right, address: await writeState(context, name, result.right, before, onProgress) })
}
