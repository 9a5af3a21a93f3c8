// What went wrong, and where in a state. Codec and Store turn a fault into a Left, and Shape into a TypeError.
import { describe } from './describe.js'
import { isError } from './kinds.js'
import { linksOf, type Path } from './path.js'

export interface Problem {
  readonly path: Path
  readonly reason: string
  readonly value?: unknown
}

/** Enough to see a pattern, and few enough to read. */
export const MAX_PROBLEMS = 10

export class Fault extends Error {
  readonly isFault = true

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join('; '))
  }
}

/** By its field, since one shape may be built from both the ESM and the CommonJS copy of this class. */
export const isFault = (error: unknown): error is Fault => isError(error) && 'isFault' in error

export const fault = (path: Path, reason: string, value?: unknown): Fault => new Fault([{ path, reason, value }])

/** JSON that nobody parsed is the usual way to get text where an object or an array belongs. */
export const unexpected = (path: Path, expected: string, input: unknown): Fault => {
  const hint = typeof input === 'string' && /^\s*[[{]/.test(input) ? ' (text: pass it through JSON.parse first)' : ''
  return fault(path, `expected ${expected}, not ${describe(input)}${hint}`, input)
}

export const messageOf = (error: unknown): string => (isError(error) ? error.message : describe(error))

/** A user's codec or `Ord` may throw on input that it did not expect, or run out of stack. */
export const asFault = (error: unknown, path: Path): Fault =>
  error instanceof Fault ? error : fault(path, `a codec, an Ord or a check threw: ${messageOf(error)}`)

const spell = ({ step, isKey }: NonNullable<Path>): string => {
  if (isKey) return `[key ${describe(step)}]`
  if (/^\d{1,16}$/.test(String(step))) return `[${step}]`
  return /^[A-Za-z_$][\w$]{0,60}$/.test(step as string) ? `.${step}` : `[${describe(step)}]`
}

/** Does a step that may run a user's code, so that whatever it throws is a fault with a path. */
export const guarded = <A>(path: Path, step: () => A): A => {
  try {
    return step()
  } catch (error) {
    throw asFault(error, path)
  }
}

export const describeProblem = ({ path, reason }: Problem): string => {
  const steps = linksOf(path).map(spell)
  if (steps.length > 24) steps.splice(16, steps.length - 24, '…')
  return `${steps.join('').replace(/^\./, '') || 'the top level'}: ${reason}`
}
