// A state as two lists, of values and of parts, which hold each object once.
import type { Node } from '../internal/storedNodes.js'
import { Budget, compile, Decoder, formatReason, isBelow } from '../saving/index.js'
import { isLiteral, isRecord, openPart, partOf, plainReader } from '../saving/index.js'
import type { Cell, Link, Part, PartReader, PartWriter } from '../saving/index.js'
import { describe } from '../base/describe.js'
import { fault, guarded, unexpected } from '../base/fault.js'
import type { Path } from '../base/path.js'
import { isObject } from '../base/isObject.js'
import { pairMemo } from '../base/memoize.js'
import { trailingNulls } from './trailingNulls.js'
import { asState, encodeBy, type ShapeOf } from './type.js'

const FORMAT = 1

/**
 * What `shared` encodes a state to. It is JSON, provided that the codecs of the keys and values give JSON.
 *
 * @category model
 */
export interface Shared {
  readonly _tag: 'Shared'
  readonly format: number
  readonly values: readonly unknown[]
  readonly parts: readonly unknown[]
  /** How many `null`s end the arrays in it, if any do. Some hosted databases drop them, and this shows the loss. */
  readonly trailingNulls?: number
}

/** Every version of a leaf repeats its literals, so from this length on a position is the cheaper. */
const isLongText = (value: unknown): boolean => typeof value === 'string' && value.length > 40

export const encodeShared = <S>(shape: ShapeOf<S>, state: S): Shared => {
  const values: unknown[] = []
  const parts: Part[] = []
  const cells = pairMemo<Cell>()
  const refs = pairMemo<number>()
  const list = (encoded: unknown): Cell => [values.push(encoded) - 1]
  const writer: PartWriter = {
    branchKeys: false,
    ref: (shape, data, path) => refs(shape, data, () => parts.push(partOf(shape, data, path, writer)) - 1),
    cell: ({ codec }, value, path) => {
      // Even one that encodes to a literal, such as a Date, is listed: it must come back as one object.
      if (isObject(value) || isLongText(value)) return cells(codec, value, () => list(encodeBy(codec, value, path)))
      const encoded = codec.encode(value)
      return isLiteral(encoded) ? encoded : encoded === undefined ? [] : list(encoded)
    },
  }
  writer.ref(compile(shape, true), state, null)
  const count = trailingNulls(values, parts)
  return { _tag: 'Shared', format: FORMAT, values, parts, ...(count > 0 && { trailingNulls: count }) }
}

export const decodeShared = <S>(shape: ShapeOf<S>, input: unknown, path: Path): S => {
  if (!isRecord(input) || input._tag !== 'Shared') throw unexpected(path, 'what Codec.shared encodes', input)
  const { format, values, parts } = input
  if (format !== FORMAT) throw fault(path, formatReason('the encoding', format, FORMAT))
  if (!Array.isArray(values)) throw fault(path, `"values" should be an array, not ${describe(values)}`)
  if (!Array.isArray(parts) || parts.length === 0) {
    throw fault(path, `"parts" should be an array of one part or more, not ${describe(parts)}`)
  }

  const lost = typeof input.trailingNulls === 'number' ? input.trailingNulls - trailingNulls(values, parts) : 0
  if (lost > 0) throw fault(path, `its arrays have lost ${lost} of the nulls at their ends. Store it as a JSON text`)

  const decoded = pairMemo<unknown>()
  const budget = new Budget()
  const decoder = new Decoder((shape, input, path) => (budget.earn(1), plainReader.decode(shape, input, path)))
  const reader: PartReader = {
    decoder,
    decode: (shape, input, path) => decoder.whole(shape, input, path),
    listed: (shape, position, path) => {
      if (!isBelow(position, values.length)) throw fault(path, `there is no value ${describe(position)}`)
      budget.earn(1)
      return decoded(shape.form === 'value' ? shape.codec : shape, position, () =>
        decoder.whole(shape, values[position], path),
      )
    },
  }

  const results = pairMemo<unknown>()
  const follow = ({ shape, ref, path }: Link, from: number, start: number): unknown => {
    if (!isBelow(ref, parts.length)) throw fault(path, `part ${from} refers to ${describe(ref)}, which is no part`)
    if (ref >= from) throw fault(path, `part ${from} refers to part ${ref}, not an earlier one, as a cycle would`)
    return results(shape, ref, () =>
      guarded(path, () => {
        const { links, build } = openPart(shape, parts[ref], path, reader, start)
        budget.earn(links.length)
        let next = start
        return build(
          links.map((link) => {
            if (link.shape.form !== 'node') return follow(link, ref, 0)
            const node = follow(link, ref, next) as Node
            next += node.size
            return node
          }),
        )
      }),
    )
  }
  return asState(shape, follow({ shape: compile(shape, true, budget), ref: parts.length - 1, path }, parts.length, 0))
}
