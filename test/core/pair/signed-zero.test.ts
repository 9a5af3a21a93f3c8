import * as BT from 'fp-ts-btree/BTree'
import * as Debug from 'fp-ts-btree/Debug'
import * as Order from 'fp-ts-btree/Order'
import { expect, it } from 'vitest'

it('an Ord that puts -0 before 0 keeps them apart, through every entry point', () => {
  const { compare } = Order.number
  const O = { equals: Object.is, compare: (a, b) => compare(a, b) || compare(1 / a, 1 / b) }
  const [plus, minus] = [BT.singleton(0, 'plus'), BT.singleton(-0, 'minus')]
  const trees = [
    BT.upsertAt(O)(-0, 'minus', plus),
    BT.union(O)(minus)(plus),
    BT.fromEntries(O)([...BT.entries(plus), ...BT.entries(minus)]),
  ]
  for (const tree of trees) {
    expect(BT.values(tree)).toEqual(['minus', 'plus'])
    expect(Debug.validate(O)(tree)._tag).toBe('Right')
  }
})
