// Functions that take the collection in a later call, or last in the same one.
//
// The count of arguments decides, so that `undefined` can be a key or a value. It must match exactly, so that
// `keys.map(lookup(O))`, which passes three, gets the curried form.

/**
 * What a call gives: the result, or a function of the collection. No value is both, hence the casts below. But each
 * overload of the public signature is held against the half that it names, so the body is checked against them all.
 */
type NowOrLater<C, R> = R & ((collection: C) => R)

export const dual2 = <X, C, R>(
  f: (x: X, collection: C) => R,
): ((x: NoInfer<X>, collection?: NoInfer<C>) => NowOrLater<NoInfer<C>, NoInfer<R>>) =>
  function (x, collection) {
    return (arguments.length === 2 ? f(x, collection!) : (later: C) => f(x, later)) as NowOrLater<C, R>
  }

export const dual3 = <X, Y, C, R>(
  f: (x: X, y: Y, collection: C) => R,
): ((x: NoInfer<X>, y: NoInfer<Y>, collection?: NoInfer<C>) => NowOrLater<NoInfer<C>, NoInfer<R>>) =>
  function (x, y, collection) {
    return (arguments.length === 3 ? f(x, y, collection!) : (later: C) => f(x, y, later)) as NowOrLater<C, R>
  }

/** For two collections, which come as `(first, second)` or as `(second)(first)`. */
export const dualPair = <C, D, R>(
  f: (first: C, second: D) => R,
): ((one: NoInfer<C | D>, other?: NoInfer<D>) => NowOrLater<NoInfer<C>, NoInfer<R>>) =>
  function (one, other) {
    return (arguments.length === 2 ? f(one as C, other!) : (first: C) => f(first, one as D)) as NowOrLater<C, R>
  }
