// fp-ts's values, built by hand: its subpaths do not load in Node ESM, and its CommonJS build defeats bundlers.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'

export const none: Option<never> = { _tag: 'None' }

export const some = <A>(value: A): Option<A> => ({ _tag: 'Some', value })

export const left = <E>(error: E): Either<E, never> => ({ _tag: 'Left', left: error })

export const right = <A>(value: A): Either<never, A> => ({ _tag: 'Right', right: value })
