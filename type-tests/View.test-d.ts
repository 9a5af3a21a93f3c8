import type { Either } from 'fp-ts/Either'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { expectError, expectType } from 'tsd'
import * as BT from '../dist/esm/BTree/index.js'
import type { BTree } from '../dist/esm/BTree/index.js'
import * as Seq from '../dist/esm/BTreeSeq/index.js'
import * as Measure from '../dist/esm/Measure.js'
import * as Order from '../dist/esm/Order.js'
import * as View from '../dist/esm/View/index.js'

type Id = string & { readonly brand: 'Id' }

type User = { name: string; age: number }
declare const users: BTree<Id, User>
declare const nullable: BTree<Id, User | null>
const age = (user: { age: number }) => user.age

expectType<BTree<Id, number>>(View.map(age)(users))
expectType<BTree<Id, number>>(View.mapWithIndex((key: string, user: User) => key.length + user.age)(users))
expectType<BTree<Id, number>>(View.filterMap((user: User) => O.some(user.age))(users))
expectType<BTree<Id, number>>(View.filterMapWithIndex((key: string) => O.some(key.length))(users))
expectType<BTree<Id, User>>(View.filter((user: { age: number }) => user.age > 17)(users))
expectType<BTree<Id, User>>(View.filter((user: User | null) => user !== null)(nullable))
expectType<BTree<Id, User>>(View.filterWithIndex((key: string) => key > 'a')(users))
expectType<BTree<number, User>>(View.index(Order.string, Order.number)((_, user: { age: number }) => user.age)(users))
expectType<Either<View.DuplicateKey<Id, string>, BTree<string, User>>>(
  View.tryIndex(Order.string, Order.string)((_: Id, user: User) => user.name)(users),
)

expectError(View.map(age)(nullable))
expectError(View.map(age)(Seq.of({ age: 1 })))
expectError(View.index(Order.string, Order.number)((_, user: User) => user.name))

type Sale = { buyer: Id; cents: number }
type Line = { name: string; cents: number }
declare const sales: BTree<number, Sale>

const byAge = View.sortBy(Order.string, Order.number)((_, user: { age: number }) => user.age)
expectType<BTree<readonly [number, Id], User>>(byAge(users))
expectType<BTree<number, View.NonEmptyBTree<Id, User>>>(
  View.groupBy(Order.string, Order.number)((_, user: User) => user.age)(users),
)
expectError(byAge(sales))
expectError(View.sortBy(Order.string, Order.number)((_, user: User) => user.name))
expectError(View.groupBy(Order.string, Order.number)((_, user: User) => user.name))

const lines = View.join(Order.number, Order.string)(
  (_, sale: Sale) => sale.buyer,
  ({ cents }, user: O.Option<User>) => ({ cents, name: O.isSome(user) ? user.value.name : '' }),
)
expectType<BTree<number, Line>>(lines(sales, users))
expectError(lines(sales, nullable))
expectError(View.join(Order.number, Order.string)((_, sale: Sale) => sale.cents, String))

// Only the first callback of a chain is annotated.
const cents = Measure.make(N.MonoidSum)((_: number, line: Line) => line.cents)
expectType<BTree<readonly [number, string], number>>(
  pipe(
    lines(sales, users),
    View.filter((line) => line.cents > 0),
    View.groupBy(Order.number, Order.string)((_, line) => line.name),
    View.map(Measure.total(cents)),
    View.sortBy(Order.string, Order.number)((_, total) => -total),
  ),
)
const ranking = flow(
  lines,
  View.groupBy(Order.number, Order.string)((_, line) => line.name),
  View.map((group) => group.size),
  View.sortBy(Order.string, Order.number)((name, count) => name.length - count),
)
expectType<BTree<readonly [number, string], number>>(ranking(sales, users))
const crowds = pipe(
  users,
  View.filter((user) => user.age > 17),
  View.sortBy(Order.string, Order.number)((_, user) => user.age),
  View.groupBy(Order.tuple(Order.number, Order.string), Order.string)((_, user) => user.name),
  View.map((group) => group.size),
)
expectType<BTree<string, number>>(crowds)
const oldest = flow(
  View.groupBy(Order.string, Order.number)((_, user: User) => user.age),
  View.map((group) => group.size),
  View.sortBy(Order.number, Order.number)((_, count) => count),
)
expectType<BTree<readonly [number, number], number>>(oldest(users))

const pairs = Order.tuple(Order.number, Order.string)
BT.slice(pairs)({ prefix: [3] })(byAge(users))
expectError(BT.slice(pairs)({ prefix: ['3'] }))
expectError(BT.slice(Order.number)({ prefix: 3 }))
