// Two writers who touch the very same item of one plain list, which random edits seldom do without another conflict.
import fc from 'fast-check'
import * as Shape from 'fp-ts-btree/Shape'
import { expect, test } from 'vitest'

const base = [...'abcdefghij']
const place = fc.nat(base.length - 1)
const without = (item) => base.filter((other) => other !== item)

test('an item that one side moves, and the other moves or removes, is never repeated, revived or lost', () => {
  const property = fc.property(
    fc.constantFrom(...base, 'new'),
    place,
    fc.option(place, { freq: 2 }),
    (item, here, there) => {
      const ours = without(item).toSpliced(here, 0, item)
      const theirs = there === null ? without(item) : without(item).toSpliced(there, 0, item)
      const stays = there !== null || item === 'new'
      const merged = Shape.merge3(Shape.array())({ base, ours, theirs })
      if (merged._tag === 'Right') expect(merged.right.toSorted()).toEqual((stays ? ours : theirs).toSorted())
      const resolved = Shape.merge3With(Shape.array(), (conflict) => conflict.theirs)({ base, ours, theirs })
      expect(resolved.toSorted()).toEqual((stays ? ours : theirs).toSorted())
    },
  )
  fc.assert(property, { numRuns: 500 })
})
