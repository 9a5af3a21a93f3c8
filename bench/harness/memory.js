const jsc = globalThis.Bun && (await import('bun:jsc'))

const usedBytes = () => {
  // The second collection frees what the first one's weak callbacks let go.
  globalThis.gc()
  globalThis.gc()
  if (globalThis.Bun) return jsc.heapSize()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

const held = []
const hold = (make) => void held.push(make())

/**
 * The bytes that only `make`'s result keeps alive: the heap with it, less the heap once it is dropped.
 * Taken this way round, the figure leaves out the code that V8 compiled on the way.
 */
export const heldBytes = (make) => {
  hold(make)
  const withIt = usedBytes()
  held.length = 0
  return withIt - usedBytes()
}
