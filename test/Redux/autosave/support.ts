import { configureStore, createSlice } from '@reduxjs/toolkit'
import { autosave } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as t from 'io-ts'
import { MemoryLevel } from 'memory-level'
import { afterEach, vi } from 'vitest'

export const OK = { _tag: 'Right', right: undefined }

/** A list of what was added, in which an action that is lost or made twice shows. */
export const log = createSlice({
  name: 'log',
  initialState: [] as string[],
  reducers: {
    added: (log, { payload }) => void log.push(payload),
    removed: (log, { payload }) => (log.includes(payload) ? log.filter((item) => item !== payload) : log),
    addedOnce: (log, { payload }) => {
      if (log.includes(payload)) throw new Error(`${payload} is there already`)
      log.push(payload)
    },
  },
})
export const { added, removed, addedOnce } = log.actions
export const logShape = Shape.value(t.array(t.string))

export const clicks = (count = 0, action) => count + Number(action.type === 'click')

/** A database whose calls go through `around(method, call)`, where a test can hold them or make them fail. */
export const database = (level = new MemoryLevel()) => {
  const db = Object.assign(level, { around: (_method, call) => call(), writes: 0 })
  for (const method of ['get', 'getMany', 'batch']) {
    const real = db[method].bind(db)
    db[method] = async (...args) => {
      // abstract-level makes a call again once it has opened.
      if (db.status === 'opening') await db.open()
      if (method === 'batch') db.writes++
      return db.around(method, () => real(...args))
    }
  }
  return db
}

export const failing = (db, ...methods: string[]) => {
  db.around = (method, call) => (methods.includes(method) ? Promise.reject(new Error('the disk is busy')) : call())
}

/** Holds the next call of a method. Once it has come, gives the function that lets it go on. */
export const holding = (db, held: string) =>
  new Promise<() => void>((resolve) => {
    db.around = (method, call) => {
      if (method !== held) return call()
      failing(db)
      return new Promise<void>((release) => resolve(release)).then(call)
    }
  })

const opened: Array<{ autosave: { stop(): Promise<unknown> } }> = []

afterEach(async () => {
  await Promise.all(opened.splice(0).map((store) => store.autosave.stop()))
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

/** Tabs then learn of each other only when they save or flush. */
export const withoutChannel = () => vi.stubGlobal('BroadcastChannel', undefined)

/** A Redux store with Redux Toolkit's default middleware, checks and enhancers. */
export const tabOf = (enhancers, options) => {
  const store = configureStore({
    middleware: (getDefault) =>
      getDefault({ immutableCheck: { warnAfter: Infinity }, serializableCheck: { warnAfter: Infinity } }),
    enhancers,
    ...options,
  })
  opened.push(store)
  return store
}

export const open = (
  db,
  { shape = logShape, schema = undefined, order = 'concat', name = 'state', ...options } = {},
) => {
  const slice = 'slice' in options ? options.slice : 'log'
  const enhancer = autosave({ store: Store.make({ db, shape, schema }), name, slice })
  return tabOf((getDefault) => getDefault()[order](enhancer), { reducer: { log: log.reducer, clicks }, ...options })
}

/** Who is signed in. */
export const user = (name = 'state', action) => (action.type === 'signIn' ? action.name : name)
export const signIn = (name) => ({ type: 'signIn', name })

export const remove = (db, name = 'state') => Store.make({ db, shape: logShape }).remove(name)()

export const stored = async (db, shape = logShape, name = 'state') => {
  const loaded = await Store.make({ db, shape }).load(name)()
  return loaded._tag === 'Right' ? loaded.right : loaded.left._tag
}

export const seeded = async (state, shape = logShape) => {
  const db = database()
  await Store.make({ db, shape }).save('state', state)()
  db.writes = 0
  return db
}
