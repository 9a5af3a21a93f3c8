// What a Shape is at run time: a plain description, which loads neither io-ts nor any code that saves.
import type { Either } from 'fp-ts/Either'
import type { Ord } from 'fp-ts/Ord'
import type { Entities, Older } from '../entityTable/index.js'
import type { Kind } from '../internal/storedNodes.js'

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

export type Form =
  | { readonly form: 'value'; readonly codec: ValueCodec<unknown> }
  | (Older & {
      readonly form: 'struct'
      readonly fields: Readonly<Record<string, Descriptor>>
      readonly optional?: string
      readonly entities?: Entities & { readonly entity: Descriptor }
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
