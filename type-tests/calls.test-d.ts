// The forms that take a collection in the same call, and what the curried forms keep beside them.
import type { Either } from 'fp-ts/Either'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { expectError, expectType } from 'tsd'
import * as BT from '../dist/esm/BTree/index.js'
import * as MM from '../dist/esm/BTreeMultiMap/index.js'
import * as Seq from '../dist/esm/BTreeSeq/index.js'
import * as Sets from '../dist/esm/BTreeSet/index.js'
import * as Cursor from '../dist/esm/Cursor.js'
import * as NE from '../dist/esm/NonEmptyBTree.js'
import * as Order from '../dist/esm/Order.js'
import * as Patch from '../dist/esm/Patch/index.js'

type Id = string & { readonly brand: 'Id' }
type Counts = BT.BTree<Id, number>
type Names = BT.BTree<Id, string>
type Mixed = BT.BTree<Id, number | string>
declare const id: Id
declare const counts: Counts
declare const names: Names
declare const byNumber: BT.BTree<number, number>
declare const some: NE.NonEmptyBTree<Id, number>
declare const ids: Sets.BTreeSet<Id>
declare const log: MM.BTreeMultiMap<Id, number>
declare const patch: Patch.Patch<Id, number>
declare const seq: Seq.BTreeSeq<number>
const str = Order.string
const num = Order.number

// One collection
expectType<Counts>(BT.slice(str)({ gte: 'a' }, counts))
expectType<number>(BT.rank(str)('a', counts))
expectType<O.Option<readonly [Id, number]>>(BT.lookupLE(str)('a', counts))
expectType<Counts>(BT.upsertMany(str)([[id, 1]], counts))
expectType<BT.BTree<string, number>>(BT.upsertMany(str)([['a', 1]], BT.empty))
expectType<Counts>(BT.deleteMany(str)(['a'], counts))
expectType<Iterable<Id>>(Sets.scan(str)({ reverse: true }, ids))
expectType<MM.BTreeMultiMap<Id, number>>(MM.deleteRange(str)({ lt: 'a' }, log))
expectType<O.Option<Cursor.Cursor<Id, number>>>(Cursor.insert(str)(id, 1, Cursor.before(str)('a', counts)))
expectType<Counts>(Patch.apply(str)(patch, counts))
expectType<Counts>(Patch.apply(str)(patch, BT.empty))
expectType<ReadonlyArray<Patch.Conflict<Id, number>>>(Patch.conflicts(str)(patch, counts))
expectError(BT.slice(str)({}, byNumber))
expectError(BT.upsertMany(str)([[id, 'one']], counts))
expectError(BT.upsertAt(num)(1, 1, counts))
expectError(Patch.apply(str)(patch, names))

// A collection that is made on the spot has the Ord's type of key.
expectType<BT.BTree<number, string>>(BT.upsertAt(num)(2, 'b', BT.singleton(1, 'a')))
expectType<BT.BTree<number, string>>(BT.upsertMany(num)([[2, 'b']], BT.singleton(1, 'a')))
expectType<BT.BTree<number, string>>(BT.alterAt(num)(2, () => O.some('b'), BT.singleton(1, 'a')))
expectType<BT.BTree<number, string>>(BT.batch(num)((editor) => editor.set(2, 'b'), BT.singleton(1, 'a')))
expectType<NE.NonEmptyBTree<number, string>>(NE.upsertAt(num)(2, 'b', NE.singleton(1, 'a')))
expectType<Sets.BTreeSet<number>>(Sets.insert(num)(2, Sets.singleton(1)))
expectType<MM.BTreeMultiMap<number, string>>(MM.insert(num)(2, 'b', MM.singleton(1, 'a')))

