// Compiles a shape for saving. There is one compiled shape for each way to read a part, so they key every cache. Trees
// that are described twice by the same Ord and codecs get the same compiled shapes, and so keep their shared nodes.
import type { Ord } from 'fp-ts/Ord'
import { validator, type Kind, type Tree } from '../internal/storedNodes.js'
import * as Order from '../Order.js'
import { Budget } from './budget.js'
import { anyJson, guardCodec, type Check, type Descriptor, type EntryCheck } from '../Shape/private.js'
import type { Older } from '../entityTable/index.js'
import type { ValueCodec } from '../Shape/index.js'
import { right } from '../base/fp.js'
import { pairMemo, remember } from '../base/memoize.js'

interface Base {
  /**
   * Whether its objects never change, so that they may be cached. That holds in and under a tree or a
   * timeline. An array or object around them is the user's, who may well push to it between two saves.
   */
  readonly immutable: boolean
  readonly check?: Check<unknown> | undefined
}

export interface CompiledValue extends Base {
  readonly form: 'value'
  readonly codec: ValueCodec<unknown>
  /** Set if the value is a tree's key. */
  readonly ord?: Ord<unknown> | undefined
  /** The shape that reads a part of a finer shape and leaves all its values encoded, if the part is of a known kind. */
  readonly finer?: (part: readonly unknown[]) => CompiledShape | undefined
}

/** `null` and `undefined` are stored as cells, and anything else exactly as `inner` stores it. */
export interface CompiledOptional extends Base {
  readonly form: 'optional'
  readonly inner: CompiledShape
}

/** A timeline is stored as a struct of its bookkeeping, its present and its steps. */
export interface CompiledStruct extends Base {
  readonly form: 'struct' | 'timeline'
  readonly fields: ReadonlyMap<string, CompiledShape>
  /** The fields that are never stored, with the values that they load as. They are not in `fields`. */
  readonly transient: ReadonlyMap<string, unknown>
  readonly defaults: ReadonlyMap<string, unknown>
  readonly unlisted: CompiledValue
  readonly older: Older
  readonly budget: Budget
}

export interface CompiledArray extends Base {
  readonly form: 'array'
  readonly item: CompiledShape
}

export interface CompiledTree extends Base {
  readonly form: 'tree'
  readonly contents: Contents
}

export interface CompiledNode extends Base {
  readonly form: 'node'
  readonly contents: Contents
  readonly height: number
}

/** What the trees of one kind, order, key and value have in common. */
export interface Contents {
  readonly kind: Kind
  readonly key: CompiledValue | null
  readonly value: CompiledShape | null
  /** By height. */
  readonly nodes: Map<number, CompiledNode>
  readonly checkEntry: EntryCheck<unknown, unknown> | undefined
  /** What is wrong with a tree. Nodes that have passed are not visited again. */
  readonly problemsIn: (tree: Tree) => string[]
}

export type CompiledShape =
  CompiledValue | CompiledOptional | CompiledStruct | CompiledArray | CompiledTree | CompiledNode

/** The shape that some data is stored by: an optional shape's own, unless the data is `null` or `undefined`. */
export const presentShape = (shape: CompiledShape, data: unknown): CompiledShape =>
  shape.form === 'optional' && data !== null && data !== undefined ? shape.inner : shape

export const nodeShape = (contents: Contents, height: number): CompiledNode =>
  remember(contents.nodes, height, (): CompiledNode => ({ form: 'node', immutable: true, contents, height }))

const stepId = /*#__PURE__*/ guardCodec('a step id', (input): input is unknown => Number.isSafeInteger(input))

const ANY: Descriptor = { _tag: 'Shape', form: 'value', codec: anyJson }

/** A tree keyed by the ids of a timeline's steps. */
export const byStepId = (value: Descriptor = ANY): Descriptor => ({
  _tag: 'Shape',
  form: 'tree',
  kind: 'BTree',
  ord: Order.number as Ord<unknown>,
  key: stepId,
  value,
})

const anyTree = (kind: Kind, key: ValueCodec<unknown> | null, value: Descriptor | null): [string, Descriptor] => [
  kind,
  { _tag: 'Shape', form: 'tree', kind, ord: null, key, value },
]

