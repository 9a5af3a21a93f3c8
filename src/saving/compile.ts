// Compiles a shape for saving. There is one compiled shape for each way to read a part, so they key every cache. Trees
// that are described twice by the same Ord and codecs get the same compiled shapes, and so keep their shared nodes.
import type { Ord } from 'fp-ts/Ord'
import { validator, type Kind, type Tree } from '../internal/storedNodes.js'
import * as Order from '../Order.js'
import { Budget } from './budget.js'
import { anyJson, guardCodec, type Check, type Descriptor, type EntryCheck } from '../Shape/private.js'
import type { Older } from '../entityTable/index.js'
import type { ValueCodec } from '../Shape/index.js'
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
  readonly ord?: Ord<unknown>
}

/** A timeline is stored as a struct of its bookkeeping, its present and its steps. */
export interface CompiledStruct extends Base {
  readonly form: 'struct' | 'timeline'
  readonly fields: ReadonlyMap<string, CompiledShape>
  /** A listed field that may be absent, whatever its shape. */
  readonly optional?: string | undefined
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

export type CompiledShape = CompiledValue | CompiledStruct | CompiledArray | CompiledTree | CompiledNode

export const nodeShape = (contents: Contents, height: number): CompiledNode =>
  remember(contents.nodes, height, (): CompiledNode => ({ form: 'node', immutable: true, contents, height }))

const stepId = /*#__PURE__*/ guardCodec('a step id', (input): input is unknown => Number.isSafeInteger(input))

/** A tree keyed by the ids of a timeline's steps. */
export const byStepId = (value: Descriptor = { _tag: 'Shape', form: 'value', codec: anyJson }): Descriptor => ({
  _tag: 'Shape',
  form: 'tree',
  kind: 'BTree',
  ord: Order.number as Ord<unknown>,
  key: stepId,
  value,
})

/** `immutable` is true where the shapes serve one call, during which nothing can change. */
export const compile = (descriptor: Descriptor, immutable: boolean, budget = new Budget(Infinity)): CompiledShape => {
  const shapes = pairMemo<CompiledShape>()
  const values = pairMemo<CompiledValue>()
  const keys = pairMemo<CompiledValue>()
  const allContents: Contents[] = []

  const valueShape = (codec: ValueCodec<unknown>, immutable: boolean): CompiledValue =>
    values(codec, immutable, () => ({ form: 'value', immutable, codec }))

  const contentsOf = (tree: Descriptor & { form: 'tree' }): Contents => {
    const { kind, ord, key: codec, checkEntry } = tree
    const key = codec && keys(codec, ord, () => ({ form: 'value', immutable: true, codec, ord: ord! }))
    const value = tree.value && shapeOf(tree.value, true)
    const isAlike = (other: Contents) =>
      other.kind === kind && other.key === key && other.value === value && other.checkEntry === checkEntry
    const known = allContents.find(isAlike)
    if (known !== undefined) return known
    const contents = { kind, key, value, checkEntry, nodes: new Map(), problemsIn: validator(key?.ord) }
    allContents.push(contents)
    return contents
  }

  const fieldsOf = (fields: Readonly<Record<string, Descriptor>>, immutable: boolean) => ({
    immutable,
    budget,
    fields: new Map(Object.entries(fields).map(([name, field]) => [name, shapeOf(field, immutable)])),
    unlisted: valueShape(anyJson, immutable),
  })

  const shapeOf = (descriptor: Descriptor, immutable: boolean): CompiledShape =>
    shapes(descriptor, immutable, (): CompiledShape => {
      const { check } = descriptor
      switch (descriptor.form) {
        case 'value':
          return valueShape(descriptor.codec, immutable)
        case 'struct':
          return {
            form: 'struct',
            check,
            optional: descriptor.optional,
            older: descriptor,
            ...fieldsOf(descriptor.fields, immutable),
          }
        case 'array':
          return { form: 'array', check, immutable, item: shapeOf(descriptor.item, immutable) }
        case 'tree':
          return { form: 'tree', check, immutable: true, contents: contentsOf(descriptor) }
        case 'timeline': {
          const own: Descriptor = { _tag: 'Shape', form: 'array', item: descriptor.state }
          const steps = byStepId({
            _tag: 'Shape',
            form: 'struct',
            fields: { state: descriptor.state, own },
            optional: 'own',
          })
          return { form: 'timeline', check, older: {}, ...fieldsOf({ present: descriptor.state, steps }, true) }
        }
      }
    })

  return shapeOf(descriptor, immutable)
}
