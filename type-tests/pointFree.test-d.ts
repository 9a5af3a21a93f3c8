// Functions that are passed on, and not called directly. An overload, or a condition that distributes, breaks these.
import { flow, pipe, tupled } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { expectAssignable, expectError, expectType } from 'tsd'
import * as BT from '../dist/esm/BTree/index.js'
import type { BTree } from '../dist/esm/BTree/index.js'
import * as MM from '../dist/esm/BTreeMultiMap/index.js'
import * as Sets from '../dist/esm/BTreeSet/index.js'
import * as NE from '../dist/esm/NonEmptyBTree.js'
import * as Order from '../dist/esm/Order.js'
import * as Patch from '../dist/esm/Patch/index.js'
import { autosave } from '../dist/esm/Redux/index.js'
import * as Shape from '../dist/esm/Shape/index.js'
import * as Store from '../dist/esm/Store/index.js'
import type { Timeline } from '../dist/esm/Timeline/index.js'

const str = Order.string
type Counts = BTree<string, number>
declare const counts: Counts
declare const names: BTree<string, string>
declare const multiMap: MM.BTreeMultiMap<string, number>
declare const set: Sets.BTreeSet<string>
declare const nonEmpty: NE.NonEmptyBTree<string, number>
declare const patch: Patch.Patch<string, number>

// Shapes
const count = Shape.value(t.number)
const list = pipe(count, Shape.array)
expectType<Shape.Shape<readonly number[]>>(list)
const record = pipe({ count }, Shape.struct)
expectType<Shape.Shape<{ count: number }>>(record)
const nested = pipe({ count }, Shape.struct, Shape.array, Shape.array, Shape.timeline)
expectType<Shape.Shape<Timeline<readonly (readonly { count: number }[])[]>>>(nested)
const lists = [count].map(Shape.array)
expectType<Shape.Shape<readonly number[]>[]>(lists)
const maybe = pipe(O.of({ count }), O.map(Shape.struct))
expectType<O.Option<Shape.Shape<{ count: number }>>>(maybe)
const versions = flow(Shape.btree, Shape.array)(str, t.string, t.number)
expectType<Shape.Shape<readonly Counts[]>>(versions)
const tags = tupled(Shape.set)([str, t.string])
expectType<Shape.Shape<Sets.BTreeSet<string>>>(tags)
const visits = flow(Shape.multiMap)(str, t.string, t.number)
expectType<Shape.Shape<typeof multiMap>>(visits)
const filled = flow(Shape.nonEmpty)(str, t.string, t.number)
expectType<Shape.Shape<typeof nonEmpty>>(filled)
expectError<Shape.Shape<readonly string[]>>(pipe(count, Shape.array))
expectError<Shape.Shape<{ count: string }>>(pipe({ count }, Shape.struct))

// A type argument of Shape.array names an item, or a mutable array.
expectType<Shape.Shape<readonly number[]>>(Shape.array<number>(count))
expectAssignable<Shape.Shape<number[]>>(Shape.array<number[]>(count))
expectAssignable<Shape.Shape<readonly number[][]>>(Shape.array<number[]>(Shape.value(t.array(t.number))))
const matrix = Shape.array(Shape.value(t.array(t.number)))
expectType<Shape.Shape<readonly number[][]>>(matrix)
export const listed = <A>(item: Shape.Shape<A>): Shape.Shape<readonly A[]> => Shape.array<A>(item)
export const built = <S extends object>(fields: { [F in keyof S]: Shape.Shape<S[F]> }): Shape.Shape<S> =>
  Shape.struct<S>(fields)
expectError(Shape.array<string[]>(count))
expectError<Shape.Shape<string[]>>(Shape.array(count))
expectError<Shape.Shape<{ count: number }>>(Shape.struct({ count, other: count }))

// The rules of a merge
const kept = pipe({ left: 'keep', right: 'drop', both: 'keep' } as const, BT.merge(str))(names)(counts)
expectType<Counts>(kept)
const both = (_: string, times: number, name: string) => O.some(name.length > times)
const decided = pipe({ left: 'drop', right: 'drop', both } as const, BT.merge(str))(names)(counts)
expectType<BTree<string, boolean>>(decided)
expectType<Counts>(flow(BT.merge(str))({ left: 'keep', right: 'drop', both: 'keep' })(names)(counts))
const merges = [{ left: 'drop', right: 'keep', both: 'drop' } as const].map(BT.merge(str))
expectType<typeof names>(merges[0](names)(counts))

// Two collections through Option.ap, which compiles only if the first call returns a function and nothing else
const united = pipe(O.of(BT.union(str)), O.ap(O.of(counts)), O.ap(O.of(counts)))
expectType<O.Option<BTree<string, unknown>>>(united)
pipe(O.of(BT.union(str, { concat: Math.max })), O.ap(O.of(counts)), O.ap(O.of(counts)))
pipe(O.of(BT.symmetricDifference(str)), O.ap(O.of(counts)), O.ap(O.of(counts)))
pipe(O.of(MM.symmetricDifferenceByKey(str)), O.ap(O.of(multiMap)), O.ap(O.of(multiMap)))
pipe(O.of(Sets.diff(str)), O.ap(O.of(set)), O.ap(O.of(set)))
pipe(O.of(NE.union(str)), O.ap(O.of(nonEmpty)), O.ap(O.of(nonEmpty)))
pipe(O.of(Patch.diff(str)), O.ap(O.of(counts)), O.ap(O.of(counts)))
pipe(O.of(Patch.changes(str)), O.ap(O.of(counts)), O.ap(O.of(counts)))
pipe(O.of(Patch.apply(str)), O.ap(O.of(patch)), O.ap(O.of(counts)))
pipe(O.of(Patch.conflicts(str)), O.ap(O.of(patch)), O.ap(O.of(counts)))
pipe(O.of(Patch.compose(str)), O.ap(O.of(patch)), O.ap(O.of(patch)))
declare const later: ReturnType<ReturnType<typeof Patch.diff<string>>>
expectType<Patch.Patch<string, unknown>>(later(counts))

declare const db: Store.Database
const saves = pipe({ db, shape: Shape.value(t.number) }, Store.make)
expectAssignable<Store.Store<number>>(saves)
pipe({ store: saves, name: 'count' }, autosave)
flow((name: string) => ({ store: saves, name }), autosave)
autosave({ store: saves, name: (root: { user: string | null }) => root.user, slice: 'count' })
autosave<number>({ store: saves, name: (root: { user: string }) => root.user, slice: 'count' })
expectError(autosave({ store: saves, name: (root: { user: string }) => root.user }))
