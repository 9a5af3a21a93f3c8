// All that we run of Redux Toolkit. The peer's range takes any version, so that none blocks an install, and one that is
// too old is refused here, when it is used. A named import from it would fail before that, in Node.
import * as toolkit from '@reduxjs/toolkit'

const tooOld = (): never => {
  throw new Error('fp-ts-btree/Redux needs @reduxjs/toolkit 2 or later, but an older one is installed')
}

/** `Tuple` came with version 2, and is in every bundle that has a store. */
const isRecent = toolkit.Tuple !== undefined

export const createNextState: typeof toolkit.createNextState = isRecent ? toolkit.createNextState : tooOld
export const freeze: typeof toolkit.freeze = isRecent ? toolkit.freeze : tooOld
export const isDraft: typeof toolkit.isDraft = isRecent ? toolkit.isDraft : tooOld
export const isPlain: typeof toolkit.isPlain = isRecent ? toolkit.isPlain : tooOld
export const isFluxStandardAction = (action: unknown): action is { readonly payload?: unknown } =>
  isRecent ? toolkit.isFluxStandardAction(action) : tooOld()
