// Two ways to keep the cities in LevelDB. Both go through the same io-ts codec, and flush to disk before a save returns.
import { load } from '../built.js'

const cityCodec = (t) => {
  const { string, number } = t
  const loc = t.type({ type: string, coordinates: t.array(number) })
  const texts = { name: string, altName: string, country: string, featureCode: string, adminCode: string }
  return t.type({ cityId: number, ...texts, population: number, loc })
}

const rightOf = (result) => {
  if (result._tag === 'Left') throw new Error(result.left.message ?? 'The cities do not fit their codec')
  return result.right
}

/** Each loads its modules and builds its state, and gives a function of a database. */
export const keepers = {
  async ours(cities) {
    const [BT, Order, Shape, Store] = await Promise.all(['BTree', 'Order', 'Shape', 'Store'].map(load))
    const t = await import('io-ts')
    const shape = Shape.btree(Order.number, t.number, cityCodec(t))
    let tree = BT.fromValues(Order.number, (city) => city.cityId)(cities)
    return (db) => {
      const store = Store.make({ db, shape })
      return {
        set: (index, city) => (tree = BT.upsertAt(Order.number)(cities[index].cityId, city, tree)),
        save: async () => void rightOf(await store.save('cities', tree)()),
        read: async (index) => rightOf(await Store.make({ db, shape }).lookup('cities', cities[index].cityId)()).value,
        load: async () => rightOf(await Store.make({ db, shape }).load('cities')()).size,
      }
    }
  },
  async json(cities) {
    const t = await import('io-ts')
    const City = cityCodec(t)
    const Cities = t.array(City)
    const state = [...cities]
    return (db) => {
      const parsed = async () => JSON.parse(await db.get('cities'))
      return {
        set: (index, city) => (state[index] = city),
        save: () => db.put('cities', JSON.stringify(Cities.encode(state)), { sync: true }),
        read: async (index) => rightOf(City.decode((await parsed())[index])),
        load: async () => rightOf(Cities.decode(await parsed())).length,
      }
    }
  },
}
