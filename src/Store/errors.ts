// What a store's functions fail with. Inside the store an error is thrown as a `Failure`, and is a Left at its edge.
import type { Either } from 'fp-ts/Either'
import { left, right } from '../base/fp.js'
import { describe } from '../base/describe.js'
import { Fault, messageOf } from '../base/fault.js'
import { stepsOf } from '../base/path.js'

/**
 * A record that is missing, or is not what was written.
 *
 * @category errors
 */
export interface Damaged {
  readonly _tag: 'Damaged'
  /** The part's address, or `null` for the record of a name or of the store itself. */
  readonly address: string | null
  /** A name whose state needs the record, or `null` if none is known. */
  readonly name: string | null
  readonly message: string
}

/**
 * Why a store's function failed. Whatever the cause, no saved state has changed.
 *
 * @category errors
 */
export type StoreError = { readonly message: string } & (
  | { readonly _tag: 'NotFound'; readonly name: string }
  /** The name is not at `ifAt`. `null` stands for a name that does not exist. */
  | {
      readonly _tag: 'Conflict'
      readonly name: string
      readonly expected: string | null
      readonly actual: string | null
    }
  /** The state would not come back as it is. `path` leads, by fields, positions and keys, to what is at fault. */
  | { readonly _tag: 'Unsavable'; readonly name: string; readonly path: readonly unknown[] }
  /** The state is as it was saved, but does not fit this store's shape, or its migration failed. */
  | { readonly _tag: 'WrongShape'; readonly name: string; readonly path: readonly unknown[] }
  | { readonly _tag: 'WrongSchema'; readonly name: string; readonly expected: Schema; readonly actual: Schema }
  | { readonly _tag: 'NewerFormat'; readonly format: number }
  | Damaged
  /** Another tab or process has replaced the version that a scan was reading, and its `gc` has removed it. */
  | { readonly _tag: 'Collected'; readonly name: string }
  /** The database or the lock failed: it is closed, say, or the disk or the quota is full. */
  | { readonly _tag: 'Database'; readonly cause: unknown }
)

/**
 * A label for the layout of a state, which is saved with it. `null` where a store was made without one.
 *
 * @category model
 */
export type Schema = string | number | null

export class Failure extends Error {
  constructor(readonly error: StoreError) {
    super(error.message)
  }
}

export const notFound = (name: string): Failure =>
  new Failure({ _tag: 'NotFound', name, message: `Nothing is saved under ${describe(name)}` })

export const conflict = (name: string, expected: string | null, actual: string | null): Failure => {
  const [was, is] = [expected, actual].map((address) => (address === null ? 'absent' : `at ${address}`))
  return new Failure({ _tag: 'Conflict', name, expected, actual, message: `${describe(name)} is ${is}, not ${was}` })
}

export const removed = (name: string, actual: string | null): Failure => {
  const message = `${describe(name)} has been removed since it was loaded`
  return new Failure({ _tag: 'Conflict', name, expected: null, actual, message })
}

export const wrongSchema = (name: string, expected: Schema, actual: Schema): Failure => {
  const message = `${describe(name)} was saved with the schema ${describe(actual)}, and this store's is ${describe(expected)}`
  return new Failure({ _tag: 'WrongSchema', name, expected, actual, message })
}

export const collected = (name: string): Failure => {
  const message = `The version of ${describe(name)} that was being read has been replaced, and removed by gc`
  return new Failure({ _tag: 'Collected', name, message })
}

export const damagedPart = (address: string, name: string | null, how: string): Damaged => {
  const message = `The part ${address}${name === null ? '' : ` of ${describe(name)}`} ${how}`
  return { _tag: 'Damaged', address, name, message }
}

const reasonOf = (error: unknown): string => {
  const { name, cause } = Object(error)
  if (Object(cause).code === 'LEVEL_LOCKED') return `another process holds its lock (${messageOf(cause)})`
  return `${typeof name === 'string' && name !== 'Error' ? `${name}: ` : ''}${messageOf(error)}`
}

/** `advice` says what to do about it. */
export const databaseFailure = (cause: unknown, advice?: string): Failure => {
  const message = `The database failed: ${reasonOf(cause)}${advice === undefined ? '' : `. ${advice}`}`
  return new Failure({ _tag: 'Database', cause, message })
}

/** The same error, unless it is a fault in a state, which then becomes a failure. */
export const faultToFailure = (_tag: 'Unsavable' | 'WrongShape', name: string, error: unknown): unknown => {
  if (!(error instanceof Fault)) return error
  const summary = _tag === 'Unsavable' ? 'cannot be saved' : "does not fit this store's shape"
  const message = `${describe(name)} ${summary}, at ${error.message}`
  return new Failure({ _tag, name, path: stepsOf(error.problems[0].path), message })
}

/** Anything but a failure was thrown by a user's callback, and passes through. */
export const failed = (error: unknown): Either<StoreError, never> => {
  if (error instanceof Failure) return left(error.error)
  throw error
}

export const attempt = <A>(work: Promise<A>): Promise<Either<StoreError, A>> => work.then(right, failed)
