// Schema 1 kept the cities in a bare tree by id. Its history is converted once, with every step and branch.
import * as BT from 'fp-ts-btree/BTree'
import * as Order from 'fp-ts-btree/Order'
import * as Patch from 'fp-ts-btree/Patch'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as E from 'fp-ts/Either'
import * as t from 'io-ts'
import { adapter, type Cities } from './cities'
import { City } from './city'
import { db, NAME, saves } from './database'

/** Each state is made by editing the last, so the steps share their nodes as before. */
const converter = () => {
  let last: BT.BTree<number, City> = BT.empty
  let cities = adapter.getInitialState()
  return (tree: typeof last): Cities => {
    const removed: number[] = []
    const set: City[] = []
    for (const change of Patch.diff(Order.number)(tree)(last)) {
      if (change._tag === 'Removed') removed.push(change.key)
      else set.push(change._tag === 'Added' ? change.value : change.after)
    }
    last = tree
    return (cities = adapter.setMany(adapter.removeMany(cities, removed), set))
  }
}

/** The old history stays until the new one is stored whole. */
export const migrate = async (options: Store.LoadOptions): Promise<void> => {
  const older = Store.make({ db, shape: Shape.timeline(Shape.btree(Order.number, t.number, City)), schema: 1 })
  const loaded = await older.loadWithAddress(NAME, options)()
  const saved = E.isLeft(loaded)
    ? loaded
    : await saves.save(NAME, Timeline.map(converter())(loaded.right.state), {
        ...options,
        ifAt: loaded.right.address,
      })()
  // These two mean that another tab came first.
  if (E.isLeft(saved) && !['WrongSchema', 'Conflict'].includes(saved.left._tag)) throw new Error(saved.left.message)
}
