// The same is asked of Vitest in test/Debug/runners.test.ts.
const { stripVTControlCharacters } = require('node:util')
const { BTree: BT, BTreeMultiMap, BTreeSeq, BTreeSet, Cursor, Debug, Order, Timeline } = require('fp-ts-btree')
const { createTreeAdapter } = require('fp-ts-btree/Redux')

expect.addEqualityTesters([Debug.equalityTester])
expect.addSnapshotSerializer(Debug.snapshotSerializer)

const values = Array.from({ length: 100 }, (_, n) => ({ n }))
const changed = (value) => values.map((each, at) => (at === 57 ? value : each))
const entries = (values) => values.map((value, key) => [key, value])
const map = (values, fanout) => BT.fromEntries(Order.number, { fanout })(entries(values))
const byKey = Order.fromCompare((a, b) => a[0] - b[0])

describe.each(
  Object.entries({
    BTree: map,
    BTreeSet: (values, fanout) => BTreeSet.fromReadonlyArray(byKey, { fanout })(entries(values)),
    BTreeMultiMap: (values, fanout) => BTreeMultiMap.fromEntries(Order.number, { fanout })(entries(values)),
    BTreeSeq: (values, fanout) =>
      fanout === 3
        ? values.reduceRight((seq, value) => BTreeSeq.prepend(value)(seq), BTreeSeq.empty)
        : BTreeSeq.fromReadonlyArray(values),
    Cursor: (values, fanout) => Cursor.end(map(values, fanout)),
    Timeline: (values, fanout) => Timeline.commit(map(values, fanout))(Timeline.of(BT.empty)),
    'adapter state': (values, fanout) =>
      createTreeAdapter({ fanout }).getInitialState(
        {},
        values.map((value, id) => ({ id, value })),
      ),
  }),
)('a %s', (_, make) => {
  test('equals one with the same entries in other nodes, and no other', () => {
    expect(JSON.stringify(make(values, 3))).not.toBe(JSON.stringify(make(values, 5)))
    expect({ inside: [make(values, 3)] }).toEqual({ inside: [make(changed({ n: 57 }), 5)] })
    expect(make(values, 3)).toStrictEqual(make(values, 5))
    expect([make(values, 3)]).toContainEqual(make(values, 5))
    expect(make(values, 3)).not.toEqual(make(changed({ n: -1 }), 5))
    expect(make(values, 3)).not.toEqual(make([...values, undefined], 5))
  })

  test("compares its values by the matcher's own rules", () => {
    expect(make([{ a: undefined }], 3)).toEqual(make([{}], 5))
    expect(make([{ a: undefined }], 3)).not.toStrictEqual(make([{}], 5))
    expect(make(values, 3)).toEqual(make(changed({ n: expect.any(Number) }), 5))
    expect({ it: make([{ a: 1, b: 2 }], 3) }).toMatchObject({ it: make([{ a: 1 }], 5) })
  })

  test('fails with the entry that differs, through toPlain', () => {
    let message = ''
    try {
      expect(Debug.toPlain(make(values, 3))).toEqual(Debug.toPlain(make(changed({ n: -1 }), 5)))
    } catch (error) {
      message = stripVTControlCharacters(error.message)
    }
    const lines = message.match(/^[+-] {3}.*/gm).map((line) => line.replace(/ +/, ' '))
    expect(new Set(lines)).toEqual(new Set(['- "n": -1,', '+ "n": 57,']))
  })
})

test('a snapshot has entries, and no nodes', () => {
  expect({
    map: BT.singleton('tea', BTreeSet.singleton(3)),
    tasks: createTreeAdapter().getInitialState({}, [{ id: 1 }]),
  }).toMatchInlineSnapshot(`
    {
      "map": BTree {
        "tea" => BTreeSet [
          3,
        ],
      },
      "tasks": {
        "entityTable": EntityTable [
          {
            "id": 1,
          },
        ],
      },
    }
  `)
})
