import { afterEach, expect, it, vi } from 'vitest'
import { hasWeakRefs, weakRef } from '../../src/base/weakRef.js'

afterEach(() => vi.unstubAllGlobals())

it("is the engine's own where there is one", () => {
  expect([hasWeakRefs(), weakRef({}) instanceof WeakRef]).toEqual([true, true])
})

it('keeps its target where there is none', () => {
  vi.stubGlobal('WeakRef', undefined)
  const target = {}
  expect([hasWeakRefs(), weakRef(target).deref() === target]).toEqual([false, true])
})
