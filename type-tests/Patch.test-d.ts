import type { Either } from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { expectError, expectType } from 'tsd'
import * as BT from '../dist/esm/BTree/index.js'
import * as Order from '../dist/esm/Order.js'
import * as Patch from '../dist/esm/Patch/index.js'

type Id = string & { readonly brand: 'Id' }
type Counts = BT.BTree<Id, number>
type Conflicts = ReadonlyArray<Patch.Conflict<Id, number>>

declare const counts: Counts
declare const names: BT.BTree<Id, string>
declare const patch: Patch.Patch<Id, number>

const str = Order.string
const versions = { base: counts, ours: counts, theirs: counts }

expectType<Patch.Patch<Id, number>>(pipe(counts, Patch.diff(str)(counts)))
expectType<Patch.Patch<Id, number>>(pipe(BT.empty, Patch.diff(str, N.Eq)(counts)))
expectError(Patch.diff(str, N.Eq)(names))
expectError(Patch.diff(Order.number)(counts))
expectType<Iterable<Patch.Change<Id, number>>>(pipe(counts, Patch.changes(str)(counts, { gte: 'a' })))
for (const change of patch) expectType<number>(change._tag === 'Updated' ? change.after : change.value)

expectType<Counts>(pipe(counts, Patch.apply(str)(patch)))
expectType<Counts>(pipe(BT.empty, Patch.apply(str)(patch)))
expectType<BT.BTree<string, number>>(pipe(BT.empty, Patch.apply(str)([{ _tag: 'Added', key: 'a', value: 1 }])))
expectError(pipe(names, Patch.apply(str)(patch)))
expectType<Conflicts>(pipe(counts, Patch.conflicts(str)(patch)))
expectType<Patch.Patch<Id, number>>(Patch.invert(patch))
expectType<Either<Patch.Mismatch<Id>, Patch.Patch<Id, number>>>(pipe(patch, Patch.compose(str)(patch)))

expectType<Either<Conflicts, Counts>>(Patch.merge3(str)(versions))
expectType<Either<Conflicts, Counts>>(Patch.merge3(str, N.Eq)({ ...versions, base: BT.empty }))
expectError(Patch.merge3(str)({ ...versions, theirs: names }))
expectType<Counts>(Patch.merge3With(str, (conflict) => conflict.theirs)(versions))
expectType<Counts>(
  pipe(
    versions,
    Patch.merge3With(str, (conflict) => O.map(Math.abs)(conflict.ours)),
  ),
)
expectType<Counts>(Patch.merge3With(str, (conflict) => O.map(Math.abs)(conflict.ours), N.Eq)(versions))

declare const cards: BT.BTree<string, { title: string }>
const sides = { base: cards, ours: cards, theirs: cards }
expectType<Patch.Patch<string, { title: string }>>(Patch.diff(Order.string, Patch.byContent)(cards)(cards))
expectType<typeof cards>(Patch.merge3With(Order.string, ({ ours }) => ours, Patch.byContent)(sides))
