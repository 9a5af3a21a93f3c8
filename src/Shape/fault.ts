// What went wrong, and where in a state. A fault is thrown inside Codec and Store, and becomes a Left at their edge.
import { isDate, isError } from '../base/kinds.js'

/** A list from the last step back to the state, which is `null`. A step is a field, an index, or a key of a tree. */
export type Path = { readonly parent: Path; readonly step: unknown; readonly isKey: boolean } | null

export const atField = (parent: Path, step: string | number): Path => ({ parent, step, isKey: false })

export const atKey = (parent: Path, step: unknown): Path => ({ parent, step, isKey: true })

export interface Problem {
  readonly path: Path
  readonly reason: string
  readonly value?: unknown
}

/** Enough to see a pattern, and few enough to read. */
export const MAX_PROBLEMS = 10

export class Fault extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describe).join('; '))
  }
}

export const fault = (path: Path, reason: string, value?: unknown): Fault => new Fault([{ path, reason, value }])

/** JSON that nobody parsed is the usual way to get text where an object or an array belongs. */
export const unexpected = (path: Path, expected: string, input: unknown): Fault => {
  const hint = typeof input === 'string' && /^\s*[[{]/.test(input) ? ' (text: pass it through JSON.parse first)' : ''
  return fault(path, `expected ${expected}, not ${preview(input, 1)}${hint}`, input)
}

export const messageOf = (error: unknown): string => (isError(error) ? error.message : preview(error))

/** A user's codec or `Ord` may throw on input that it did not expect, or run out of stack. */
export const asFault = (error: unknown, path: Path): Fault =>
  error instanceof Fault ? error : fault(path, `a codec, an Ord or a check threw: ${messageOf(error)}`)

const links = (path: Path): NonNullable<Path>[] => {
  const found = []
  for (; path !== null; path = path.parent) found.push(path)
  return found.reverse()
}

export const stepsOf = (path: Path): unknown[] => links(path).map(({ step }) => step)

const spell = ({ step, isKey }: NonNullable<Path>): string => {
  if (isKey) return `[key ${preview(step)}]`
  if (/^\d{1,16}$/.test(String(step))) return `[${step}]`
  return /^[A-Za-z_$][\w$]{0,60}$/.test(step as string) ? `.${step}` : `[${preview(step)}]`
}

/** Does a step that may run a user's code, so that whatever it throws is a fault with a path. */
export const guarded = <A>(path: Path, step: () => A): A => {
  try {
    return step()
  } catch (error) {
    throw asFault(error, path)
  }
}

export const describe = ({ path, reason }: Problem): string => {
  const steps = links(path).map(spell)
  if (steps.length > 24) steps.splice(16, steps.length - 24, '…')
  return `${steps.join('').replace(/^\./, '') || 'the top level'}: ${reason}`
}

const SHOWN = 4

/** A short text for any value, however large, deep or cyclic. */
export const preview = (value: unknown, depth = 2): string => {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (isDate(value)) return Number.isNaN(value.getTime()) ? 'Invalid Date' : `Date(${value.toISOString()})`
  const list = <A>(items: readonly A[], show: (item: A) => string): string => {
    const shown = depth === 0 ? [] : Array.from(items.slice(0, SHOWN), show)
    return [...shown, ...(items.length > shown.length ? ['…'] : [])].join(', ')
  }
  if (Array.isArray(value)) return `[${list(value, (item) => preview(item, depth - 1))}]`
  const field = (name: string) => `${preview(name)}: ${preview((value as Record<string, unknown>)[name], depth - 1)}`
  return `{${list(Object.keys(value), field)}}`
}
