// Loads a state, changes it and saves it. The caller holds the lock.
import type { Either } from 'fp-ts/Either'
import { right } from '../../base/fp.js'
import { isPromise } from '../../base/kinds.js'
import type { Call, Context } from '../context.js'
import { notFound } from '../errors.js'
import type { Saved } from '../types.js'
import { loadState } from './loadState.js'
import { findToWrite, versionOf } from './names.js'
import { writeState } from './save.js'

export const transact = async <S, E>(
  context: Context<S>,
  name: string,
  f: (state: S) => Either<E, S>,
  initial: S | undefined,
  call: Call,
): Promise<Either<E, Saved<S>>> => {
  const found = await findToWrite(context, name, call.replica)
  const version = versionOf(context, name, found)
  let result
  if (version !== undefined) result = f(await loadState(context, version, call))
  else if (initial !== undefined) result = f(initial)
  else throw notFound(name)
  if (result?._tag === 'Left') return result
  if (result?._tag !== 'Right' || isPromise(result.right)) {
    throw new TypeError('A transaction must give its result at once: the next state, or for transactEither an Either')
  }
  const before = { address: version?.migration ? undefined : version?.address, generation: found.generation }
  return right({ state: result.right, address: await writeState(context, name, result.right, before, call) })
}
