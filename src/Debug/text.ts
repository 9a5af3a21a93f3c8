import type { Box } from '../internal/outline.js'
import type { Collection } from '../internal/types.js'
import { pictureOf, type DrawOptions, type Picture } from './picture.js'

const rowsOf = (picture: Picture, box: Box, seen: Set<Box>): string[] => {
  const text = picture.linesOf(box).join(', ')
  const own = box.closed > 0 ? `… ${text}` : box.height > 0 ? `(${text})` : `[${text}]`
  if (seen.has(box)) return [`${own}, as above`]
  seen.add(box)
  const below = box.children.flatMap((child, slot) => {
    const [first, rest] = slot === box.children.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  ']
    return rowsOf(picture, child, seen).map((row, index) => (index === 0 ? first : rest) + row)
  })
  return [own, ...below]
}

/**
 * O(nodes). Draws a collection's nodes as text, one node per line. In a large collection, only some nodes are expanded.
 *
 * @example
 * const tree = BT.fromEntries(Order.string, { fanout: 3 })([['a', 1], ['b', 2], ['c', 3], ['d', 4]])
 * assert.deepStrictEqual(Debug.draw(tree).split('\n'), ['(a | c, 4 entries)', '├─ [a: 1, b: 2]', '└─ [c: 3, d: 4]'])
 *
 * @category draw
 */
export const draw = <K, A>(tree: Collection<K, A>, options?: DrawOptions<K, A>): string => {
  const picture = pictureOf([tree], options)
  return rowsOf(picture, picture.roots[0], new Set()).join('\n')
}
