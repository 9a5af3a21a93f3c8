import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'

export const upTo = (count) => Array.from({ length: count }, (_, index) => index)

/** The keys 0, 1, 2…, each with the value that `valueOf` gives it. */
export const numbered = (count, valueOf = (key) => key, options = undefined) =>
  BT.fromEntries(Order.number, options)(upTo(count).map((key) => [key, valueOf(key)]))

export const put = BT.upsertAt(Order.number)

/** `f`, with a count of the calls made `during(run)`. */
export const counted = (f) => {
  let calls = 0
  const counting = (...args) => (calls++, f(...args))
  counting.during = (run) => {
    calls = 0
    run()
    return calls
  }
  return counting
}

/** How many of these weak references still lead somewhere after a full collection. */
export const survivors = async (references) => {
  setFlagsFromString('--expose-gc')
  // A weak reference holds on until the task that made it ends, and the optimising compiler until its job does.
  for (const wait of [0, 20, 100]) {
    await new Promise((resolve) => setTimeout(resolve, wait))
    runInNewContext('gc')()
  }
  return references.filter((reference) => reference.deref() !== undefined).length
}
