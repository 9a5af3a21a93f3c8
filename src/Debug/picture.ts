// What the three kinds of drawing have in common: which trees, what each box says, and its colour.
import { requireFunction } from '../base/assertFunction.js'
import { describe } from '../base/describe.js'
import { same } from '../base/immer/identity.js'
import { isKind } from '../core/node/node.js'
import { outline, type Box, type Outline } from '../internal/outline.js'
import { unboxAny } from '../internal/boundary.js'
import type { Collection } from '../internal/types.js'
import { knownOptions } from '../base/knownOptions.js'

type AnyCollection = Collection<unknown, unknown>

/**
 * What to draw: one collection, an array of collections, or a record that gives each a name.
 *
 * @category model
 */
export type Trees<K = unknown, A = unknown> =
  Collection<K, A> | ReadonlyArray<Collection<K, A>> | Readonly<Record<string, Collection<K, A>>>

/**
 * How a drawing shows keys and values. By default each is shown as JSON, cut to 20 characters. The text that your own
 * functions return is escaped, but not cut.
 *
 * @category model
 */
export interface DrawOptions<K, A> {
  readonly showKey?: ((key: K) => string) | undefined
  readonly showValue?: ((value: A) => string) | undefined
}

export interface Picture extends Outline {
  readonly names: readonly string[]
  readonly linesOf: (box: Box) => string[]
}

type Show = (item: unknown) => string

const LONGEST_TEXT = 20
const MOST_LINES = 8
const MOST_SEPARATORS = 4
/** With the outermost entries and the marks of gaps, these make a box about as tall as a full one. */
const MOST_DIFFERENCES = 3

/** On one line, and with no character that XML forbids. */
const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (bad) => `\\u${bad.charCodeAt(0).toString(16).padStart(4, '0')}`)

const shortly: Show = (value) => {
  const letters = [...(typeof value === 'string' && value !== '' ? value.slice(0, 4 * LONGEST_TEXT) : describe(value))]
  return printable(letters.length > LONGEST_TEXT ? `${letters.slice(0, LONGEST_TEXT - 1).join('')}…` : letters.join(''))
}

const showOf = (name: string, show: ((item: never) => string) | undefined): Show => {
  if (show === undefined) return shortly
  requireFunction(show, `${name} must be a function, but is`)
  return (item) => {
    const text: unknown = Reflect.apply(show, undefined, [item])
    if (typeof text === 'string') return printable(text)
    throw new TypeError(`${name} must give a string, but gave ${describe(text)}`)
  }
}

const showsOf = <K, A>(options: DrawOptions<K, A> = {}): readonly [Show, Show] => {
  const { showKey, showValue } = knownOptions(options, ['showKey', 'showValue'])
  return [showOf('showKey', showKey), showOf('showValue', showValue)]
}

const counted = (count: number, one: string, many: string): string =>
  `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`

const slotsOf = (count: number): number[] => Array.from({ length: count }, (_, slot) => slot)

/** The first slots of a drawn leaf whose entries are in no drawn leaf of some other tree that has drawn leaves. */
const differences = (leaf: Box, boxes: readonly Box[]): number[] => {
  const others = boxes.filter((box) => box.height === 0 && box.closed === 0)
  const rivals = [...new Set(others.flatMap((box) => box.owners))].filter((tree) => !leaf.owners.includes(tree))
  const holds = ({ keys, values }: Box, slot: number): boolean =>
    (keys ?? values!).some((_, at) => same(keys?.[at], leaf.keys?.[slot]) && same(values?.[at], leaf.values?.[slot]))
  const found: number[] = []
  for (let slot = 0; slot < leaf.size && found.length < MOST_DIFFERENCES; slot++) {
    if (rivals.some((tree) => !others.some((box) => box.owners.includes(tree) && holds(box, slot)))) found.push(slot)
  }
  return found
}

/** Every slot, or if there are too many, the outermost and the preferred ones, with a mark for each gap. */
const abridged = (count: number, most: number, text: (slot: number) => string, preferred: number[] = []): string[] => {
  if (count <= most) return slotsOf(count).map(text)
  const kept = [...new Set([0, ...(preferred.length > 0 ? preferred : [1]), count - 1])]
  return kept.flatMap((slot, index) => (slot > kept[index - 1] + 1 ? ['…', text(slot)] : [text(slot)]))
}

const linesOf = (box: Box, boxes: readonly Box[], [showKey, showValue]: readonly [Show, Show]): string[] => {
  const { closed, height, size, keys, values } = box
  const entries = counted(size, 'entry', 'entries')
  if (closed > 0)
    return [height === 0 ? counted(closed, 'leaf', 'leaves') : counted(closed, 'subtree', 'subtrees'), entries]
  if (height > 0)
    return keys
      ? [abridged(keys.length, MOST_SEPARATORS, (slot) => showKey(keys[slot])).join(' | '), entries]
      : [entries]
  if (size === 0) return ['empty']
  const entry = (slot: number): string =>
    [...(keys ? [showKey(keys[slot])] : []), ...(values ? [showValue(values[slot])] : [])].join(': ')
  return abridged(size, MOST_LINES, entry, differences(box, boxes))
}

/** An array or a record. A `Map` would pass for a record of nothing. */
const isGroup = (trees: unknown): boolean =>
  Array.isArray(trees) ||
  (typeof trees === 'object' && trees !== null && !(Symbol.iterator in trees) && !isKind((trees as AnyCollection)._tag))

export const pictureOf = <K, A>(trees: Trees<K, A>, options: DrawOptions<K, A> | undefined): Picture => {
  const shows = showsOf(options)
  const list = isGroup(trees) ? trees : [trees]
  const named: [string, AnyCollection][] = Array.isArray(list)
    ? list.map((tree, index) => [`tree ${index + 1}`, tree])
    : Object.entries(list)
  const { roots, boxes } = outline(named.map(([, tree]) => unboxAny(tree)))
  return { names: named.map(([name]) => shortly(name)), roots, boxes, linesOf: (box) => linesOf(box, boxes, shows) }
}

export interface Colour {
  readonly line: string
  readonly fill: string
}

const SHARED: Colour = { line: '#6b7280', fill: '#f3f4f6' }
const OWN: readonly Colour[] = [
  { line: '#1d4ed8', fill: '#dbeafe' },
  { line: '#c2410c', fill: '#ffedd5' },
  { line: '#15803d', fill: '#dcfce7' },
  { line: '#7e22ce', fill: '#f3e8ff' },
]

/** Grey for what is shared, and else the colour of the one tree. */
export const colourOf = (owners: readonly number[]): Colour =>
  owners.length > 1 ? SHARED : OWN[owners[0] % OWN.length]
