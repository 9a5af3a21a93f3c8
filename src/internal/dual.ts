// Functions that take the collection in a later call, or last in the same one.
//
// The count of arguments decides, so that `undefined` can be a key or a value. It must match exactly, so that
// `keys.map(lookup(O))`, which passes three, gets the curried form.
//
// Most public types give the two forms as overloads. Where the curried form's first call is generic, they are one
// signature with a conditional result instead, since an overloaded function loses its type parameters in a `pipe`.
// It asks first whether `number extends T`, because `ReturnType` and `Option.ap` put `any` or the constraint in place of
// `T`, and must get the curried form. That test has no alias, which a user's declaration file could not name.

/**
 * What a call gives: the result, or a function of the collection. No value is both, hence the casts below. But each
 * overload of the public signature is held against the half that it names, so the body is checked against them all.
 */
type NowOrLater<C, R> = R & ((collection: C) => R)

// A closure written inside `dual2` or `dual3` would make V8 allocate its scope on every call, curried or not.
export const curried2 =
  <X, C, R>(f: (x: X, collection: C) => R, x: X) =>
  (collection: C): R =>
    f(x, collection)
const curried3 =
  <X, Y, C, R>(f: (x: X, y: Y, collection: C) => R, x: X, y: Y) =>
  (collection: C): R =>
    f(x, y, collection)

export const dual2 = <X, C, R>(
  f: (x: X, collection: C) => R,
): ((x: NoInfer<X>, collection?: NoInfer<C>) => NowOrLater<NoInfer<C>, NoInfer<R>>) =>
  function (x, collection) {
    return (arguments.length === 2 ? f(x, collection!) : curried2(f, x)) as NowOrLater<C, R>
  }

export const dual3 = <X, Y, C, R>(
  f: (x: X, y: Y, collection: C) => R,
): ((x: NoInfer<X>, y: NoInfer<Y>, collection?: NoInfer<C>) => NowOrLater<NoInfer<C>, NoInfer<R>>) =>
  function (x, y, collection) {
    return (arguments.length === 3 ? f(x, y, collection!) : curried3(f, x, y)) as NowOrLater<C, R>
  }

/** A number in place of a collection is the position that `Array.from` passes to a curried function. */
const isWhole = (count: number, last: unknown): boolean => count === 2 && typeof last !== 'number'

/** `dual2`, where a number in place of the collection is ignored. */
export const dualOrMapped = <X, C, R>(
  f: (x: X, collection: C) => R,
): ((x: NoInfer<X>, collection?: NoInfer<C>) => NowOrLater<NoInfer<C>, NoInfer<R>>) =>
  function (x, collection) {
    return (isWhole(arguments.length, collection) ? f(x, collection!) : curried2(f, x)) as NowOrLater<C, R>
  }

/** `dualOrMapped`, for a function whose first call does work that may serve many collections. */
export const dualStaged = <X, C, R>(
  f: (x: X) => (collection: C) => R,
): ((x: NoInfer<X>, collection?: NoInfer<C>) => NowOrLater<NoInfer<C>, NoInfer<R>>) =>
  function (x, collection) {
    return (isWhole(arguments.length, collection) ? f(x)(collection!) : f(x)) as NowOrLater<C, R>
  }

/** For two collections, which come as `(first, second)` or as `(second)(first)`. */
export const dualPair = <C, D, R>(
  f: (first: C, second: D) => R,
): ((one: NoInfer<C | D>, other?: NoInfer<D>) => NowOrLater<NoInfer<C>, NoInfer<R>>) =>
  function (one, other) {
    return (isWhole(arguments.length, other) ? f(one as C, other!) : (first: C) => f(first, one as D)) as NowOrLater<
      C,
      R
    >
  }

/** The compiler holds a function against a conditional result only if it has overloads. The cast adds one of no use. */
export const conditional = <F>(f: F) => f as F & ((...tooMany: [never, never, never, never]) => void)
