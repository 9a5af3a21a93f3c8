// A state in the layout that it has in memory.
import { fault } from '../base/fault.js'
import { isObject } from '../base/isObject.js'
import { pairMemo } from '../base/memoize.js'
import type { Path } from '../base/path.js'
import { Budget, compile, copier, plainReader, toJson, type ValueReader } from '../saving/index.js'
import { asState, encodeBy, type ShapeOf } from './type.js'

/** A value from `structuredClone` may share its own parts, and so be far longer as text than it is in memory. */
const MAX_OBJECTS = 1000

const textOf = (input: unknown): string | undefined => {
  try {
    const { text, isExact } = toJson(input, null, MAX_OBJECTS)
    return isExact ? text : undefined
  } catch {
    return undefined
  }
}

export const decodePlain = <S>(shape: ShapeOf<S>, input: unknown, path: Path): S => {
  const budget = new Budget()
  // JSON has made copies of each object. Equal ones become one again, or a diff of two steps would list every entry.
  const objects = pairMemo<unknown>()
  const decode: ValueReader['decode'] = (shape, input, path) => {
    budget.earn(1)
    const value = plainReader.decode(shape, input, path)
    const text = shape.immutable && isObject(value) ? textOf(input) : undefined
    return text === undefined ? value : objects(shape.codec, text, () => value)
  }
  return asState(shape, copier(decode, 'decode')(compile(shape, false, budget), input, path))
}

export const encodePlain = <S>(shape: ShapeOf<S>, state: S): unknown =>
  copier(({ codec }, value, path) => encodeBy(codec, value, path), 'encode')(compile(shape, true), state, null)

/** Throws if the input is not a state of the shape. */
export const isState = <S>(shape: ShapeOf<S>, input: unknown): true => {
  const recognise: ValueReader['decode'] = ({ codec }, value, path) => {
    if (codec.is(value)) return value
    throw fault(path, `expected ${codec.name}`)
  }
  copier(recognise, 'recognise')(compile(shape, true), input, null)
  return true
}
