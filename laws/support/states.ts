// Generated shapes, each with states, edits of them, and a plain model that knows nothing of trees.
import fc from 'fast-check'
import * as BT from 'fp-ts-btree/BTree'
import * as MultiMap from 'fp-ts-btree/BTreeMultiMap'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as BTreeSet from 'fp-ts-btree/BTreeSet'
import * as Order from 'fp-ts-btree/Order'
import { createTreeAdapter } from 'fp-ts-btree/Redux'
import * as Shape from 'fp-ts-btree/Shape'
import * as Timeline from 'fp-ts-btree/Timeline'

// A kind is `{ shape, make(random, size), edit(random, state), model(state) }`, and `random(n)` is below n. In a model,
// what goes by key is a `Map`, what goes by splices is a `List`, and the rest is taken whole.

export class List extends Array {}

export const viaJson = (value) => JSON.parse(JSON.stringify(value))

const N = Order.number
const times = (count, f) => Array.from({ length: count }, f)
const fanout = (random) => ({ fanout: 3 + random(3) })
const inner = (size) => size >> 2

const VALUES = [0, 1, 2, '', 'a', null, false, [], [1], { a: 1 }, { a: [1, { b: 2 }] }, { _tag: 'BTree' }]
const aValue = (random) => structuredClone(VALUES[random(VALUES.length)])
const value = { shape: Shape.value(), make: aValue, edit: aValue, model: (state) => state }

const UNLISTED = ['x', '__proto__', 'constructor']

const struct = (kinds) => {
  const listed = new Map(kinds.map((kind, at) => [`field${at}`, kind]))
  const names = [...listed.keys(), ...UNLISTED]
  return {
    shape: Shape.struct(Object.fromEntries([...listed].map(([name, kind]) => [name, kind.shape]))),
    make: (random, size) => Object.fromEntries([...listed].map(([name, kind]) => [name, kind.make(random, size)])),
    edit(random, state) {
      const name = names[random(listed.size > 0 && random(3) > 0 ? listed.size : names.length)]
      if (listed.has(name)) return { ...state, [name]: listed.get(name).edit(random, state[name]) }
      if (random(3) > 0) return { ...state, [name]: random(4) === 0 ? undefined : aValue(random) }
      return Object.fromEntries(Object.entries(state).filter(([other]) => other !== name))
    },
    model: (state) =>
      new Map(
        Object.entries(state)
          .filter(([, field]) => field !== undefined)
          .map(([name, field]) => [name, (listed.get(name) ?? value).model(field)]),
      ),
    child: (name) => listed.get(name) ?? value,
  }
}

const map = (kind) => ({
  shape: Shape.btree(N, kind.shape),
  make: (random, size) =>
    BT.fromEntries(N, fanout(random))(times(random(size + 1), () => [random(24), kind.make(random, inner(size))])),
  edit(random, state) {
    const [key, old] = BT.toReadonlyArray(state)[random(state.size + 2)] ?? []
    if (key === undefined) return BT.upsertAt(N)(random(24), kind.make(random, 3), state)
    return random(4) === 0 ? BT.deleteAt(N)(key, state) : BT.upsertAt(N)(key, kind.edit(random, old), state)
  },
  model: (state) => new Map(BT.toReadonlyArray(state).map(([key, item]) => [key, kind.model(item)])),
  child: () => kind,
})

const set = {
  shape: Shape.set(N),
  make: (random, size) => BTreeSet.fromIterable(N, fanout(random))(times(random(size + 1), () => random(24))),
  edit: (random, state) => BTreeSet.toggle(N)(random(24))(state),
  model: (state) => new Map(BTreeSet.toReadonlyArray(state).map((element) => [element, element])),
  child: () => value,
}

const listOf = (kind) => ({ model: (items) => List.from(items, kind.model) })

const multiMap = {
  shape: Shape.multiMap(N),
  make: (random, size) =>
    MultiMap.fromEntries(N, fanout(random))(times(random(size + 1), () => [random(5), aValue(random)])),
  edit(random, state) {
    const remove = [MultiMap.deleteFirst, MultiMap.deleteLast, MultiMap.deleteAll][random(6)]
    return remove ? remove(N)(random(5), state) : MultiMap.insert(N)(random(5), aValue(random), state)
  },
  model: (state) => new Map(MultiMap.keys(state).map((key) => [key, List.from(MultiMap.lookupAll(N)(key, state))])),
  child: () => listOf(value),
}

const spliceOf = (kind, random, items) => {
  const at = random(items.length + 1)
  if (at < items.length && random(3) === 0) return [at, 1, [kind.edit(random, items[at])]]
  return [at, random(3), times(random(3), () => kind.make(random, 3))]
}

const array = (kind) => ({
  shape: Shape.array(kind.shape),
  make: (random, size) => times(random(size + 1), () => kind.make(random, inner(size))),
  edit(random, state) {
    const [at, count, items] = spliceOf(kind, random, state)
    return state.toSpliced(at, count, ...items)
  },
  model: listOf(kind).model,
  child: () => listOf(kind),
})

