// What a Shape is at run time: a description of a state, which loads neither io-ts nor any code that saves.
import type { Either } from 'fp-ts/Either'
import type { Ord } from 'fp-ts/Ord'
import { left, right } from '../base/fp.js'
import { isObject } from '../base/isObject.js'
import type { Versions } from '../base/versions.js'
import type { Entities, Older } from '../entityTable/index.js'
import type { Kind } from '../internal/storedNodes.js'
import type { BTree, BTreeMultiMap, BTreeSeq, BTreeSet } from '../internal/types.js'
import type { Conflict } from './compare.js'
import type { Differ } from './differ/differ.js'

/**
 * Describes a state of type `S`: where its trees are, and which codecs check its keys and values.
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

/** The options of `Shape.keyed`. They change how a list is compared, and not how it is stored. */
export interface Keyed {
  id(item: unknown): unknown
  readonly exclusive: boolean
}

/** What autosave does with the transient fields of a state. */
export interface TransientFields {
  /** Whether an edit changed only transient fields. In a timeline, the step that such an edit makes does not count. */
  readonly haveSameStoredFields: (before: unknown, after: unknown) => boolean
  /** `other`, with the transient values of `own` wherever both have the same place or item. */
  readonly keep: (own: unknown, other: unknown) => unknown
}

/** A transient descriptor carries this, so that only an application that has one bundles the code. */
export type TransientFieldsOf = (state: Descriptor) => TransientFields

export type Form =
  | { readonly form: 'value'; readonly codec: ValueCodec<unknown> }
  | (Older & {
      readonly form: 'struct'
      readonly fields: Readonly<Record<string, Descriptor>>
      readonly defaults?: Readonly<Record<string, unknown>>
      readonly entities?: Entities & { readonly entity: Descriptor }
    })
  | { readonly form: 'array'; readonly item: Descriptor; readonly keyed?: Keyed }
  | { readonly form: 'optional'; readonly inner: Descriptor }
  | { readonly form: 'transient'; readonly initial: unknown; readonly forAutosave: TransientFieldsOf }
  | { readonly form: 'timeline'; readonly state: Descriptor }
  | {
      readonly form: 'tree'
      readonly kind: Kind
      /** `ord` and `key` are `null` in a sequence, and `value` in a set. */
      readonly ord: Ord<unknown> | null
      readonly key: ValueCodec<unknown> | null
      readonly value: Descriptor | null
      readonly checkEntry?: EntryCheck<unknown, unknown>
      readonly keyed?: Keyed
    }

/** What undo needs of a shape. */
export interface Merges<S> {
  readonly merge3: (versions: Versions<S>) => Either<ReadonlyArray<Conflict>, S>
  /** Makes in `ours` the change from `base` to `theirs`, except where `ours` has changed the same thing. */
  readonly undo: (versions: Versions<S>) => S
  /** Throws a `TypeError` that names, by its key, a state that does not fit the shape. */
  readonly assertFits: (states: Readonly<Record<string, S>>) => void
}

export type Descriptor = Form & {
  readonly _tag: 'Shape'
  readonly check?: Check<unknown>
  /** Every shape that a user can hold has these two. One that only describes how something is stored has neither. */
  readonly differ?: Differ
  readonly merges?: Merges<unknown>
}

/** For the shapes of collections, whose types follow from their forms, there is `treeShape`. */
export const shapeOf = <S>(form: Exclude<Form, { readonly form: 'tree' }>): Shape<S> => ({ _tag: 'Shape', ...form })

export type TreeShape = Extract<Descriptor, { readonly form: 'tree' }>

interface Collections<K, A> {
  readonly BTree: BTree<K, A>
  readonly BTreeSet: BTreeSet<K>
  readonly BTreeMultiMap: BTreeMultiMap<K, A>
  readonly BTreeSeq: BTreeSeq<A>
}

export const treeShape = <T extends Kind, K, A>(
  kind: T,
  keys: { readonly ord: unknown; readonly codec: unknown } | null,
  values: Shape<A> | null,
): Shape<Collections<NoInfer<K>, NoInfer<A>>[NoInfer<T>]> & TreeShape => {
  const ord = keys && ordOf(keys.ord)
  const key = keys && codecOf(keys.codec === undefined ? anyJson : keys.codec, 'The keys')
  const shape: TreeShape = {
    _tag: 'Shape',
    form: 'tree',
    kind,
    ord,
    key,
    value: values && descriptorOf(values, 'The values'),
  }
  return shape
}

export const isShape = (input: unknown): input is Descriptor => isObject(input) && input._tag === 'Shape'

/** `role` names the argument in the error. */
export const descriptorOf = (shape: unknown, role: string): Descriptor => {
  if (isShape(shape)) return shape
  throw new TypeError(`${role} must be a Shape${isCodec(shape) ? ': wrap a codec in Shape.value' : ''}`)
}

// A descriptor has lost the type of its states, which the two casts put back. Anything but a shape is a `TypeError`.

export const differOf = <S = unknown>(shape: Shape<S>): Differ<S> =>
  descriptorOf(shape, 'The shape').differ as Differ<S>

export const mergesOf = <S>(shape: Shape<S>): Merges<S> => descriptorOf(shape, 'The shape').merges as Merges<S>

export const fieldsOf = (shapes: object): Readonly<Record<string, Descriptor>> =>
  Object.fromEntries(Object.entries(shapes).map(([name, shape]) => [name, descriptorOf(shape, `The field "${name}"`)]))

const isCodec = (input: unknown): input is ValueCodec<unknown> =>
  isObject(input) && typeof input.validate === 'function' && typeof input.encode === 'function'

export const codecOf = (codec: unknown, role: string): ValueCodec<unknown> => {
  if (isCodec(codec)) return codec
  throw new TypeError(`${role} must be an io-ts codec`)
}

export const ordOf = (ord: unknown): Ord<unknown> => {
  if (typeof (ord as Partial<Ord<unknown>> | undefined)?.compare === 'function') return ord as Ord<unknown>
  throw new TypeError('The first argument must be an Ord')
}

/** The same shape, whose states must also pass a check whenever they are saved or decoded. */
export const withCheck = <S, K = never, A = never>(
  shape: Shape<S>,
  checks: { readonly check: Check<S> } | { readonly checkEntry: EntryCheck<K, A> },
): Shape<S> => ({ ...shape, ...checks })

/** A codec of values that are their own encoding. */
export const guardCodec = <A>(name: string, is: (input: unknown) => input is A): ValueCodec<A> => ({
  name,
  is,
  validate: (input, context) => (is(input) ? right(input) : left([{ value: input, context }])),
  encode: (value) => value,
})

/** Stands in for a codec that was left out. What JSON would not keep is refused when it is written. */
export const anyJson = /*#__PURE__*/ guardCodec('unknown', (_input): _input is unknown => true)
