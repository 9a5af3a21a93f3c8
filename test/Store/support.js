// What the tests of collection, removal and clearing have in common.
import { expect } from 'vitest'
import { replicaOf } from '../../src/Store/private.js'
import { rightOf } from '../support/saving.js'

/** A lock that serves its callers in order, as Web Locks do. `between` runs before each turn. */
export const mutex = (between) => {
  let last = Promise.resolve()
  return (_, task) => (last = last.then(between).then(task))
}

export const sizeOf = async (db) => (await db.iterator().all()).flat().join('').length

/** Rule 1 of docs/formats.md: whatever a name or a part refers to is stored. */
export const expectNoDanglingRefs = async (db) => {
  const records = new Map(await db.iterator({ gt: 'btree/name/', lt: 'btree/part0' }).all())
  const refs = [...records.values()].flatMap((text) => text.split('\n')[0].match(/[0-9a-f]{64}/g) ?? [])
  expect(refs.filter((address) => !records.has(`btree/part/${address}`))).toEqual([])
}

/** Follows a name as autosave does. */
export const follow = (store, name) => {
  const replica = replicaOf(store, name, undefined)
  let address = null
  return {
    replica,
    load: async () => {
      const loaded = await replica.load()
      if (loaded.left?._tag !== 'NotFound') rightOf(loaded)
      address = loaded.right?.address ?? null
      return { state: loaded.right?.state, wasRemoved: replica.takeRemoval() }
    },
    trySave: (state) => replica.save(state, address),
    save: async (state) => void (address = rightOf(await replica.save(state, address))),
  }
}

/** Hooks for `connect` that refuse every put while `isFull` holds. */
export const quota = (isFull = () => true) => ({
  batch: async (operations) => {
    if (operations.some(({ type }) => type === 'put') && (await isFull()))
      throw new DOMException('Full', 'QuotaExceededError')
  },
})
