import type { Either } from 'fp-ts/Either'
import type { Ord } from 'fp-ts/Ord'
import * as t from 'io-ts'
import { expectError, expectType } from 'tsd'
import type { BTree } from '../dist/esm/BTree/index.js'
import type { BTreeMultiMap } from '../dist/esm/BTreeMultiMap/index.js'
import type { BTreeSeq } from '../dist/esm/BTreeSeq/index.js'
import type { BTreeSet } from '../dist/esm/BTreeSet/index.js'
import type { NonEmptyBTree } from '../dist/esm/NonEmptyBTree.js'
import * as Order from '../dist/esm/Order.js'
import * as Shape from '../dist/esm/Shape/index.js'
import type { Timeline } from '../dist/esm/Timeline/index.js'

type Prices = BTree<string, number>
const prices = Shape.btree(Order.string, t.string, t.number)

expectType<Shape.Shape<Prices>>(prices)
expectType<Shape.Shape<NonEmptyBTree<string, number>>>(Shape.nonEmpty(Order.string, t.string, t.number))
expectType<Shape.Shape<BTreeMultiMap<string, number>>>(Shape.multiMap(Order.string, t.string, t.number))
expectType<Shape.Shape<BTreeSet<string>>>(Shape.set(Order.string, t.string))
expectType<Shape.Shape<BTreeSeq<boolean>>>(Shape.seq(t.boolean))
expectType<Shape.Shape<BTree<number, Prices>>>(Shape.btree(Order.number, t.number, prices))
expectType<Shape.Shape<readonly Prices[]>>(Shape.array(prices))
expectType<Shape.Shape<Timeline<Prices>>>(Shape.timeline(prices))

const shop = Shape.struct({ title: Shape.value(t.string), prices })
expectType<Shape.Shape<{ title: string; prices: Prices }>>(shop)
declare const state: Shape.TypeOf<typeof shop>
expectType<Prices>(state.prices)

// The key's codec decides its type, so a wider Ord does not widen a branded key.
expectType<Shape.Shape<BTreeSet<t.Int>>>(Shape.set(Order.number, t.Int))

expectError(Shape.btree(Order.number, t.string, t.number))
expectError(Shape.struct({ title: t.string }))
expectError(Shape.array(t.string))

// Without codecs the state's type is given once, and fields may be left out.
type Id = string & { readonly brand: 'Id' }
type Card = { title: string; due?: number; tags: BTreeSet<Id> }
interface Board {
  name: string
  cards: BTree<Id, Card>
  order: BTreeSeq<Id>
  notes: string[]
  versions: readonly Prices[]
  links: BTreeMultiMap<Id, number>
  history: Timeline<Prices>
}

expectType<Shape.Shape<Board>>(Shape.struct<Board>({ cards: Shape.btree(Order.string), order: Shape.seq() }))
expectType<Shape.Shape<Board>>(Shape.struct<Board>({}))
export const annotated: Shape.Shape<Board> = Shape.struct({
  cards: Shape.btree(Order.string, Shape.struct({ due: Shape.value(), tags: Shape.set(Order.string) })),
  order: Shape.seq(),
  notes: Shape.array(),
  versions: Shape.array(Shape.btree(Order.string)),
  links: Shape.multiMap(Order.string),
  history: Shape.timeline(prices),
})
expectType<Shape.Shape<Prices>>(Shape.btree<string, number>(Order.string))
const bare = Shape.struct({ cards: Shape.btree(Order.string), order: Shape.seq(), notes: Shape.array() })
expectType<Shape.Shape<{ cards: BTree<string, unknown>; order: BTreeSeq<unknown>; notes: readonly unknown[] }>>(bare)

expectError(Shape.struct<Board>({ cards: Shape.seq() }))
expectError(Shape.struct<Board>({ cards: Shape.btree(Order.number) }))
expectError(Shape.struct<Board>({ card: Shape.btree(Order.string) }))
expectError(Shape.btree(Order.string, t.string))

