// The checks that every way of saving and loading has in common. Each throws a fault.
import { compare, hasPlace } from '../../core/node/order.js'
import { FORMAT, type Tree } from '../../core/node/node.js'
import { isWidth } from '../../core/node/widths.js'
import { weakMemo } from '../../internal/storedNodes.js'
import { validate } from '../../core/node/validate.js'
import type { ValueCodec } from '../descriptor.js'
import { asFault, atField, Fault, fault, guarded, MAX_PROBLEMS, preview, unexpected } from '../fault.js'
import type { Path, Problem } from '../fault.js'
import { isRecord } from '../json.js'
import { isObject } from '../../base/isObject.js'
import { weakRef } from '../../base/weakRef.js'
import { remember } from '../../base/memoize.js'
import type { Contents, Plan, ValuePlan } from './plan.js'

/** The fields that we read of an io-ts error. */
interface CodecError {
  readonly value: unknown
  readonly context: ReadonlyArray<{ readonly key: string; readonly type: { readonly name: string } }>
  readonly message?: string
}

const problemOf = ({ value, context, message }: CodecError, path: Path): Problem => ({
  path: context.slice(1).reduce((parent, { key }) => atField(parent, key), path),
  reason: message ?? `expected ${context[context.length - 1]?.type.name ?? 'another value'}, not ${preview(value)}`,
  value,
})

export const decodeValue = <A>(codec: ValueCodec<A>, input: unknown, path: Path): A => {
  try {
    const result = codec.validate(input, [{ key: '', type: codec, actual: input }] as never)
    if (result._tag === 'Right') return result.right
    const problems = (result.left as CodecError[]).slice(0, MAX_PROBLEMS).map((error) => problemOf(error, path))
    throw problems.length > 0 ? new Fault(problems) : fault(path, `expected ${codec.name}`, input)
  } catch (error) {
    throw asFault(error, path)
  }
}

/** What to say of data whose format is not `known`. */
export const formatReason = (what: string, format: unknown, known: number): string =>
  typeof format === 'number' && format > known
    ? `${what} has format ${format}, which is newer than this release of fp-ts-btree reads (${known})`
    : `${what} should have format ${known}, not ${preview(format)}`

/** Every branch has two children or more, so a taller tree would have more entries than a number can count. */
const MAX_HEIGHT = 52

/** Only what must hold before the nodes can be walked. `checkTree` does the rest. */
export const checkHeader = ({ kind }: Contents, input: unknown, path: Path): Tree => {
  if (!isRecord(input) || input._tag !== kind) throw unexpected(path, `a ${kind}`, input)
  const { format, height, leafWidth, branchWidth } = input
  if (format !== FORMAT) throw fault(path, formatReason('the tree', format, FORMAT))
  if (!isWidth(leafWidth) || !isWidth(branchWidth)) {
    throw fault(path, `${preview(leafWidth)} and ${preview(branchWidth)} are not valid node widths`)
  }
  if (!Number.isInteger(height) || (height as number) < 0 || (height as number) > MAX_HEIGHT) {
    throw fault(path, `a tree's height is from 0 to ${MAX_HEIGHT}, not ${preview(height)}`)
  }
  return input as unknown as Tree
}

/** Every invariant. Nodes that have passed under the same plan are not visited again. */
export const checkTree = (contents: Contents, tree: Tree, path: Path): void => {
  const memo = remember(contents.sound, `${tree.leafWidth}/${tree.branchWidth}`, weakMemo)
  const problems = validate(contents.key?.ord, tree, memo).slice(0, MAX_PROBLEMS)
  if (problems.length === 0) return
  throw new Fault(problems.map(({ message }) => ({ path, reason: `not a valid ${contents.kind}. ${message}` })))
}

/** The shape's own check, for a state whose parts have passed theirs. */
export const checkState = <S>(plan: Plan, state: S, path: Path): S => {
  if (plan.check === undefined) return state
  const reason = guarded(path, () => plan.check!(state, plan.sound?.deref()))
  if (reason !== undefined) throw fault(path, reason)
  plan.sound = isObject(state) ? weakRef(state) : undefined
  return state
}

/** A codec that rounds keys may leave them equal or out of order, and the tree could then never be loaded. */
export const checkPlace = ({ ord }: ValuePlan, key: unknown, back: unknown, path: Path): void => {
  if (ord === undefined || (hasPlace(ord, back) && compare(ord, key, back) === 0)) return
  throw fault(path, `it would come back from its codec as ${preview(back)}, which has another place in the order`)
}
