import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as Patch from 'fp-ts-btree/Patch'
import { undraft } from 'fp-ts-btree/Redux'
import { create as mutate } from 'mutative'
import { describe, expect, it } from 'vitest'
import { ref, shallowRef, toRaw } from 'vue'
import { printedBy } from '../support/program'
import { adapter, item, items, select } from './support'

const require = createRequire(import.meta.url)
const N = Order.number
const unfrozenTree = () => BT.fromEntries(N)(items(100).map((each) => [each.id, each]))
const tree = unfrozenTree()

const builds = [
  ['immer9', 'immer.cjs.development.js'],
  ['immer9', 'immer.cjs.production.min.js'],
  ['immer10', 'cjs/immer.cjs.development.js'],
  ['immer10', 'cjs/immer.cjs.production.js'],
  ['immer', 'cjs/immer.cjs.development.js'],
  ['immer', 'cjs/immer.cjs.production.js'],
]

describe.each(builds)('with the drafts of %s, %s', (name, file) => {
  const immer = require(join(dirname(require.resolve(`${name}/package.json`)), 'dist', file))
  immer.enableMapSet()

  /** What `undraft` gave, read once the drafts are revoked. */
  const undrafted = (state, change) => {
    let result
    immer.produce(state, (draft) => void (result = undraft(change(draft) ?? draft)))
    return result
  }

  it.each([[tree], [[1]], [new Map([[1, 2]])], [new Set([1])]])('an unchanged one gives the original %#', (part) => {
    expect(undrafted({ part }, (draft) => draft.part)).toBe(part)
  })

  it('a changed one gives what it now holds, and shares the rest', () => {
    const state = { tree, kept: { n: 1 }, list: [{ n: 1 }], map: new Map([[1, { n: 1 }]]), set: new Set([1]), gone: 1 }
    const result = undrafted(state, (draft) => {
      BT.lookup(N)(7, draft.tree).value.name = 'changed'
      draft.tree = BT.deleteAt(N)(90, draft.tree)
      draft.list.push({ kept: draft.kept })
      draft.map.get(1).n = 2
      draft.set.add(2)
      delete draft.gone
    })
    expect(Patch.diff(N)(result.tree)(tree).map(({ key }) => key)).toEqual([7, 90])
    expect({ ...result, tree: null }).toStrictEqual({
      tree: null,
      kept: { n: 1 },
      list: [{ n: 1 }, { kept: { n: 1 } }],
      map: new Map([[1, { n: 2 }]]),
      set: new Set([1, 2]),
    })
    expect(result.list[1].kept).toBe(state.kept)
  })

  it('a cycle that was put into it stays one', () => {
    const kept = {}
    let result
    const stop = new Error('immer itself may not finish a cycle')
    const recipe = (draft) => {
      const ring = { kept: draft.kept }
      draft.ring = Object.assign(ring, { ring })
      result = undraft(draft).ring
      throw stop
    }
    expect(() => immer.produce({ kept }, recipe)).toThrow(stop)
    expect([result.ring === result, result.kept === kept]).toEqual([true, true])
  })

  it('a draftable class keeps its mark, and no draft', () => {
    class Box {
      [immer.immerable] = true
      constructor(public inside) {}
    }
    const state = { box: new Box(1), kept: {} }
    const { box } = undrafted(state, (draft) => void (draft.box.inside = new Box(draft.kept)))
    expect(box).toStrictEqual(new Box(new Box({})))
    expect([immer.isDraftable(box), box.inside.inside === state.kept]).toEqual([true, true])
  })

  it('the adapter edits and reads it', () => {
    const next = immer.produce({ tasks: adapter.getInitialState({}, items(2)), total: 0 }, (draft) => {
      adapter.addOne(draft.tasks, item(2))
      adapter.updateOne(draft.tasks, { id: 0, changes: { rank: 5000 } })
      draft.total = select.selectTotal(draft.tasks)
    })
    expect([next.total, select.selectIds(next.tasks)]).toEqual([3, [2, 1, 0]])
  })
})

it.each(['development', 'production'])(
  "undraft and the adapter work in Zustand's immer middleware in %s",
  (NODE_ENV) => {
    const program = `
    const { createStore } = require('zustand/vanilla')
    const { immer } = require('zustand/middleware/immer')
    const BT = require('fp-ts-btree/BTree')
    const { createTreeAdapter, undraft } = require('fp-ts-btree/Redux')
    const adapter = createTreeAdapter()
    const store = createStore(immer(() => ({ tea: BT.singleton('tea', { n: 3 }), tasks: adapter.getInitialState() })))
    store.setState((draft) => {
      BT.values(draft.tea)[0].n++
      adapter.addOne(draft.tasks, { id: 'a', tea: BT.values(undraft(draft.tea)) })
    })
    console.log(JSON.stringify(adapter.getSelectors().selectAll(store.getState().tasks)))`
    expect(JSON.parse(printedBy(program, { NODE_ENV }))).toEqual([{ id: 'a', tea: [{ n: 4 }] }])
  },
)

it("Vue's ref hides what two versions share, and shallowRef and toRaw do not", () => {
  const tree = unfrozenTree()
  const edited = BT.upsertAt(N)(7, item(700), tree)
  const changes = (after) => Patch.diff(N)(after)(tree).length
  expect([ref(edited).value, toRaw(ref(edited).value), shallowRef(edited).value].map(changes)).toEqual([100, 1, 1])
})

it("Mutative's drafts are not seen: edits are right, but a diff needs the finished states", () => {
  const tree = unfrozenTree()
  const next = mutate({ tree }, (draft) => {
    expect(undraft(draft.tree) === draft.tree).toBe(true)
    expect(Patch.diff(N)(draft.tree)(tree)).toHaveLength(100)
    draft.tree = BT.upsertAt(N)(7, item(700), draft.tree)
  })
  expect(Patch.diff(N)(next.tree)(tree).map(({ key }) => key)).toEqual([7])
})