// Two collections
expectType<Mixed>(BT.union(str)(counts, names))
expectType<Counts>(BT.union(str)(counts, BT.empty))
expectType<Counts>(BT.union(str, N.SemigroupSum)(counts, counts))
expectType<Counts>(BT.intersection(str)(counts, names))
expectType<Names>(BT.subtract(str)(names, counts))
expectType<Mixed>(BT.withOrd(str).union(counts, names))
expectType<Counts>(BT.withOrd(str).union(N.SemigroupSum)(counts, counts))
expectType<NE.NonEmptyBTree<Id, number>>(NE.union(str)(some, counts))
expectType<MM.BTreeMultiMap<Id, number>>(MM.concat(str)(log, log))
expectType<ReadonlyArray<Sets.Change<Id>>>(Sets.diff(str)(ids, ids))
expectType<Patch.Patch<Id, number | string>>(Patch.diff(str)(counts, names))
expectType<Patch.Patch<Id, number>>(Patch.withOrd(str).diff(counts, counts))
expectType<Iterable<Patch.Change<Id, number>>>(Patch.changes(str)(counts, counts, { lt: 'b' }))
expectType<Iterable<Patch.Change<Id, number>>>(Patch.changes(str)(counts, { lt: 'b' })(counts))
expectType<Either<Patch.Mismatch<Id>, Patch.Patch<Id, number>>>(Patch.compose(str)(patch, patch))
expectError(BT.union(str)(counts, byNumber))
expectError(BT.union(str)(counts, ids))
expectError(BT.union(str, N.SemigroupSum)(counts, names))
expectError(NE.union(str)(counts, counts))
expectError(Patch.diff(str, N.Eq)(counts, names))
expectError(Patch.changes(str)(counts, { below: 'b' }))
export const inGenericCode = <K extends string, A>(a: BT.BTree<K, A>, b: BT.BTree<K, A>): BT.BTree<K, A> =>
  BT.union(str)(a, b)

// The curried forms keep their types where they are passed on, and not called.
expectType<Mixed>(pipe(names, BT.union(str))(counts))
expectType<Counts>(pipe(patch, Patch.invert, Patch.apply(str))(counts))
expectType<Counts>(flow(Patch.invert<Id, number>, Patch.apply(str))(patch)(counts))
expectType<Patch.Patch<Id, number>>(pipe(counts, Patch.diff(str))(counts))
expectType<Iterable<Patch.Change<Id, number>>>(pipe(counts, Patch.changes(str))(counts))
expectType<NE.NonEmptyBTree<Id, number>>(pipe(counts, NE.union(str))(some))
expectType<Counts>([counts].map(BT.union(str))[0](counts))
expectType<Counts>([patch].map(Patch.apply(str))[0](counts))
expectType<Either<Patch.Mismatch<Id>, Patch.Patch<Id, number>>>([patch].map(Patch.compose(str))[0](patch))
expectType<number>(Array.from(['a'], BT.rank(str))[0](counts))

// merge infers its callbacks' arguments from the trees.
expectType<BT.BTree<Id, number | string>>(
  BT.merge(str)(
    {
      left: 'keep',
      right: (key, name) => (expectType<Id>(key), O.some(name.length)),
      both: (_, count, name) => O.some(name.repeat(count)),
    },
    counts,
    names,
  ),
)
expectType<Names>(
  pipe(
    counts,
    BT.merge(str)({ left: 'drop', right: 'keep', both: (_, count, name) => O.some(name.repeat(count)) }, names),
  ),
)
expectType<Counts>(
  pipe(counts, BT.withOrd(str).merge({ left: (_, count) => O.some(count + 1), right: 'drop', both: 'keep' }, names)),
)
expectType<Mixed>(BT.merge(str)({ left: 'keep', right: 'keep', both: 'drop' }, counts, names))
expectType<Names>(BT.merge(str)({ left: 'drop', right: 'keep', both: 'drop' })(counts, names))
const repeating = BT.merge(str)({
  left: 'drop',
  right: 'drop',
  both: (_, count: number, name: string) => O.some(name.repeat(count)),
})
expectType<Names>(repeating(counts, names))
expectType<Names>(pipe(names, repeating)(counts))
expectError(repeating(names, counts))
expectError(repeating(counts))
expectError(BT.merge(str)({ left: (_, name: string) => O.some(name), right: 'drop', both: 'drop' }, counts, names))

// A collection that comes too early, where an optional argument might have taken it
expectError(BT.union(str, counts))
expectError(BT.repack(counts))
expectError(Patch.diff(str, counts))
expectError(Seq.fromIterable([1], seq))
expectError(BT.withOrd(str).fromEntries(counts))
