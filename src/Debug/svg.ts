import type { Box } from '../internal/outline.js'
import { colourOf, pictureOf, type DrawOptions, type Trees } from './picture.js'

// In pixels, for a monospace font of 12.
const LETTER = 7.3
const LINE = 16
const PADDING = 6
const GAP = 10
const ROW_GAP = 44

interface Frame {
  readonly lines: readonly string[]
  readonly width: number
  readonly height: number
  /** The middle of the top edge. */
  x: number
  y: number
}

const frameOf = (lines: readonly string[]): Frame => ({
  lines,
  width: Math.ceil(Math.max(...lines.map((line) => line.length)) * LETTER) + 2 * PADDING,
  height: lines.length * LINE + PADDING,
  x: 0,
  y: 0,
})

/** Puts each frame of a row where it wants to be, or else just after the one before it. */
const spread = (row: readonly Frame[], wanted: (index: number) => number): void => {
  let edge = 0
  row.forEach((frame, index) => {
    frame.x = Math.round(Math.max(wanted(index), edge + GAP + frame.width / 2))
    edge = frame.x + frame.width / 2
  })
}

/** A row for each height, with each branch above the middle of its children, and the trees' names on top. */
const layOut = (
  boxes: readonly Box[],
  frames: readonly Frame[],
  roots: readonly Box[],
  names: readonly Frame[],
): void => {
  const rows: Frame[][] = []
  for (let height = 0; boxes.some((box) => box.height >= height); height++) {
    const row = boxes.filter((box) => box.height === height).sort((a, b) => a.start - b.start || a.id - b.id)
    rows.unshift(row.map((box) => frames[box.id]))
    spread(rows[0], (index) => {
      const { children } = row[index]
      return children.reduce((sum, child) => sum + frames[child.id].x / children.length, 0)
    })
  }
  const byRoot = roots.map((root, index) => ({ name: names[index], x: frames[root.id].x })).sort((a, b) => a.x - b.x)
  spread(
    byRoot.map(({ name }) => name),
    (index) => byRoot[index].x,
  )
  let y = GAP
  for (const row of [names, ...rows.filter((each) => each.length > 0)]) {
    for (const frame of row) frame.y = y
    y += Math.max(0, ...row.map((frame) => frame.height)) + (row === names ? GAP : ROW_GAP)
  }
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }

const words = ({ lines, x, y }: Frame, colour: string): string[] =>
  lines.map((line, index) => {
    const text = line.replace(/[&<>"']/g, (special) => ENTITIES[special])
    return `<text x="${x}" y="${y + (index + 1) * LINE - 1}" fill="${colour}">${text}</text>`
  })

const edge = (from: Frame, to: Frame, colour: string): string =>
  `<line x1="${from.x}" y1="${from.y + from.height}" x2="${to.x}" y2="${to.y}" stroke="${colour}"/>`

/**
 * O(nodes). Draws collections as an SVG picture. Pass one collection, an array of them, or a record that names them. A
 * shared node is drawn once, in grey. In a large collection, only some nodes are expanded, starting with those that
 * differ. Keys and values are escaped, so the result is safe to put in a page.
 *
 * @example
 * const before = BT.singleton('<b>', 1)
 * const svg = Debug.toSvg({ before, after: BT.upsertAt(Order.string)('i', 2, before) })
 * assert.ok(svg.includes('&lt;b&gt;: 1'))
 * assert.ok(Debug.toSvg(before, { showValue: (n) => n.toFixed(2) }).includes(': 1.00'))
 *
 * @category draw
 */
export const toSvg: {
  (trees: Trees): string
  <K, A>(trees: Trees<K, A>, options?: DrawOptions<K, A>): string
} = <K, A>(trees: Trees<K, A>, options?: DrawOptions<K, A>): string => {
  const picture = pictureOf(trees, options)
  const { boxes, roots, linesOf } = picture
  const frames = boxes.map((box) => frameOf(linesOf(box)))
  const names = picture.names.map((name) => frameOf([name]))
  layOut(boxes, frames, roots, names)
  const all = [...frames, ...names]
  const width = Math.ceil(all.reduce((most, frame) => Math.max(most, frame.x + frame.width / 2), 0)) + GAP
  const height = all.reduce((most, frame) => Math.max(most, frame.y + frame.height), 0) + GAP
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="monospace" font-size="12" text-anchor="middle">`,
    '<rect width="100%" height="100%" fill="white"/>',
    ...roots.flatMap((root, index) => {
      const { line } = colourOf([index])
      return [edge(names[index], frames[root.id], line), ...words(names[index], line)]
    }),
    ...boxes.flatMap((box) =>
      box.children.map((child) => edge(frames[box.id], frames[child.id], colourOf(box.owners).line)),
    ),
    ...boxes.flatMap((box) => {
      const frame = frames[box.id]
      const { line, fill } = colourOf(box.owners)
      const dashes = box.closed > 0 ? ' stroke-dasharray="4 3"' : ''
      return [
        `<rect x="${frame.x - frame.width / 2}" y="${frame.y}" width="${frame.width}" height="${frame.height}" rx="4" fill="${fill}" stroke="${line}"${dashes}/>`,
        ...words(frame, '#111827'),
      ]
    }),
    '</svg>\n',
  ].join('\n')
}
