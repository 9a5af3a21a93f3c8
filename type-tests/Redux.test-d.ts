import {
  configureStore,
  createAction,
  createReducer,
  createSlice,
  type PayloadAction,
  type Update,
} from '@reduxjs/toolkit'
import { pipe } from 'fp-ts/function'
import * as t from 'io-ts'
import { expectAssignable, expectError, expectType } from 'tsd'
import * as BT from '../dist/esm/BTree/index.js'
import * as Order from '../dist/esm/Order.js'
import * as Redux from '../dist/esm/Redux/index.js'
import * as Shape from '../dist/esm/Shape/index.js'
import * as Timeline from '../dist/esm/Timeline/index.js'

type City = { id: number; name: string; country: string; population: number }
type Book = { isbn: string; title: string }

// The ways to call createEntityAdapter.
expectType<number[]>(
  Redux.createTreeAdapter<City>()
    .getSelectors()
    .selectIds({} as Redux.TreeState<City, number>),
)
expectType<Redux.TreeAdapter<City, number>>(Redux.createTreeAdapter<City>({ sortComparer: (a, b) => a.id - b.id }))
expectType<Redux.TreeAdapter<Book, string>>(Redux.createTreeAdapter({ selectId: (book: Book) => book.isbn }))
expectType<Redux.TreeAdapter<Book, string>>(Redux.createTreeAdapter<Book, string>({ selectId: (book) => book.isbn }))
expectError(Redux.createTreeAdapter<Book>())

const adapter = Redux.createTreeAdapter({
  sortComparer: (a: City, b: City) => b.population - a.population,
  indexes: {
    name: (city: City) => city.name,
    population: (city: City) => city.population,
    place: (city: City) => [city.country, city.population] as const,
    german: { key: (city: City) => city.name, ord: new Intl.Collator('de') },
    founded: { key: (city: City) => new Date(city.id), ord: Order.date },
  },
})

const slice = createSlice({
  name: 'cities',
  initialState: adapter.getInitialState({ status: 'idle' }),
  reducers: {
    added: adapter.addOne,
    updated: adapter.updateOne,
    removed: adapter.removeMany,
    cleared: adapter.removeAll,
    loaded(state, action: PayloadAction<City[]>) {
      adapter.setAll(state, action)
      adapter.removeMany(state, { where: { population: 0 } })
      state.status = `${adapter.getSelectors().selectTotal(state)} cities`
    },
  },
})
expectType<City>(slice.actions.added({} as City).payload)
expectType<Update<City, number>>(slice.actions.updated({ id: 1, changes: {} }).payload)
expectType<readonly number[]>(slice.actions.removed([1]).payload)
slice.actions.cleared()

// A method is a case reducer only of a slice that has its entities.
const books = Redux.createTreeAdapter({ selectId: (book: Book) => book.isbn })
const towns = Redux.createTreeAdapter<{ id: number; mayor: string }>()
const [name, shelf, count] = ['other', books.getInitialState(), { count: 0 }]
expectError(createSlice({ name, initialState: shelf, reducers: { added: adapter.addOne } }))
expectError(createSlice({ name, initialState: towns.getInitialState(), reducers: { added: adapter.addOne } }))
expectError(createSlice({ name, initialState: count, reducers: { added: adapter.addOne } }))
expectError(createSlice({ name, initialState: shelf, reducers: { loaded: adapter.setAll } }))
expectError(createSlice({ name, initialState: shelf, reducers: { updated: adapter.updateOne } }))
expectError(createSlice({ name, initialState: count, reducers: { removed: adapter.removeMany } }))
expectError(createSlice({ name, initialState: shelf, reducers: { cleared: adapter.removeAll } }))
expectError(createSlice({ name, initialState: count, reducers: { cleared: adapter.removeAll } }))
const added = createAction<City>('added')
createReducer(adapter.getInitialState(count), (builder) => builder.addCase(added, adapter.addOne))
expectError(createReducer(shelf, (builder) => builder.addCase(added, adapter.addOne)))
expectError(createReducer(count, (builder) => builder.addCase(added, adapter.addOne)))

