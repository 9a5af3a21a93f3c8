// What a Shape is at run time: a plain description, which loads neither io-ts nor any code that saves.
import type { Either } from 'fp-ts/Either'
import type { Ord } from 'fp-ts/Ord'
import type { Kind } from '../internal/storedNodes.js'
import type { BTree } from '../internal/types.js'

/**
 * Says where the trees are in a state of type `S`, and which codecs its keys and values go through.
 *
 * @category model
 */
export interface Shape<S> {
  readonly _tag: 'Shape'
  /** Never present: it only carries the type. */
  readonly _S?: (state: S) => S
}

/**
 * Any io-ts codec of `A` that decodes from `unknown`. It is spelled out so that these types compile without io-ts.
 *
 * @category model
 */
export interface ValueCodec<A> {
  readonly name: string
  readonly is: (input: unknown) => input is A
  readonly validate: (input: unknown, context: never) => Either<unknown, A>
  readonly encode: (value: A) => unknown
}

/** Says what is inconsistent in a state whose parts are each sound. It runs on every step of a timeline, so must be O(1). */
export type Check<S> = (state: S) => string | undefined

/** The same for an entry of a map. It runs once for each distinct leaf that holds the entry. */
export type EntryCheck<K, A> = (key: K, value: A) => string | undefined

type Rows<E> = BTree<string, { readonly added: number; readonly entity: E }>

/** The entities of an adapter's state. Each function that gives a state gives the very same one if nothing changes. */
export interface Entities<E = unknown> {
  readonly entity: Descriptor
  idOf(entity: E): string | number
  /** By the id as text. `added` is an entity's age. */
  rowsOf(state: unknown): Rows<E>
  withRows<S>(state: S, rows: Rows<E>): S
  /** The entities of `rows` in their order, with as many of the `old` rows and ages as that allows. */
  inAgesOf(old: Rows<E>, rows: Rows<E>): Rows<E>
  /** Whether the adapter's own order lists the ids of two states alike. */
  sameOrder(first: unknown, second: unknown): boolean
}

/** What a struct whose layout has changed says of its older formats. */
export interface Older {
  /** Fields that are neither read nor written. */
  readonly retired?: readonly string[] | undefined
  /** Applied after a read, and before a write. What is not old comes back as it is. */
  readonly upgrade?: ((state: unknown) => unknown) | undefined
}

export type Form =
  | { readonly form: 'value'; readonly codec: ValueCodec<unknown> }
  | (Older & {
      readonly form: 'struct'
      readonly fields: Readonly<Record<string, Descriptor>>
      readonly optional?: string
      readonly entities?: Entities
    })
  | { readonly form: 'array'; readonly item: Descriptor }
  | { readonly form: 'timeline'; readonly state: Descriptor }
  | {
      readonly form: 'tree'
      readonly kind: Kind
      /** `ord` and `key` are `null` in a sequence, and `value` in a set. */
      readonly ord: Ord<unknown> | null
      readonly key: ValueCodec<unknown> | null
      readonly value: Descriptor | null
      readonly checkEntry?: EntryCheck<unknown, unknown>
    }

export type Descriptor = Form & { readonly _tag: 'Shape'; readonly check?: Check<unknown> }

export const shapeOf = <S>(form: Form): Shape<S> => ({ _tag: 'Shape', ...form })

export const isShape = (input: unknown): boolean => (input as Descriptor | undefined)?._tag === 'Shape'

/** `role` names the argument in the error. */
export const descriptorOf = (shape: unknown, role: string): Descriptor => {
  if (isShape(shape)) return shape as Descriptor
  throw new TypeError(`${role} must be a Shape${isCodec(shape) ? ': wrap a codec in Shape.value' : ''}`)
}

const isCodec = (input: unknown): boolean => {
  const codec = input as Partial<ValueCodec<unknown>> | undefined
  return typeof codec?.validate === 'function' && typeof codec.encode === 'function'
}

export const codecOf = (codec: unknown, role: string): ValueCodec<unknown> => {
  if (isCodec(codec)) return codec as ValueCodec<unknown>
  throw new TypeError(`${role} must be an io-ts codec`)
}

export const ordOf = (ord: unknown): Ord<unknown> => {
  if (typeof (ord as Partial<Ord<unknown>> | undefined)?.compare === 'function') return ord as Ord<unknown>
  throw new TypeError('The first argument must be an Ord')
}
