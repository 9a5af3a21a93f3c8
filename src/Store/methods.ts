// A store's methods. Each checks its arguments at once, and returns a task that queues an operation.
import type { Either } from 'fp-ts/Either'
import { assertFunction } from '../base/assertFunction.js'
import { right } from '../base/fp.js'
import { keyQuery, rangeQuery } from '../internal/keySearch.js'
import { assertName, checkedOptions } from './arguments.js'
import type { Call, Context, Version } from './context.js'
import { attempt, failed } from './errors.js'
import { collect } from './operations/collect.js'
import { readVersion } from './operations/load.js'
import { loadState } from './operations/loadState.js'
import { labelOf, listNames } from './operations/names.js'
import { removeName } from './operations/removal.js'
import { saveState } from './operations/save.js'
import { lookup, orderOfStore, scan } from './operations/scan.js'
import { transact } from './operations/transact.js'
import { verify } from './operations/verify.js'
import { REPLICA, type ReplicaOption } from './replicaState.js'
import type { LoadOptions, Saved, TransactOptions, TreeStore } from './types.js'

const callOf = (options: LoadOptions & ReplicaOption): Call => ({
  onProgress: options.onProgress,
  replica: options[REPLICA],
})

export const methodsOf = <S, K, A>(context: Context<S>): TreeStore<S, K, A> => {
  const locked = <B>(work: () => Promise<B>) => context.writeQueue.locked(context.lock, work)

  const loadAs = <B>(name: string, options: LoadOptions | undefined, pick: (saved: Saved<S>) => B) => {
    assertName(name)
    const call = callOf(checkedOptions(options, ['onProgress']))
    const read = async (version: Version) => {
      const address = labelOf(version.address, version.migration !== undefined, call.replica)
      return pick({ state: await loadState(context, version, call), address })
    }
    return () => attempt(readVersion(context, name, read, call.replica))
  }

  const transactEither = <E>(name: string, f: (state: S) => Either<E, S>, options?: TransactOptions<S>) => {
    assertFunction('The transaction', f)
    assertName(name)
    const checked = checkedOptions(options, ['initial', 'onProgress'])
    return () => locked(() => transact(context, name, f, checked.initial, callOf(checked))).catch(failed)
  }

  return {
    save: (name, state, options) => {
      assertName(name)
      const checked = checkedOptions(options, ['ifAt', 'onProgress'])
      return () => attempt(locked(() => saveState(context, name, state, checked.ifAt, callOf(checked))))
    },
    load: (name, options) => loadAs(name, options, ({ state }) => state),
    loadWithAddress: (name, options) => loadAs(name, options, (saved) => saved),
    transact: (name, f, options) => {
      assertFunction('The transaction', f)
      return transactEither<never>(name, (state) => right(f(state)), options)
    },
    transactEither,
    list: () => () => attempt(context.writeQueue.queued(() => listNames(context))),
    remove: (name) => {
      assertName(name)
      return () => attempt(locked(() => removeName(context, name)))
    },
    verify: () => () => attempt(locked(() => verify(context))),
    gc: (option?: ReplicaOption) => () => attempt(collect(context, option?.[REPLICA])),
    lookup: (name, key) => {
      assertName(name)
      const query = keyQuery(orderOfStore(context, 'lookup'), key)
      return () => attempt(lookup<A>(context, name, query))
    },
    scan: (name, range = {}) => {
      assertName(name)
      const query = rangeQuery(orderOfStore(context, 'scan'), range)
      const iterate = () => scan<K, A>(context, name, query)
      // Hermes lacks the symbol, and Babel's `for await` then looks for this name.
      return {
        [Symbol.asyncIterator]: iterate,
        ...(typeof Symbol.asyncIterator !== 'symbol' && { '@@asyncIterator': iterate }),
      }
    },
  }
}
