// The same is asked of Jest in tooling/engines/jest/debug.test.cjs.
import * as BT from 'fp-ts-btree/BTree'
import * as MultiMap from 'fp-ts-btree/BTreeMultiMap'
import * as Seq from 'fp-ts-btree/BTreeSeq'
import * as BTreeSet from 'fp-ts-btree/BTreeSet'
import * as Cursor from 'fp-ts-btree/Cursor'
import { equalityTester, snapshotSerializer, toPlain } from 'fp-ts-btree/Debug'
import * as Timeline from 'fp-ts-btree/Timeline'
import { describe, expect, it } from 'vitest'
import { adapter, kinds, numbers } from './samples'

expect.addEqualityTesters([equalityTester])
expect.addSnapshotSerializer(snapshotSerializer)

const values = numbers(100).map((n) => ({ n }))

describe.each(Object.entries(kinds))('a %s', (_, [make, remake]) => {
  it('equals one with the same entries in other nodes', () => {
    expect(JSON.stringify(make(values))).not.toBe(JSON.stringify(remake(values)))
    expect({ inside: [make(values)] }).toEqual({ inside: [remake(structuredClone(values))] })
    expect(make(values)).toStrictEqual(remake(values))
    expect([make(values)]).toContainEqual(remake(values))
    expect(make([make(values)])).toEqual(remake([remake(values)]))
  })

  it('differs by any one value, and by one more', () => {
    for (const at of [0, 57, 99]) expect(make(values)).not.toEqual(remake(values.with(at, { n: -1 })))
    expect(make(values)).not.toEqual(remake([...values, undefined]))
  })

  it("compares its values by the matcher's own rules", () => {
    expect(make([{ a: undefined }])).toEqual(remake([{}]))
    expect(make([{ a: undefined }])).not.toStrictEqual(remake([{}]))
    expect(make(values)).toEqual(remake(values.with(57, { n: expect.any(Number) })))
    expect({ it: make([{ a: 1, b: 2 }]) }).toMatchObject({ it: remake([{ a: 1 }]) })
  })

  it('points at the entry that differs, through toPlain', () => {
    const [actual, expected] = [make(values), remake(values.with(57, { n: -1 }))].map((value) =>
      JSON.stringify(toPlain(value)),
    )
    expect(actual.replaceAll('{"n":57}', '{"n":-1}')).toBe(expected)
  })
})

it('tells apart kinds, keys, places, orders of adding, and a collection from its array', () => {
  expect(BT.singleton(1, 'a')).not.toEqual(MultiMap.singleton(1, 'a'))
  expect(BT.singleton(1, 'a')).not.toEqual(BT.singleton(2, 'a'))
  expect(BT.singleton(1, 'a')).not.toEqual([[1, 'a']])
  expect(Cursor.start(BT.singleton(1, 'a'))).not.toEqual(Cursor.end(BT.singleton(1, 'a')))
  expect(adapter.getInitialState({}, [{ id: 1 }, { id: 2 }])).not.toEqual(
    adapter.getInitialState({}, [{ id: 2 }, { id: 1 }]),
  )
})

const cyclic = () => {
  const owner = {}
  return (owner.tree = BT.singleton('owner', owner))
}

it('comes to an end in trees that hold themselves', () => {
  expect(cyclic()).toEqual(cyclic())
  expect(cyclic()).toMatchInlineSnapshot(`
    BTree {
      "owner" => {
        "tree": [Circular],
      },
    }
  `)
})

it('prints entries, and no nodes', () => {
  expect({
    map: BT.singleton('tea', { price: 3 }),
    multiMap: MultiMap.singleton(undefined, BT.empty),
    set: BTreeSet.singleton(1),
    seq: Seq.fromReadonlyArray(['a', 'b']),
    cursor: Cursor.end(BT.singleton(1, 2)),
    timeline: Timeline.of(adapter.getInitialState({}, [{ id: 1 }])),
  }).toMatchInlineSnapshot(`
    {
      "cursor": Cursor {
        "index": 1,
        "tree": BTree {
          1 => 2,
        },
      },
      "map": BTree {
        "tea" => {
          "price": 3,
        },
      },
      "multiMap": BTreeMultiMap {
        undefined => BTree {},
      },
      "seq": BTreeSeq [
        "a",
        "b",
      ],
      "set": BTreeSet [
        1,
      ],
      "timeline": Timeline {
        "present": {
          "entityTable": EntityTable [
            {
              "id": 1,
            },
          ],
        },
        "steps": [
          {
            "id": 0,
            "label": null,
            "parent": null,
            "place": "present",
            "state": {
              "entityTable": EntityTable [
                {
                  "id": 1,
                },
              ],
            },
          },
        ],
      },
    }
  `)
})
