// The checks that every way of saving and loading has in common. Each throws a fault.
import type { Either } from 'fp-ts/Either'
import { compare, hasPlace } from '../internal/keyOrder.js'
import { isWidth, keysOf, looksLikeNode, TREE_FORMAT, valuesOf, type Node, type Tree } from '../internal/storedNodes.js'
import type { ValueCodec } from '../Shape/index.js'
import { anyJson } from '../Shape/private.js'
import { describe } from '../base/describe.js'
import { asFault, Fault, fault, guarded, MAX_PROBLEMS, unexpected, type Problem } from '../base/fault.js'
import { atField, type Path } from '../base/path.js'
import { isRecord } from './json.js'
import type { Contents, CompiledShape, CompiledValue } from './compile.js'

/** The fields that we read of an io-ts error. */
interface CodecError {
  readonly value: unknown
  readonly context: ReadonlyArray<{ readonly key: string; readonly type: { readonly name: string } }>
  readonly message?: string
}

const problemOf = ({ value, context, message }: CodecError, path: Path): Problem => ({
  path: context.slice(1).reduce((parent, { key }) => atField(parent, key), path),
  reason: message ?? `expected ${context[context.length - 1]?.type.name ?? 'another value'}, not ${describe(value)}`,
  value,
})

/** `ValueCodec` hides the type of an io-ts context, so that it compiles without io-ts. */
interface Validator<A> extends Pick<ValueCodec<A>, 'name'> {
  validate(input: unknown, context: unknown): Either<unknown, A>
}

export const decodeValue = <A>(codec: Validator<A>, input: unknown, path: Path): A => {
  try {
    const result = codec.validate(input, [{ key: '', type: codec, actual: input }])
    if (result._tag === 'Right') return result.right
    const problems = (result.left as CodecError[]).slice(0, MAX_PROBLEMS).map((error) => problemOf(error, path))
    throw problems.length > 0 ? new Fault(problems) : fault(path, `expected ${codec.name}`, input)
  } catch (error) {
    throw asFault(error, path)
  }
}

/** Decodes the values of a part. */
export interface ValueReader {
  decode(shape: CompiledValue, input: unknown, path: Path): unknown
  /** Is told that the part's data would now be written differently. */
  markOutdated?(): void
}

export const plainReader: ValueReader = {
  decode: ({ codec }, input, path) => (codec === anyJson ? input : decodeValue(codec, input, path)),
}

/** The reason to give for data whose format is not `known`. */
export const formatReason = (what: string, format: unknown, known: number): string =>
  typeof format === 'number' && format > known
    ? `${what} has format ${format}, which is newer than this release of fp-ts-btree reads (${known})`
    : `${what} should have format ${known}, not ${describe(format)}`

export const isBelow = (input: unknown, end: number): input is number =>
  typeof input === 'number' && Number.isInteger(input) && input >= 0 && input < end

/** Every branch has two children or more, so a taller tree would have more entries than a number can count. */
const MAX_HEIGHT = 52

/** Checks only what must hold before the nodes can be walked. `checkTree` checks the size and the root. */
export const checkHeader = ({ kind }: Contents, input: unknown, path: Path): Tree => {
  if (!isRecord(input) || input._tag !== kind) throw unexpected(path, `a ${kind}`, input)
  const { format, height, leafWidth, branchWidth } = input
  if (format !== TREE_FORMAT) throw fault(path, formatReason('the tree', format, TREE_FORMAT))
  if (!isWidth(leafWidth) || !isWidth(branchWidth)) {
    throw fault(path, `${describe(leafWidth)} and ${describe(branchWidth)} are not valid node widths`)
  }
  if (!isBelow(height, MAX_HEIGHT + 1)) {
    throw fault(path, `a tree's height is from 0 to ${MAX_HEIGHT}, not ${describe(height)}`)
  }
  return { _tag: kind, format, leafWidth, branchWidth, height, size: input.size as number, root: input.root as Node }
}

/** Every invariant. Nodes that have passed under the same shape are not visited again. */
export const checkTree = (contents: Contents, tree: Tree, path: Path): void => {
  const problems = contents.problemsIn(tree).slice(0, MAX_PROBLEMS)
  if (problems.length === 0) return
  throw new Fault(problems.map((message) => ({ path, reason: `not a valid ${contents.kind}. ${message}` })))
}

const ownProblem = (shape: CompiledShape, data: unknown): string | undefined => {
  if (shape.form !== 'node') return shape.check?.(data)
  const { checkEntry } = shape.contents
  if (checkEntry === undefined || shape.height > 0 || !looksLikeNode(data)) return undefined
  const keys = keysOf(data) ?? []
  const values = valuesOf(data) ?? []
  return keys
    .slice(0, values.length)
    .map((key, slot) => checkEntry(key, values[slot]))
    .find(Boolean)
}

/** The shape's own check, for data whose members have passed theirs. */
export const checkState = <S>(shape: CompiledShape, data: S, path: Path): S => {
  const reason = shape.form === 'value' ? undefined : guarded(path, () => ownProblem(shape, data))
  if (reason !== undefined) throw fault(path, reason)
  return data
}

/** A codec that rounds keys may leave them equal or out of order, and the tree could then never be loaded. */
export const checkKeyOrder = ({ ord }: CompiledValue, key: unknown, back: unknown, path: Path): void => {
  if (ord === undefined || (hasPlace(ord, back) && compare(ord, key, back) === 0)) return
  throw fault(path, `it would come back from its codec as ${describe(back)}, which has another place in the order`)
}

/** Runs a test that may call a user's code. If that throws, the test has failed. */
export const passes = (test: () => boolean): boolean => {
  try {
    return test()
  } catch {
    return false
  }
}
