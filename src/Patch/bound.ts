import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { plainOr, type AfterNothing } from '../internal/configurable.js'
import { apply, compose, conflicts } from './apply.js'
import { changes, diff } from './diff.js'
import { merge3, merge3With } from './merge.js'
import type { Conflict } from './model.js'

/**
 * Every function that takes an `Ord` of keys, with that `Ord` applied.
 *
 * @category model
 */
export interface WithOrd<K> {
  readonly apply: ReturnType<typeof apply<K>>
  readonly diff: (<V>(E: Eq<V>) => ReturnType<typeof diff<K, V>>) & AfterNothing<ReturnType<typeof diff<K>>>
  readonly changes: (<V>(E: Eq<V>) => ReturnType<typeof changes<K, V>>) & AfterNothing<ReturnType<typeof changes<K>>>
  readonly conflicts: (<V>(E: Eq<V>) => ReturnType<typeof conflicts<K, V>>) &
    AfterNothing<ReturnType<typeof conflicts<K>>>
  readonly compose: (<V>(E: Eq<V>) => ReturnType<typeof compose<K, V>>) & AfterNothing<ReturnType<typeof compose<K>>>
  readonly merge3: (<V>(E: Eq<V>) => ReturnType<typeof merge3<K, V>>) & AfterNothing<ReturnType<typeof merge3<K>>>
  readonly merge3With: <A, B extends A = A>(
    resolve: (conflict: Conflict<K, A>) => Option<B>,
    E?: Eq<A>,
  ) => ReturnType<typeof merge3With<K, A, B>>
}

const isData = (argument: object): boolean =>
  ['_tag', 'length', 'base'].some((field) => field in argument) && !('equals' in argument)

/**
 * O(1). Every function that takes an `Ord` of keys, with that `Ord` applied. Where only the optional `Eq` is left, its
 * call may be left out: `diff(after)` or `diff(E)(after)`.
 *
 * @example
 * const { diff, apply } = Patch.withOrd(Order.string)
 * const [before, after] = [BT.singleton('a', 1), BT.singleton('a', 2)]
 * assert.deepStrictEqual(pipe(before, apply(diff(after)(before)), BT.values), [2])
 *
 * @category bound
 */
export const withOrd = <K>(O: Ord<K>): WithOrd<K> => ({
  apply: apply(O),
  diff: plainOr(isData, diff(O), <V>(E: Eq<V>) => diff(O, E)),
  changes: plainOr(isData, changes(O), <V>(E: Eq<V>) => changes(O, E)),
  conflicts: plainOr(isData, conflicts(O), <V>(E: Eq<V>) => conflicts(O, E)),
  compose: plainOr(isData, compose(O), <V>(E: Eq<V>) => compose(O, E)),
  merge3: plainOr(isData, merge3(O), <V>(E: Eq<V>) => merge3(O, E)),
  merge3With: (resolve, E) => merge3With(O, resolve, E),
})