// Generic code, and a state that is `any`, keep their types.
export const withEntity = <T, S extends Redux.TreeState<T, string>>(
  of: Redux.TreeAdapter<T, string>,
  state: S,
  entity: T,
): S => of.addOne(state, entity)
adapter.addOne(JSON.parse('{}'), {} as City).status.trim()
expectType<number>(
  ([] as City[]).reduce((state, city) => adapter.addOne(state, city), adapter.getInitialState(count)).count,
)

const store = configureStore({
  reducer: {
    cities: Redux.undoable(slice.reducer, {
      merge3: adapter.merge3,
      filter: Redux.combineFilters(Redux.excludeAction('a'), (_, state) => state.status !== 'idle'),
      groupBy: Redux.groupByActionTypes(['b']),
      labelBy: (_, state) => state.status,
    }),
  },
  middleware: (getDefaultMiddleware) => getDefaultMiddleware(Redux.devChecks),
})
const root = store.getState()
const state = root.cities.present
store.dispatch(Redux.ActionCreators.replace(root.cities))
expectType<string>(adapter.removeOne(state, 1).status)
expectError(adapter.removeOne(state, 'one'))
expectError(adapter.addOne(state, { id: 1 }))
expectError(state.entities)
expectError(adapter.getInitialState({ ids: [], entities: {}, status: 'idle' }).ids)

const select = adapter.getSelectors((all: typeof root) => all.cities.present)
declare const column: 'name' | 'population' | undefined
expectAssignable<City>(select.selectById(root, 1))
expectType<City[]>(select.selectPage(root, 0, 50, { index: column, reverse: true }))
select.selectRange(root, { index: 'name', prefix: 'L', lt: 'Lz' })
select.selectRange(root, { index: 'place', prefix: ['FR'], gte: ['FR', 1000] })
select.selectRange(root, { index: 'founded', gte: new Date(0) })
select.selectRange(root, { lte: { population: 1000 } })
expectError(select.selectRange(root, { index: 'size' }))
expectError(select.selectRange(root, { index: 'name', gte: 5 }))
expectError(select.selectRange(root, { index: 'population', prefix: '1' }))
expectError(Redux.createTreeAdapter({ indexes: { founded: (city: City) => new Date(city.id) } }))

// The entity type is inferred from an index alone, and an index from the entity type.
const byIndex = Redux.createTreeAdapter({ indexes: { name: (city: City) => city.name } })
expectType<City[]>(byIndex.getSelectors().selectRange(state, { index: 'name' }))
const written = Redux.createTreeAdapter<City>({ indexes: { name: (city) => city.name } })
expectType<City[]>(written.getSelectors().selectRange(state, { index: 'name', prefix: 'L' }))
const inferred = Redux.createTreeAdapter({
  selectId: (book: Book) => book.isbn,
  indexes: { title: (book) => book.title },
})
expectError(inferred.getSelectors().selectRange(inferred.getInitialState(), { index: 'title', gte: 5 }))

const reverted = pipe(root.cities, Timeline.revert(adapter.merge3)(1))
if (reverted._tag === 'Right') expectType<string>(reverted.right.present.status)
else expectType<ReadonlyArray<Redux.MergeConflict<City, number>>>(reverted.left)

const CityCodec = t.type({ id: t.number, name: t.string, country: t.string, population: t.number })
expectAssignable<Shape.Shape<typeof state>>(adapter.shape(CityCodec, { status: Shape.value(t.string) }))
expectError(adapter.shape(t.string))

createSlice({
  name: 'trees',
  initialState: { tree: BT.singleton('a', { tags: ['x'], count: 1 }), counts: BT.singleton('a', { count: 1 }) },
  reducers: {
    edited(draft) {
      const [value] = BT.values(Redux.undraft(draft.tree))
      expectType<readonly string[]>(value.tags)
      expectError((value.count = 2))
      draft.counts = BT.upsertAt(Order.string)('b', { count: 2 }, Redux.undraft(draft.counts))
    },
  },
})

// A state with fields of its own takes the adapter's shape.
{
  const notes = Redux.createTreeAdapter<{ id: number; text: string }>()
  const initial = notes.getInitialState({ title: '' })
  const reducer = (state = initial) => state
  const shape = notes.shape<typeof initial>(Shape.struct({}))
  expectType<Shape.Shape<typeof initial>>(shape)
  Redux.undoable(reducer, { shape, keepFiltered: true })
  Redux.undoable(reducer, { shape: notes.shape(Shape.struct({})), keepFiltered: true })
}
