interface Table<K, V> {
  get(key: K): V | undefined
  has(key: K): boolean
  set(key: K, value: V): unknown
}

export const remember = <K, V>(table: Table<K, V>, key: K, compute: () => V): V => {
  const known = table.get(key)
  if (known !== undefined || table.has(key)) return known as V
  const value = compute()
  table.set(key, value)
  return value
}

/** Remembers a value for each pair of keys. */
export const pairMemo = <V>(): ((first: unknown, second: unknown, compute: () => V) => V) => {
  const tables = new Map<unknown, Map<unknown, V>>()
  const newTable = () => new Map<unknown, V>()
  return (first, second, compute) => remember(remember(tables, first, newTable), second, compute)
}

/** Computes the value when it is first asked for. */
export const once = <V extends object>(compute: () => V): (() => V) => {
  let value: V | undefined
  return () => (value ??= compute())
}
