import { fieldsOf, isComposite, isListed, itemsOf } from './contents.js'

/** The part of pretty-format's settings that lays out a list. */
type Spacing = {
  readonly indent: string
  readonly spacingInner: string
  readonly spacingOuter: string
  readonly min: boolean
  readonly maxDepth: number
}

/**
 * O(n). Pass it to `expect.addSnapshotSerializer` in Vitest or Jest. A snapshot then lists entries, entities and
 * timeline steps, and shows no nodes.
 *
 * @example
 * import { expect } from 'vitest'
 * expect.addSnapshotSerializer(Debug.snapshotSerializer)
 * assert.ok(Debug.snapshotSerializer.test(BT.singleton('tea', 3)))
 *
 * @category contents
 */
export const snapshotSerializer: {
  test(value: unknown): boolean
  serialize<Config extends Spacing>(
    value: unknown,
    config: Config,
    indentation: string,
    depth: number,
    above: unknown[],
    print: (value: unknown, config: Config, indentation: string, depth: number, above: unknown[]) => string,
  ): string
} = {
  test: (value) => isListed(value) || isComposite(value),
  serialize(value, config, indentation, depth, above, print) {
    if (!isListed(value) && !isComposite(value)) return print(value, config, indentation, depth, above)
    if (above.includes(value)) return '[Circular]'
    if (depth >= config.maxDepth) return `[${value._tag}]`
    const inside = indentation + config.indent
    const show = (part: unknown): string => print(part, config, inside, depth + 1, [...above, value])
    const block = (open: string, lines: readonly string[], close: string): string => {
      const body = lines.map((line) => inside + line).join(`,${config.spacingInner}`) + (config.min ? '' : ',')
      const between = lines.length > 0 ? config.spacingOuter + body + config.spacingOuter + indentation : ''
      return `${value._tag} ${open}${between}${close}`
    }
    if (isComposite(value)) {
      return block(
        '{',
        Object.entries(fieldsOf(value)).map((field) => field.map(show).join(': ')),
        '}',
      )
    }
    const items = itemsOf(value)
    const isKeyed = value._tag === 'BTree' || value._tag === 'BTreeMultiMap'
    const showEntry = (entry: unknown): string => Object.values(Object(entry)).map(show).join(' => ')
    return isKeyed ? block('{', items.map(showEntry), '}') : block('[', items.map(show), ']')
  },
}
