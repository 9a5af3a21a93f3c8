// Edits of a list of cells. A cell that an edit leaves alone stays the same object, which is how nodes come to be shared.
import * as fc from 'fast-check'
import { hasValues } from '../core/node/node.js'
import type { Cell } from './assemble.js'
import { arrange, type Recipe } from './recipe.js'

/** `at` and `count` wrap round, so that an edit still applies once the list has shrunk. */
export interface Edit {
  readonly action: 'remove' | 'update' | 'insert' | 'removeSpan' | 'keepSpan'
  readonly at: number
  readonly count: number
  readonly cells: readonly Cell[]
}

export const edits = ({ cell, maxSize }: Recipe): fc.Arbitrary<readonly Edit[]> => {
  const edit = fc.record<Edit>({
    action: fc.oneof(
      { withCrossShrink: true },
      { weight: 4, arbitrary: fc.constantFrom('remove', 'update', 'insert') },
      { weight: 1, arbitrary: fc.constantFrom('removeSpan', 'keepSpan') },
    ),
    at: fc.nat(maxSize),
    count: fc.nat(maxSize),
    cells: fc.array(cell, { minLength: 1, maxLength: 6 }),
  })
  return fc.oneof(fc.array(edit, { maxLength: 1 }), fc.array(edit, { maxLength: 6 }))
}

const spliced = (cells: readonly Cell[], at: number, count: number, added: readonly Cell[] = []): readonly Cell[] =>
  cells.slice(0, at).concat(added, cells.slice(at + count))

const edited = (recipe: Recipe, cells: readonly Cell[], edit: Edit): readonly Cell[] => {
  if (edit.action === 'insert') {
    return arrange(recipe, spliced(cells, edit.at % (cells.length + 1), 0, edit.cells))
  }
  if (cells.length === 0) return cells
  const at = edit.at % cells.length
  const count = 1 + (edit.count % (cells.length - at))
  switch (edit.action) {
    case 'remove':
      return spliced(cells, at, 1)
    case 'update':
      return hasValues(recipe.kind)
        ? spliced(cells, at, 1, [{ key: cells[at].key, value: edit.cells[0].value }])
        : cells
    case 'removeSpan':
      return spliced(cells, at, count)
    case 'keepSpan':
      return cells.slice(at, at + count)
  }
}

/** The cells after each edit in turn, leaving out any that would break the recipe's limits on size. */
export const applyEdits = (recipe: Recipe, cells: readonly Cell[], list: readonly Edit[]): readonly Cell[] =>
  list.reduce((before, edit) => {
    const after = edited(recipe, before, edit)
    return after.length >= recipe.minSize && after.length <= recipe.maxSize ? after : before
  }, cells)
