import type { Either } from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import { expectError, expectType } from 'tsd'
import * as BT from '../dist/esm/BTree/index.js'
import * as MM from '../dist/esm/BTreeMultiMap/index.js'
import * as Seq from '../dist/esm/BTreeSeq/index.js'
import * as Sets from '../dist/esm/BTreeSet/index.js'
import * as Order from '../dist/esm/Order.js'
import * as Patch from '../dist/esm/Patch/index.js'

type Id = string & { readonly brand: 'Id' }
declare const id: Id
declare const numbers: Seq.BTreeSeq<number>
declare const mixed: Seq.BTreeSeq<number | string>
declare const ids: Seq.BTreeSeq<Id>
declare const tree: BT.BTree<Id, number>

// ReadonlyArray's names
expectType<Seq.BTreeSeq<Id>>(pipe(ids, Seq.sort(Order.string), Seq.sortBy([S.Ord]), Seq.rotate(1)))
expectType<Seq.BTreeSeq<number>>(pipe(numbers, Seq.uniq(N.Eq), Seq.intersperse(0)))
expectType<Seq.BTreeSeq<Id>>(pipe(ids, Seq.uniq<Id>(S.Eq)))
expectError(pipe(numbers, Seq.sort(Order.string)))
expectType<O.Option<Seq.BTreeSeq<Id>>>(pipe(ids, Seq.move(0, 1)))
expectType<Seq.BTreeSeq<readonly [number, Id]>>(pipe(numbers, Seq.zip(ids)))
expectType<readonly [Seq.BTreeSeq<number>, Seq.BTreeSeq<Id>]>(Seq.unzip(Seq.zip(numbers, ids)))
expectType<Seq.BTreeSeq<string>>(Seq.zipWith(numbers, ids, (n, text) => text.repeat(n)))
expectType<O.Option<string>>(pipe(mixed, Seq.findLast(S.isString)))
expectType<O.Option<number>>(
  pipe(
    numbers,
    Seq.findLast((n) => n > 0),
  ),
)
expectType<O.Option<number>>(
  pipe(
    ids,
    Seq.findLastIndex((text) => text.length > 0),
  ),
)
expectType<O.Option<string>>(
  pipe(
    numbers,
    Seq.findFirstMap((n) => O.some(n.toFixed())),
  ),
)
expectType<O.Option<string>>(
  pipe(
    numbers,
    Seq.findLastMap((n) => O.some(n.toFixed())),
  ),
)
expectType<Seq.BTreeSeq<string>>(pipe(mixed, Seq.takeLeftWhile(S.isString)))
expectType<Seq.BTreeSeq<number | string>>(pipe(mixed, Seq.dropLeftWhile(S.isString)))
expectType<Seq.BTreeSeq<number>>(
  pipe(
    numbers,
    Seq.dropLeftWhile((n) => n > 0),
    Seq.takeLeftWhile((n) => n < 0),
  ),
)
expectType<Seq.Spanned<string, number | string>>(pipe(mixed, Seq.spanLeft(S.isString)))
expectType<Seq.Spanned<number, number>>(
  pipe(
    numbers,
    Seq.spanLeft((n) => n > 0),
  ),
)
expectType<Seq.BTreeSeq<Seq.BTreeSeq<Id>>>(pipe(ids, Seq.chunksOf(2)))
expectType<Seq.BTreeSeq<string>>(
  pipe(
    numbers,
    Seq.scanLeft('', (text, n) => text + n.toFixed()),
  ),
)
expectType<Sets.BTreeSet<Id>>(Sets.fromSet(Order.string)(new Set([id])))

// withOrd
const Names = Sets.withOrd(Order.string)
expectType<Sets.BTreeSet<Id>>(pipe(Names.fromIterable([id]), Names.insert(id), Names.remove('a')))
expectType<Sets.BTreeSet<string>>(Names.fromIterable({ fanout: 4 })(['a']))
expectType<Sets.BTreeSet<string>>(Names.union(Names.fromSet(new Set(['a'])), Names.fromReadonlyArray(['b'])))
expectError(Names.fromIterable([1]))

const Log = MM.withOrd(Order.string)
expectType<MM.BTreeMultiMap<Id, number>>(pipe(Log.fromEntries([[id, 1]]), Log.insert(id, 2)))
expectType<ReadonlyArray<number>>(Log.lookupAll('a', Log.fromEntries({ fanout: 4 })([['a', 1]])))
expectType<BT.BTree<Id, number>>(pipe(MM.fromBTree(tree), Log.toBTree(N.SemigroupSum)))

const Changes = Patch.withOrd(Order.string)
expectType<Patch.Patch<Id, number>>(pipe(tree, Changes.diff(tree)))
expectType<Patch.Patch<Id, number>>(pipe(tree, Changes.diff(N.Eq)(tree)))
expectError(pipe(tree, Changes.diff(S.Eq)(tree)))
expectType<BT.BTree<Id, number>>(pipe(tree, Changes.apply(Changes.diff(tree)(tree))))
expectType<Either<ReadonlyArray<Patch.Conflict<Id, number>>, BT.BTree<Id, number>>>(
  Changes.merge3({ base: tree, ours: tree, theirs: tree }),
)
expectType<BT.BTree<Id, number>>(
  Changes.merge3With((conflict) => conflict.ours)({ base: tree, ours: tree, theirs: tree }),
)
