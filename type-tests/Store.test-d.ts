import { BrowserLevel } from 'browser-level'
import { ClassicLevel } from 'classic-level'
import * as E from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { TaskEither } from 'fp-ts/TaskEither'
import * as t from 'io-ts'
import { MemoryLevel } from 'memory-level'
import { expectAssignable, expectError, expectType } from 'tsd'
import * as BT from '../dist/esm/BTree/index.js'
import * as Order from '../dist/esm/Order.js'
import * as Shape from '../dist/esm/Shape/index.js'
import * as Store from '../dist/esm/Store/index.js'
import type { Timeline } from '../dist/esm/Timeline/index.js'

type Prices = BT.BTree<string, number>
type Result<A> = TaskEither<Store.StoreError, A>

const db = new MemoryLevel()
expectAssignable<Store.Database>(db.sublevel('app'))
expectAssignable<Store.Database>(new ClassicLevel<number, object>('folder'))
expectAssignable<Store.Database>(new BrowserLevel('name'))
expectAssignable<Store.Lock>((name: string, task: () => Promise<void>) => navigator.locks.request(name, task))

const shape = Shape.btree(Order.string, t.string, t.number)
const store = Store.make({ db, shape })

expectType<Result<string>>(store.save('prices', BT.empty, { ifAt: null }))
expectType<Result<Prices>>(store.load('prices', { onProgress: ({ done }) => expectType<number>(done) }))
expectType<Result<Store.Saved<Prices>>>(
  store.transact('prices', BT.deleteAt(Order.string)('tea'), { initial: BT.empty }),
)
expectType<TaskEither<Store.StoreError | 'empty', Store.Saved<Prices>>>(
  store.transactEither('prices', (prices) => (prices.size === 0 ? E.left('empty' as const) : E.right(prices))),
)
expectType<Result<Option<number>>>(store.lookup('prices', 'tea'))
expectType<AsyncIterable<E.Either<Store.StoreError, readonly [string, number]>>>(store.scan('prices', { gte: 'a' }))
expectAssignable<Store.Store<Prices>>(store)

expectError(store.save('prices', BT.singleton('tea', 'three')))
expectError(store.lookup('prices', 1))
expectError(store.transact('prices', async (prices: Prices) => prices))
expectError(Store.make({ db: new Map(), shape }))

// Only a store of trees with keys can be searched.
expectType<Store.Store<Timeline<Prices>>>(Store.make({ db, shape: Shape.timeline(shape) }))
expectError(Store.make({ db, shape: Shape.seq(t.string) }).scan('lines'))
expectType<Result<Option<undefined>>>(
  Store.make({ db, shape: Shape.set(Order.string, t.string) }).lookup('tags', 'new'),
)

// Each `migrate` takes the state of its own shape, and returns today's.
const words = Shape.array(Shape.value(t.string))
const fromText = { schema: null, shape: Shape.value(t.string), migrate: (text: string) => text.split(',') }
expectType<Store.Store<readonly string[]>>(
  Store.make({
    db,
    shape: words,
    schema: 3,
    migrations: [
      fromText,
      { schema: 1, shape: Shape.value(t.number), migrate: (count) => (expectType<number>(count), []) },
      { schema: 2, shape: Shape.value(t.boolean), migrate: (flag) => (expectType<boolean>(flag), ['yes']) },
    ],
  }),
)
expectType<Store.Store<readonly string[]>>(Store.make<readonly string[]>({ db, shape: words }))
const listed = [fromText]
expectType<Store.Store<readonly string[]>>(Store.make({ db, shape: words, schema: 3, migrations: listed }))
expectError(Store.make({ db, shape: words, migrations: [{ ...fromText, shape: Shape.value(t.number) }] }))
expectError(Store.make({ db, shape: words, migrations: [{ ...fromText, migrate: (text: string) => text.length }] }))
