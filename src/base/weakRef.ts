export interface Ref<A> {
  deref(): A | undefined
}

declare const WeakRef: (new <A extends object>(target: A) => Ref<A>) | undefined

/** Whether a {@link weakRef} lets go of its target on this engine. Where it does not, a cache has to bound itself. */
export const hasWeakRefs = (): boolean => typeof WeakRef === 'function'

/** A `WeakRef` where the engine has one, and otherwise a reference that keeps its target. */
export const weakRef = <A extends object>(target: A): Ref<A> =>
  typeof WeakRef === 'function' ? new WeakRef(target) : { deref: () => target }
