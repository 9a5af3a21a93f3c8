import { plainCopy } from '../Debug/private.js'

/** About a screenful. The extension serializes all that it is shown, on every action. */
const LIMIT = 50

// DevTools has a history of its own, so a timeline's steps go without their states. The extension's types ask for the
// same type back, although it only shows the result.
const readable = <A>(value: A): A => plainCopy(value, LIMIT, false) as A

/**
 * Options for `configureStore({ devTools })`. With them, Redux DevTools shows the first 50 entries of each collection
 * in place of its nodes, so it stays fast however large a collection or a history is. The store's own states and
 * actions are not changed.
 *
 * @example
 * import { configureStore } from '@reduxjs/toolkit'
 * const store = configureStore({ reducer: () => BT.singleton('tea', 3), devTools: { ...Redux.devTools, name: 'Shop' } })
 * assert.deepStrictEqual(Redux.devTools.stateSanitizer(store.getState()), [['tea', 3]])
 *
 * @category reducers
 */
export const devTools: {
  readonly stateSanitizer: <S>(state: S, index?: number) => S
  readonly actionSanitizer: <A>(action: A, id?: number) => A
} = { stateSanitizer: readable, actionSanitizer: readable }
