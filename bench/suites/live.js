// Live queries over a table of orders. Each side pays for the edit, and for reading the answer.
import { isDeepStrictEqual } from 'node:util'
import { load } from '../built.js'

const [PAGE, REGIONS, ORDERS_A_CUSTOMER] = [50, 200, 10]

/** Scatters the integers below 2³². No two give the same, so amounts never tie. */
const scatter = (i) => Math.imul(i + 1, 2_654_435_761) >>> 0

const tablesOf = (size) => {
  const customers = Array.from({ length: size / ORDERS_A_CUSTOMER }, (_, id) => ({ id, name: `Customer ${id}` }))
  const orders = Array.from({ length: size }, (_, id) => ({
    id,
    amount: scatter(id),
    region: scatter(id * 3) % REGIONS,
    customer: scatter(id * 5) % customers.length,
  }))
  return { orders, customers }
}

// A library opens the tables, and gives `write` and the three queries. Each query gives a function that reads it.

const ours = async () => {
  const [BT, Measure, Order, View] = await Promise.all(['BTree', 'Measure', 'Order', 'View'].map(load))
  const [upsert, lookup] = [BT.upsertAt(Order.number), BT.lookup(Order.number)]
  const treeOf = (rows) => BT.fromEntries(Order.number)(rows.map((row) => [row.id, row]))
  const page = BT.takeLeft(PAGE)
  return (tables) => {
    const trees = { orders: treeOf(tables.orders), customers: treeOf(tables.customers) }
    return {
      write: (table, row) => (trees[table] = upsert(row.id, row, trees[table])),
      top() {
        const sorted = View.sortBy(Order.number, Order.number)((_, order) => -order.amount)
        return () => BT.values(page(sorted(trees.orders)))
      },
      total() {
        const amounts = Measure.make({ empty: 0, concat: (a, b) => a + b })((_, order) => order.amount)
        const groups = View.groupBy(Order.number, Order.number)((_, order) => order.region)
        const totals = View.map(Measure.total(amounts))
        return ({ region }) => lookup(region, totals(groups(trees.orders))).value
      },
      join() {
        const joined = View.join(Order.number, Order.number)(
          (_, order) => order.customer,
          ({ id, amount }, customer) => ({ id, amount, name: customer.value?.name }),
        )
        return ({ id }) => lookup(id, joined(trees.orders, trees.customers)).value
      },
    }
  }
}

/** It writes as a sync engine does, with no optimistic transaction, which is its fastest way. */
const tanstack = (indexType) => async () => {
  const db = await import('@tanstack/db')
  // Without an index it advises one at each query.
  console.warn = () => {}
  const tableOf = (rows) => {
    let writer
    const write = (type, values) => {
      writer.begin()
      for (const value of values) writer.write({ type, value })
      writer.commit()
    }
    const sync = (given) => {
      writer = given
      write('insert', rows)
      writer.markReady()
    }
    const indexing = indexType && { autoIndex: 'eager', defaultIndexType: db[indexType] }
    const options = { getKey: (row) => row.id, startSync: true, gcTime: 0, sync: { rowUpdateMode: 'full', sync } }
    return { write, collection: db.createCollection({ ...options, ...indexing }) }
  }
  return (tables) => {
    const open = { orders: tableOf(tables.orders), customers: tableOf(tables.customers) }
    const collections = [open.orders.collection, open.customers.collection]
    const live = (query, getKey) => {
      const from = (q) => query(q.from({ order: open.orders.collection }))
      collections.unshift(db.createLiveQueryCollection({ query: from, getKey, startSync: true, gcTime: 0 }))
      return collections[0]
    }
    return {
      write: (table, row) => open[table].write('update', [row]),
      async close() {
        for (const collection of collections) await collection.cleanup()
      },
      top() {
        const top = live((q) => q.orderBy(({ order }) => order.amount, 'desc').limit(PAGE))
        return () => top.toArray
      },
      total() {
        const totals = live((q) =>
          q
            .groupBy(({ order }) => order.region)
            .select(({ order }) => ({ region: order.region, total: db.sum(order.amount) })),
        )
        return ({ region }) => totals.get(region).total
      },
      join() {
        const joined = live((q) =>
          q
            .leftJoin({ customer: open.customers.collection }, ({ order, customer }) =>
              db.eq(order.customer, customer.id),
            )
            .select(({ order, customer }) => ({ id: order.id, amount: order.amount, name: customer.name })),
        )
        return ({ id, customer }) => joined.get(`[${id},${customer}]`)
      },
    }
  }
}

const libraries = {
  ours,
  'tanstack-db': tanstack(undefined),
  'tanstack-db-btree': tanstack('BTreeIndex'),
  'tanstack-db-basic': tanstack('BasicIndex'),
}

/** Whether an answer is what the plain tables give, for the order that was asked about. */
const isRight = {
  top: (answer, { orders }) =>
    isDeepStrictEqual(
      answer.map(({ amount }) => amount),
      [
        ...Float64Array.from(orders, ({ amount }) => amount)
          .sort()
          .slice(-PAGE)
          .reverse(),
      ],
    ),
  total: (answer, { orders }, { region }) =>
    answer === orders.reduce((total, order) => total + (order.region === region ? order.amount : 0), 0),
  join: (answer, { customers }, { id, amount, customer }) =>
    answer.id === id && answer.amount === amount && answer.name === customers[customer].name,
}

const reprice =
  (amountAt) =>
  (order, i, { orders }) => ['orders', { ...order, amount: amountAt(orders.length + i) }]
const rename = (order, i) => ['customers', { id: order.customer, name: `Renamed ${i}` }]

const reopen = async (subject, tables) => {
  await subject.database?.close?.()
  return (subject.database = subject.open(tables))
}

const afterEdit = (name, query, edit) => ({
  name: `edit-${name}`,
  must: 5,
  goal: 30,
  warmUp: 700,
  async prepare(subject, { size }) {
    const tables = tablesOf(size)
    const database = await reopen(subject, tables)
    const read = database[query]()
    read(tables.orders[0])
    const orderAt = (i) => tables.orders[scatter(i * 7) % size]
    return {
      run(i) {
        const [table, row] = edit(orderAt(i), i, tables)
        database.write(table, (tables[table][row.id] = row))
        return read(orderAt(i))
      },
      check: (answer, i) => isRight[query](answer, tables, orderAt(i)),
    }
  },
})

/** The tables are loaded beforehand. An index is part of the build. */
const firstBuild = (query) => ({
  name: `build-${query}`,
  must: 5,
  prepare(subject, { size }) {
    const tables = tablesOf(size)
    return {
      before: () => reopen(subject, tables),
      run: () => subject.database[query]()(tables.orders[0]),
      check: (answer) => isRight[query](answer, tables, tables.orders[0]),
    }
  },
})

export default {
  title: 'A live top 50, total by group and join, against TanStack DB with each kind of index and with none',
  contestants: Object.keys(libraries).map((name) => ({ name, role: name === 'ours' ? 'ours' : 'peer' })),
  cases: [{ keys: 'int', size: 100_000, env: { NODE_ENV: 'production' } }],
  setup: async (name) => ({ open: await libraries[name]() }),
  workloads: [
    afterEdit('top', 'top', reprice(scatter)),
    // A random edit seldom reaches the top 50. Each of these does.
    afterEdit(
      'top-entered',
      'top',
      reprice((i) => 2 ** 32 + i),
    ),
    afterEdit('total', 'total', reprice(scatter)),
    afterEdit('join-left', 'join', reprice(scatter)),
    afterEdit('join-right', 'join', rename),
    ...['top', 'total', 'join'].map(firstBuild),
  ],
}
