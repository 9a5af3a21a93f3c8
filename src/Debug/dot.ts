import { colourOf, pictureOf, type DrawOptions, type Trees } from './picture.js'

// Graphviz reads entities such as `&lt;` in a quoted label too, so `&` needs escaping as well.
const label = (lines: readonly string[]): string =>
  `"${lines.map((line) => line.replace(/["\\]/g, '\\$&').replace(/&/g, '&amp;')).join('\\n')}"`

/**
 * O(nodes). Draws collections as a Graphviz graph. Pass one collection, an array of them, or a record that names them.
 * A shared node is drawn once, in grey. In a large collection, only some nodes are expanded, starting with those that
 * differ.
 *
 * @example
 * assert.ok(Debug.toDot([BT.singleton('a', 1)]).includes('label="a: 1"'))
 *
 * @category draw
 */
export const toDot: {
  (trees: Trees): string
  <K, A>(trees: Trees<K, A>, options?: DrawOptions<K, A>): string
} = <K, A>(trees: Trees<K, A>, options?: DrawOptions<K, A>): string => {
  const { names, roots, boxes, linesOf } = pictureOf(trees, options)
  const statements = [
    'ordering=out',
    'node [shape=box, fontname="monospace"]',
    ...roots.flatMap((root, index) => [
      `t${index} [shape=plaintext, label=${label([names[index]])}, fontcolor="${colourOf([index]).line}"]`,
      `t${index} -> n${root.id}`,
    ]),
    ...boxes.flatMap((box) => {
      const { line, fill } = colourOf(box.owners)
      const style = box.closed > 0 ? 'filled,dashed' : 'filled'
      return [
        `n${box.id} [label=${label(linesOf(box))}, style="${style}", color="${line}", fillcolor="${fill}"]`,
        ...box.children.map((child) => `n${box.id} -> n${child.id} [color="${line}"]`),
      ]
    }),
  ]
  return `digraph {\n${statements.map((statement) => `  ${statement}\n`).join('')}}\n`
}
