// All that we run of Redux Toolkit. The peer's range takes any version, so that none blocks an install, and one that is
// too old is refused here, when it is used. A named import from it would fail before that, in Node.
import * as toolkit from '@reduxjs/toolkit'

const tooOld = (): never => {
  throw new Error('fp-ts-btree/Redux needs @reduxjs/toolkit 2 or later, but an older one is installed')
}

/** `Tuple` came with version 2, and is in every bundle that has a store. */
const isRecent = () => toolkit.Tuple !== undefined

/** The function is read in a callback, because a bundler keeps every property access at the top level of a module. */
const ifRecent = <F>(read: () => F): F | typeof tooOld => (isRecent() ? read() : tooOld)

export const createNextState: typeof toolkit.createNextState = /*#__PURE__*/ ifRecent(() => toolkit.createNextState)
export const freeze: typeof toolkit.freeze = /*#__PURE__*/ ifRecent(() => toolkit.freeze)
export const isDraft: typeof toolkit.isDraft = /*#__PURE__*/ ifRecent(() => toolkit.isDraft)
export const isPlain: typeof toolkit.isPlain = /*#__PURE__*/ ifRecent(() => toolkit.isPlain)
export const isFluxStandardAction = (action: unknown): action is { readonly payload?: unknown } =>
  isRecent() ? toolkit.isFluxStandardAction(action) : tooOld()
