import { describe } from './describe.js'

/** The options themselves. A misspelt one would be ignored, so any but the known is a `TypeError`. */
export const knownOptions = <O extends object>(options: O, known: ReadonlyArray<keyof O & string>): O => {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`Expected options such as { ${known[0]} }, but got ${describe(options)}`)
  }
  for (const name in options) {
    if (known.includes(name)) continue
    const list =
      known.length > 1
        ? `options are ${known.slice(0, -1).join(', ')} and ${known[known.length - 1]}`
        : `only option is ${known[0]}`
    throw new TypeError(`Unknown option ${describe(name)}: the ${list}`)
  }
  return options
}
