// fp-ts instances for every collection.
import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import type { Show } from 'fp-ts/Show'
import { compareEntries, equals, type Equals } from '../../core/pair/compare.js'
import { collect } from '../../core/read/fold.js'
import type { Kind, Tree } from '../../core/node/node.js'
import { equalsOf, orderOf, typed, unbox, unboxOrdered } from '../boundary.js'
import * as effects from '../effects.js'
import * as callbacks from './callbacks.js'
import type { Any } from './positions.js'

type Pipeable = (...args: never[]) => (collection: never) => unknown

/** An instance's method takes the collection first. */
export const method = (pipeable: Pipeable): never =>
  typed((collection: never, ...args: never[]) => pipeable(...args)(collection))

/** Several instances as one. A bundler cannot drop an object literal that spreads, but it can drop a call. */
export const merged = (...instances: object[]): never => typed(Object.assign({}, ...instances))

export const functor = (URI: string, kind: Kind): never => typed({ URI, map: method(callbacks.map(kind)) })

export const functorWithIndex = (URI: string, kind: Kind): never =>
  merged(functor(URI, kind), {
    mapWithIndex: method(callbacks.map(kind, 'withIndex')),
  })

export const foldable = (URI: string, kind: Kind): never =>
  typed({
    URI,
    reduce: method(callbacks.reduce(kind)),
    foldMap: effects.forInstance(callbacks.foldMap(kind)),
    reduceRight: method(callbacks.reduceRight(kind)),
  })

export const foldableWithIndex = (URI: string, kind: Kind): never =>
  merged(foldable(URI, kind), {
    reduceWithIndex: method(callbacks.reduce(kind, 'withIndex')),
    foldMapWithIndex: effects.forInstance(callbacks.foldMap(kind, 'withIndex')),
    reduceRightWithIndex: method(callbacks.reduceRight(kind, 'withIndex')),
  })

export const traversable = (URI: string, kind: Kind): never =>
  merged(functor(URI, kind), foldable(URI, kind), {
    traverse: effects.forInstance(effects.traverseFor(kind)),
    sequence: effects.sequenceFor(kind),
  })

export const traversableWithIndex = (URI: string, kind: Kind): never =>
  merged(traversable(URI, kind), functorWithIndex(URI, kind), foldableWithIndex(URI, kind), {
    traverseWithIndex: effects.forInstance(effects.traverseWithIndexFor(kind)),
  })

export const compactable = (URI: string, kind: Kind): never =>
  typed({
    URI,
    compact: callbacks.compact(kind),
    separate: callbacks.separate(kind),
  })

const filters = (kind: Kind, form: callbacks.Form, suffix: string): object => ({
  [`filter${suffix}`]: method(callbacks.filter(kind, form)),
  [`filterMap${suffix}`]: method(callbacks.filterMap(kind, form)),
  [`partition${suffix}`]: method(callbacks.partition(kind, form)),
  [`partitionMap${suffix}`]: method(callbacks.partitionMap(kind, form)),
})

export const filterable = (URI: string, kind: Kind): never =>
  merged(functor(URI, kind), compactable(URI, kind), filters(kind, 'plain', ''))

export const filterableWithIndex = (URI: string, kind: Kind): never =>
  merged(filterable(URI, kind), functorWithIndex(URI, kind), filters(kind, 'withIndex', 'WithIndex'))

export const witherable = (URI: string, kind: Kind): never =>
  merged(traversable(URI, kind), filterable(URI, kind), {
    wither: effects.forInstance(effects.witherFor(kind)),
    wilt: effects.forInstance(effects.wiltFor(kind)),
  })

/** For the column that a kind lacks. It is never asked, since `undefined` is identical to itself. */
export const UNUSED: Ord<unknown> = { equals: () => true, compare: () => 0 }

export const eq = <K, A>(kind: Kind, EK: Eq<K>, EA: Eq<A>): Eq<Any> => {
  // An `Ord` of keys decides by `compare` here too, as it does everywhere else.
  const order = 'compare' in Object(EK) ? orderOf(EK as Ord<K>) : undefined
  const equalKeys: Equals = order ? (a, b) => !order.compare(a, b) : equalsOf(EK)
  const equalValues = equalsOf(EA)
  const open = (collection: Any): Tree => (order ? unboxOrdered(order, collection, kind) : unbox(collection, kind))
  return { equals: (first, second) => equals(open(first), open(second), equalKeys, equalValues) }
}

export const ord = <K, A>(kind: Kind, OK: Ord<K>, OA: Ord<A>): Ord<Any> => {
  const keyOrder = orderOf(OK)
  const [keys, values] = [keyOrder, orderOf(OA)].map((order) => order.compare.bind(order))
  const open = (collection: Any): Tree => unboxOrdered(keyOrder, collection, kind)
  const compare = (first: Any, second: Any): -1 | 0 | 1 =>
    typed(Math.sign(compareEntries(open(first), open(second), keys, values)))
  return { compare, equals: (first, second) => compare(first, second) === 0 }
}

export const show = (kind: Kind, entry: (key: never, value: never) => string): Show<Any> => ({
  show: (collection) => `${kind}([${collect(unbox(collection, kind), typed(entry)).join(', ')}])`,
})
