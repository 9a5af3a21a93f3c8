// Inside an immer reducer, nodes and values arrive wrapped in proxies, which hide what two trees share.
// immer is no dependency of ours, so this file alone knows how to look behind one.

const STATE = /*#__PURE__*/ Symbol.for('immer-state')

const stateOf = (value: unknown): object | undefined =>
  typeof value === 'object' && value !== null ? (value as { [STATE]?: object })[STATE] : undefined

export const isDraft = (value: unknown): boolean => stateOf(value) !== undefined

/** What an unmodified draft stands for. Anything else comes back as it is. For tests of identity only. */
export const unwrap = <A>(value: A): A => {
  const state = stateOf(value)
  if (state === undefined) return value
  // immer's production builds rename these fields but keep their order: `modified` is the first flag, and the base
  // stands just before the draft itself.
  const fields = Object.values(state)
  const at = fields.indexOf(value)
  return at > 0 && fields.find((field) => typeof field === 'boolean') === false ? (fields[at - 1] as A) : value
}

/** `Object.is`, seeing through unmodified drafts. */
export const same = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (typeof a === 'object' && typeof b === 'object' && unwrap(a) === unwrap(b))

/** For how many slots, up to `most`, two columns hold the {@link same} items from the slots `i` and `j` on. */
export const countSame = (
  first: readonly unknown[],
  i: number,
  second: readonly unknown[],
  j: number,
  most: number,
): number => {
  let count = 0
  for (; count < most; count++) {
    const a = first[i + count]
    const b = second[j + count]
    // `===` is cheaper than `same`, and V8 compiles it inline where it has met only one type. So numbers get their own.
    if (typeof a === 'number' ? a === b && a !== 0 : a === b) continue
    if (!same(a, b)) break
  }
  return count
}

/** `countSame` for keys. V8 would box the timestamps of any array that it read where it has read values or nodes. */
export const countSameKeys: typeof countSame = (first, i, second, j, most) => {
  let count = 0
  for (; count < most; count++) {
    const a = first[i + count]
    const b = second[j + count]
    if (typeof a === 'number' ? a === b && a !== 0 : a === b) continue
    if (!same(a, b)) break
  }
  return count
}
