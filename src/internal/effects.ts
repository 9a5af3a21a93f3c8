// Runs an effect for each entry, in order, for every collection that has values.
import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import { describe } from '../base/describe.js'
import { collect } from '../core/read/fold.js'
import type { Kind, Tree } from '../core/node/node.js'
import { map, replay } from '../core/write/transform.js'
import { unbox } from './boundary.js'
import { keepSome, splitEither } from './filterByResults.js'
import type { Collection } from './types.js'

export type { Sequence, Traverse, TraverseWithIndex, Wilt, Wither } from './effect-types.js'

type Effect = HKT<unknown, unknown>
type Effects = Applicative<unknown>
type AnyCollection = Collection<unknown, unknown>

const identity = <A>(a: A): A => a
const constant = (a: unknown) => () => a
const pairUp = (first: unknown) => (second: unknown) => [first, second]

/** The first `count` results in pairs that are nested `depth` deep. */
const flatten = (nested: unknown, depth: number, count: number, results: unknown[]): unknown[] => {
  if (results.length === count) return results
  if (depth === 0) results.push(nested)
  else for (const half of nested as unknown[]) flatten(half, depth - 1, count, results)
  return results
}

/**
 * Joins the effects in pairs, level by level, so that running them needs O(log n) stack. Nothing is accumulated in
 * place, since an effect may run many times.
 *
 * Parallel tasks wait a tick at each `map` and `ap`, and those of `TaskEither` one more on the left of `ap`. So that they
 * start in order, all lie at one depth, and each level takes each through one `map`, one left side and one right side.
 */
const all = (F: Effects, effects: Effect[], finish: (results: never[]) => unknown): Effect => {
  const count = effects.length
  const nothing = F.of(undefined)
  const unchanged = F.of(identity<ReturnType<typeof pairUp>>)
  let depth = 0
  for (; effects.length > 1; depth++) {
    const pairs: Effect[] = []
    for (let index = 0; index < effects.length; index += 2) {
      const first = F.ap(unchanged, F.map(effects[index], pairUp))
      const second = F.ap(F.map(index + 1 < effects.length ? effects[index + 1] : nothing, constant), nothing)
      pairs.push(F.ap(first, second))
    }
    effects = pairs
  }
  return F.map(count === 0 ? nothing : effects[0], (nested) => finish(flatten(nested, depth, count, []) as never[]))
}

/** Makes `traverseWithIndex` and its relatives, which differ in how the results become a collection again. */
const traversal =
  (rebuild: (tree: Tree, results: never[]) => unknown) =>
  (kind: Kind, F: Effects, f: (key: unknown, value: unknown) => Effect, collection: AnyCollection): Effect => {
    if (typeof F?.ap !== 'function' || typeof F.of !== 'function') {
      throw new TypeError(`Expected an Applicative, but got ${describe(F)}`)
    }
    const tree = unbox(collection, kind)
    let index = 0
    const effects = collect(tree, kind === 'BTreeSeq' ? (_, value) => f(index++, value) : f)
    return all(F, effects, (results) => rebuild(tree, results))
  }

const refill = (tree: Tree, results: unknown[]): Tree => map(tree, replay(results, identity))

const traverseEntries = /*#__PURE__*/ traversal(refill)

const overValues =
  (run: typeof traverseEntries) =>
  (kind: Kind): never =>
    ((F: Effects) => (f: (value: unknown) => Effect) => (collection: AnyCollection) =>
      run(kind, F, (_, value) => f(value), collection)) as never

// Each of these gives the public function for one kind of collection, of the type that the caller declares for it.

export const traverseWithIndexFor = (kind: Kind): never =>
  ((F: Effects) => (f: (key: unknown, value: unknown) => Effect) => (collection: AnyCollection) =>
    traverseEntries(kind, F, f, collection)) as never

export const sequenceFor = (kind: Kind): never =>
  ((F: Effects) => (collection: AnyCollection) =>
    traverseEntries(kind, F, (_, value) => value as Effect, collection)) as never

export const traverseFor = /*#__PURE__*/ overValues(traverseEntries)

export const witherFor = /*#__PURE__*/ overValues(/*#__PURE__*/ traversal(keepSome))

export const wiltFor = /*#__PURE__*/ overValues(/*#__PURE__*/ traversal(splitEither))

type Curried = (F: never) => (f: never) => (collection: never) => unknown

/** The form that an fp-ts instance wants of `traverse` or a relative: `(F) => (collection, f)`. */
export const forInstance = (curried: Curried): never =>
  ((F: never) => (collection: never, f: never) => curried(F)(f)(collection)) as never