/** For each kind of part and of tree, a shape that reads any such data. Keys that are still encoded have no order. */
const ANY_OF_KIND = /*#__PURE__*/ new Map<unknown, Descriptor>([
  ['struct', { _tag: 'Shape', form: 'struct', fields: {} }],
  ['array', { _tag: 'Shape', form: 'array', item: ANY }],
  ['timeline', { _tag: 'Shape', form: 'timeline', state: ANY }],
  /*#__PURE__*/ anyTree('BTree', anyJson, ANY),
  /*#__PURE__*/ anyTree('BTreeMultiMap', anyJson, ANY),
  /*#__PURE__*/ anyTree('BTreeSet', anyJson, null),
  /*#__PURE__*/ anyTree('BTreeSeq', null, ANY),
])

/** For a transient value that is not a field, and so must keep its place: `null` is stored there. */
const placeholder = (initial: unknown): ValueCodec<unknown> => ({
  ...anyJson,
  validate: () => right(initial),
  encode: () => null,
})

const withoutOptional = (descriptor: Descriptor): Descriptor =>
  descriptor.form === 'optional' ? withoutOptional(descriptor.inner) : descriptor

/** `immutable` is true where the shapes serve one call, during which nothing can change. */
export const compile = (descriptor: Descriptor, immutable: boolean, budget = new Budget(Infinity)): CompiledShape => {
  const shapes = pairMemo<CompiledShape>()
  const values = pairMemo<CompiledValue>()
  const keys = pairMemo<CompiledValue>()
  const allContents: Contents[] = []

  const valueShape = (codec: ValueCodec<unknown>, immutable: boolean): CompiledValue =>
    values(codec, immutable, () => {
      const finer = ([tag, kind]: readonly unknown[]) => {
        const descriptor = ANY_OF_KIND.get(tag === 'tree' ? kind : tag)
        return descriptor && shapeOf(descriptor, immutable)
      }
      return { form: 'value', immutable, codec, finer }
    })

  const contentsOf = (tree: Descriptor & { form: 'tree' }): Contents => {
    const { kind, ord, key: codec, checkEntry } = tree
    const key = codec && keys(codec, ord, () => ({ form: 'value', immutable: true, codec, ord: ord ?? undefined }))
    const value = tree.value && shapeOf(tree.value, true)
    const isAlike = (other: Contents) =>
      other.kind === kind && other.key === key && other.value === value && other.checkEntry === checkEntry
    const known = allContents.find(isAlike)
    if (known !== undefined) return known
    const contents = { kind, key, value, checkEntry, nodes: new Map(), problemsIn: validator(key?.ord) }
    allContents.push(contents)
    return contents
  }

  const fieldsOf = (listed: Readonly<Record<string, Descriptor>>, immutable: boolean, defaults: object = {}) => {
    const fields = new Map<string, CompiledShape>()
    const transient = new Map<string, unknown>()
    for (const [name, field] of Object.entries(listed)) {
      const inner = withoutOptional(field)
      if (inner.form === 'transient') transient.set(name, inner.initial)
      else fields.set(name, shapeOf(field, immutable))
    }
    const unlisted = valueShape(anyJson, immutable)
    return { immutable, budget, fields, transient, unlisted, defaults: new Map(Object.entries(defaults)) }
  }

  const shapeOf = (descriptor: Descriptor, immutable: boolean): CompiledShape =>
    shapes(descriptor, immutable, (): CompiledShape => {
      const { check } = descriptor
      switch (descriptor.form) {
        case 'value':
          return valueShape(descriptor.codec, immutable)
        case 'transient':
          return valueShape(placeholder(descriptor.initial), immutable)
        case 'optional': {
          const inner = withoutOptional(descriptor)
          const compiled = shapeOf(inner, immutable)
          return inner.form === 'transient'
            ? compiled
            : { form: 'optional', immutable: compiled.immutable, inner: compiled }
        }
        case 'struct':
          return {
            form: 'struct',
            check,
            older: descriptor,
            ...fieldsOf(descriptor.fields, immutable, descriptor.defaults),
          }
        case 'array':
          return { form: 'array', check, immutable, item: shapeOf(descriptor.item, immutable) }
        case 'tree':
          return { form: 'tree', check, immutable: true, contents: contentsOf(descriptor) }
        case 'timeline': {
          const { state } = descriptor
          const own: Descriptor = {
            _tag: 'Shape',
            form: 'optional',
            inner: { _tag: 'Shape', form: 'array', item: state },
          }
          const steps = byStepId({ _tag: 'Shape', form: 'struct', fields: { state, own } })
          return { form: 'timeline', check, older: {}, ...fieldsOf({ present: state, steps }, true) }
        }
      }
    })

  return shapeOf(descriptor, immutable)
}