// Generic code.
export const boxed = <A>(inner: Shape.Shape<A>): Shape.Shape<{ inner: A }> => Shape.struct({ inner })
export const listed = <A>(inner: Shape.Shape<A>): Shape.Shape<readonly A[]> => Shape.array(inner)
export const mapped = <K, A>(O: Ord<K>): Shape.Shape<BTree<K, A>> => Shape.btree(O)
expectType<Shape.Shape<ReadonlyArray<readonly Prices[]>>>(Shape.array<readonly Prices[]>(Shape.array(prices)))
export const deep: Shape.Shape<Timeline<{ days: BTreeSeq<{ cards: Board['cards']; n: 1 }[]> }>> = Shape.timeline(
  Shape.struct({ days: Shape.seq(Shape.array(Shape.struct({ cards: Shape.btree(Order.string) }))) }),
)

declare const board: Board
expectType<boolean>(Shape.getEq(annotated).equals(board, board))
expectType<readonly Shape.Change[]>(Shape.diff(annotated)(board)(board))
expectType<Either<readonly Shape.Conflict[], Board>>(
  Shape.merge3(annotated)({ base: board, ours: board, theirs: board }),
)
expectType<Board>(Shape.merge3With(annotated, ({ ours }) => ours)({ base: board, ours: board, theirs: board }))
expectType<Board>(Shape.reconcile(annotated)(board)(board))
expectError(Shape.reconcile(annotated)(state))

// What is inferred inside other shapes, from an optional field, and for an order that is written in place.
const count = Shape.value(t.number)
const rows = Shape.array(Shape.struct({ counts: Shape.array(Shape.array(count)) }))
expectType<Shape.Shape<readonly { counts: readonly (readonly number[])[] }[]>>(rows)
export const sparse = Shape.struct({ count } as { count?: typeof count })
export const noCount: Shape.TypeOf<typeof sparse> = {}
export const descending: Shape.Shape<BTree<number, string>> = Shape.btree(Order.fromCompare((a, b) => b - a))

// A transient field has the type of the state's field, which may be wider than that of its initial value.
type Search = { status: 'idle' | 'loading'; error: string | null; hits: string[]; open: boolean; at: { tab: 1 | 2 } }
export const search = Shape.struct<Search>({
  status: Shape.transient('idle'),
  error: Shape.transient(null),
  hits: Shape.transient([]),
  open: Shape.transient(false),
  at: Shape.transient({ tab: 1 }),
})
expectError(Shape.struct<Search>({ status: Shape.transient('done') }))
const inferred = Shape.struct({ status: Shape.transient('idle'), open: Shape.transient(false) })
expectType<Shape.Shape<{ status: string; open: boolean }>>(inferred)
expectType<Shape.Shape<string | null>>(Shape.transient<string | null>(null))

// Keyed lists, fields that may be missing, and apply.
type Task = { id: string; done: boolean }
const tasks = Shape.keyed(Shape.array(Shape.struct<Task>({})), { id: (task) => task.id })
expectType<Shape.Shape<readonly Task[]>>(tasks)
expectType<Shape.Shape<BTreeSeq<string>>>(Shape.keyed(Shape.seq(t.string), { exclusive: true }))
expectError(Shape.keyed(Shape.array(Shape.struct<Task>({})), { id: (task: Task) => task.done }))
expectError(Shape.keyed(Shape.value(t.string)))
expectType<Shape.Shape<number | null | undefined>>(Shape.optional(count))
type Editor = { open: Task | null; next?: Task; status: 'idle' | 'busy'; ids: string[]; list: Task[] }
export const editor = Shape.struct<Editor>({
  open: Shape.optional(Shape.struct({})),
  next: Shape.optional(Shape.struct<Task>({})),
  status: Shape.transient('idle'),
  ids: Shape.keyed(Shape.array()),
  list: Shape.keyed(Shape.array(Shape.struct({})), { id: (task) => task.id }),
})
expectError(Shape.struct<Editor>({ open: Shape.optional(count) }))
expectType<Shape.Shape<Editor>>(Shape.withDefaults(editor, { status: 'idle' }))
expectError(Shape.withDefaults(editor, { status: 'gone' }))
expectType<Either<readonly Shape.Conflict[], Board>>(Shape.apply(annotated)(Shape.diff(annotated)(board)(board))(board))
