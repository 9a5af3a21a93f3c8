import { expect, it } from 'vitest'
import { sameWidths } from '../../../src/core/node/node.js'
import { defaultHeader } from '../../../src/core/node/widths.js'

it('widths differ if either that of leaves or that of branches does', () => {
  const header = defaultHeader('BTree')
  const others = [{ ...header }, { ...header, leafWidth: 3 }, { ...header, branchWidth: 3 }]
  expect(others.map((other) => sameWidths(header, other))).toEqual([true, false, false])
})
