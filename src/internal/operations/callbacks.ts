// Maps, filters and folds for every collection. A callback is given a set's element, and elsewhere a value. A
// `WithIndex` one is first given the key, or a sequence's position.
import type { Eq } from 'fp-ts/Eq'
import type { Monoid } from 'fp-ts/Monoid'
import { same } from '../../base/immer/identity.js'
import { locate } from '../../core/read/find.js'
import { collect, reduceWithKey, type Visit } from '../../core/read/fold.js'
import { keyAt, valueAt, type Kind, type Tree } from '../../core/node/node.js'
import { equalsOf, orAbsent, typed, unbox } from '../boundary.js'
import { dual2 } from '../dual.js'
import { splitEither } from '../filterByResults.js'
import * as fold from '../../core/read/fold.js'
import * as core from '../../core/write/transform.js'
import * as fp from '../../base/fp.js'
import { opening, type Any } from './positions.js'

type Callback = (...args: unknown[]) => never

export type Form = 'plain' | 'withIndex'

/** For one pass over a tree, since it may count positions. */
const visitor = (tree: Tree, form: Form, f: Callback): Visit<never> => {
  if (form === 'plain') return tree._tag === 'BTreeSet' ? (key) => f(key) : (_, value) => f(value)
  if (tree._tag !== 'BTreeSeq') return f
  let index = 0
  return (_, value) => f(index++, value)
}

const visiting =
  (run: (tree: Tree, visit: Visit<never>) => unknown) =>
  (kind: Kind, form: Form = 'plain'): never =>
    typed((f: Callback) => opening(kind, (tree) => run(tree, visitor(tree, form, f))))

export const map = /*#__PURE__*/ visiting(core.map)

export const filter = /*#__PURE__*/ visiting(core.filter)

export const filterMap = /*#__PURE__*/ visiting((tree, visit) =>
  core.filterMap(tree, (key, value) => orAbsent(visit(key, value))),
)

export const partition = /*#__PURE__*/ visiting((tree, visit) => {
  const [left, right] = core.partition(tree, visit)
  return { left, right }
})

export const partitionMap = /*#__PURE__*/ visiting((tree, visit) => splitEither(tree, collect(tree, visit)))

export const compact = (kind: Kind): never =>
  opening(kind, (tree) => core.filterMap(tree, (_, value) => orAbsent(typed(value))))

export const separate = (kind: Kind): never =>
  opening(kind, (tree) =>
    splitEither(
      tree,
      collect(tree, (_, value) => typed(value)),
    ),
  )

export const some = /*#__PURE__*/ visiting((tree, visit) => fold.findIndex(tree, visit) >= 0)

export const every = /*#__PURE__*/ visiting(
  (tree, visit) => fold.findIndex(tree, (key, value) => !visit(key, value)) < 0,
)

export const elem = (kind: Kind): never =>
  typed((E: Eq<unknown>) => {
    const equals = equalsOf(E)
    return dual2(
      (value: unknown, collection: Any) =>
        fold.findIndex(unbox(collection, kind), (_, other) => same(value, other) || equals(value, other)) >= 0,
    )
  })

export const findIndex = /*#__PURE__*/ visiting((tree, visit) => {
  const index = fold.findIndex(tree, visit)
  return index < 0 ? fp.none : fp.some(index)
})

export const findFirst = /*#__PURE__*/ visiting((tree, visit) => {
  const spot = locate(tree, fold.findIndex(tree, visit))
  return spot ? fp.some((tree._tag === 'BTreeSet' ? keyAt : valueAt)(spot.leaf, spot.slot)) : fp.none
})

type Step = (index: unknown, total: unknown, value: unknown) => unknown

const foldWithIndex = (tree: Tree, reverse: boolean, b: unknown, step: Step): unknown => {
  if (tree._tag !== 'BTreeSeq') return reduceWithKey(tree, reverse, b, step)
  let index = reverse ? tree.size : 0
  return reduceWithKey(tree, reverse, b, (_, total, value) => step(reverse ? --index : index++, total, value))
}

export const reduce = (kind: Kind, form: Form = 'plain'): never =>
  typed((b: unknown, f: Callback) =>
    opening(kind, (tree) => (form === 'plain' ? fold.reduce(tree, b, f) : foldWithIndex(tree, false, b, f))),
  )

export const reduceRight = (kind: Kind, form: Form = 'plain'): never =>
  typed((b: unknown, f: Callback) =>
    opening(kind, (tree) =>
      form === 'plain'
        ? reduceWithKey(tree, true, b, (key, total, value) => f(kind === 'BTreeSet' ? key : value, total))
        : foldWithIndex(tree, true, b, (index, total, value) => f(index, value, total)),
    ),
  )

export const foldMap = (kind: Kind, form: Form = 'plain'): never =>
  typed(
    (M: Monoid<unknown>) => (f: Callback) =>
      opening(kind, (tree) =>
        form === 'plain'
          ? fold.reduce(tree, M.empty, (total, item) => M.concat(total, f(item)))
          : foldWithIndex(tree, false, M.empty, (index, total, value) => M.concat(total, f(index, value))),
      ),
  )
