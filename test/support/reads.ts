let reads = 0

/** A copy of plain data that counts each read of a node's `items` or `keys`, or of a value's `id`. */
export const watched = (data) =>
  JSON.parse(JSON.stringify(data), (_, object) => {
    for (const name of ['items', 'keys', 'id']) {
      const value = object?.[name]
      if (value === undefined || Array.isArray(object)) continue
      Object.defineProperty(object, name, { enumerable: true, get: () => (reads++, value) })
    }
    return object
  })

export const readsIn = (run) => {
  const before = reads
  run()
  return reads - before
}