const seq = (kind) => ({
  ...array(kind),
  shape: Shape.seq(kind.shape),
  make: (random, size) => Seq.fromIterable(array(kind).make(random, size), fanout(random)),
  edit(random, state) {
    const [at, count, items] = spliceOf(kind, random, Seq.toReadonlyArray(state))
    return Seq.splice(at, count, Seq.fromReadonlyArray(items))(state)
  },
  model: (state) => listOf(kind).model(Seq.toReadonlyArray(state)),
})

const timeline = (kind) => ({
  shape: Shape.timeline(kind.shape),
  make: (random, size) => Timeline.of(kind.make(random, inner(size))),
  edit: (random, state) =>
    random(3) === 0 ? Timeline.undo(state) : Timeline.commit(kind.edit(random, state.present))(state),
  model: (state) => ({
    steps: Timeline.steps(state).map((step) => [step, kind.model(Timeline.stateAt(step.id)(state).value)]),
  }),
})

const entities = (kinds) => {
  const adapter = createTreeAdapter({ sortComparer: (a, b) => a.id - b.id, fanout: 3 })
  const { selectAll } = adapter.getSelectors()
  const entity = struct(kinds)
  const make = (random, size) => ({ id: random(24), ...entity.make(random, size) })
  return {
    shape: adapter.shape(entity.shape),
    make: (random, size) =>
      adapter.getInitialState(
        { status: 0 },
        times(random(size + 1), () => make(random, inner(size))),
      ),
    edit(random, state) {
      const all = selectAll(state)
      const old = all[random(all.length + 2)]
      if (old === undefined) return random(3) ? adapter.setOne(state, make(random, 3)) : { ...state, status: random(3) }
      return random(4) === 0 ? adapter.removeOne(state, old.id) : adapter.setOne(state, entity.edit(random, old))
    },
    model: (state) =>
      new Map([['status', state.status], ...selectAll(state).map((one) => [one.id, entity.model(one)])]),
    child: (step) => (step === 'status' ? value : entity),
  }
}

const FORMS = { struct, entities, map, array, seq, timeline }

const kindOf = (recipe) => {
  if (typeof recipe === 'string') return { value, set, multiMap }[recipe]
  const [form, of] = recipe
  return FORMS[form](form === 'struct' || form === 'entities' ? of.map(kindOf) : kindOf(of))
}

const recipe = (depth) =>
  depth === 0
    ? fc.constantFrom('value', 'value', 'set', 'multiMap')
    : fc.oneof(
        recipe(0),
        {
          weight: 3,
          arbitrary: fc.tuple(fc.constantFrom('struct', 'entities'), fc.array(recipe(depth - 1), { maxLength: 3 })),
        },
        {
          weight: 5,
          arbitrary: fc.tuple(fc.constantFrom('map', 'map', 'array', 'seq', 'seq', 'timeline'), recipe(depth - 1)),
        },
      )

const randomOf = (seed) => (below) => {
  seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0
  return Math.floor((seed / 2 ** 32) * below)
}

/** A law of `{ kind, shape, base, ours, theirs }`, where each side is a few edits from the base. */
export const forAllVersions = (law, numRuns = 250) =>
  fc.assert(
    fc.property(recipe(3), fc.noBias(fc.nat()), fc.nat(4), fc.nat(4), (recipe, seed, ...counts) => {
      const [kind, random] = [kindOf(recipe), randomOf(seed)]
      const base = kind.make(random, 24)
      const [ours, theirs] = counts.map((count) => times(count, () => 0).reduce((at) => kind.edit(random, at), base))
      law({ kind, shape: kind.shape, base, ours, theirs })
    }),
    { numRuns },
  )

const changedAt = (kind, model, [step, ...rest], change) => {
  if (step === undefined) return kind.model(change.after.value)
  const child = kind.child(step)
  if (model instanceof List) {
    const [removed, inserted] = [change.before, change.after].map((run) => child.model(run.value ?? []))
    return List.from([...model.slice(0, step), ...inserted, ...model.slice(step + removed.length)])
  }
  const copy = new Map(model)
  if (rest.length === 0 && change.after._tag === 'None') copy.delete(step)
  else
    copy.set(
      step,
      rest.length === 0 ? child.model(change.after.value) : changedAt(child, model.get(step), rest, change),
    )
  return copy
}

/** The model with a diff's changes made, last first, so that positions hold. */
export const applied = (kind, model, changes) =>
  changes.reduceRight((model, change) => changedAt(kind, model, change.path, change), model)

/** A path without its position, if it ends in one. */
export const placeOf = (model, [step, ...rest]) =>
  step === undefined || !(model instanceof Map) ? [] : [step, ...placeOf(model.get(step), rest)]
