// For `withOrd`: functions whose call with an optional argument may be left out.

/** A function, which may also be had from a call with no arguments. */
export type AfterNothing<F> = (() => F) & F

export const isIterable = (argument: object): boolean => Symbol.iterator in argument

/** `configure`, which given data in place of a configuration acts as `configure()` does. */
export const configurable = <C, F>(
  isData: (argument: object) => boolean,
  configure: (configuration?: C) => F & ((...data: never) => unknown),
): NoInfer<((configuration?: C) => F) & F> => {
  const plain = configure()
  const call = (...given: [C?]) =>
    isData(Object(given[0])) ? Reflect.apply(plain, undefined, given) : configure(given[0])
  // The compiler cannot follow `isData` from the arguments to the result, hence the cast.
  return call as typeof configure & F
}

/** `configurable` for a function whose types depend on whether it is given its instance, a Magma or an `Eq`. */
export const plainOr = <Plain extends (data: never) => unknown, Configured extends (instance: never) => unknown>(
  isData: (argument: object) => boolean,
  plain: Plain,
  configured: Configured,
): NoInfer<Configured & AfterNothing<Plain>> =>
  configurable(
    isData,
    (instance?: never) => (instance === undefined ? plain : configured(instance)) as Plain,
  ) as Configured & AfterNothing<Plain>
