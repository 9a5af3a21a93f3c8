// Reads some entries of a saved tree, and only the nodes that may hold them.
import type { Option } from 'fp-ts/Option'
import { none, right, some } from '../../base/fp.js'
import { entriesBetween } from '../../internal/anyCollection.js'
import type { Order } from '../../internal/keyOrder.js'
import { keysAsTree, type Query, type Span } from '../../internal/keySearch.js'
import { valueAt, type Node, type Tree } from '../../internal/storedNodes.js'
import type { Entry } from '../../internal/types.js'
import { checkTree, type CompiledNode, type Link, type OpenedPart } from '../../saving/index.js'
import { fault, guarded } from '../../base/fault.js'
import type { Context, Version } from '../context.js'
import { failed, faultToFailure } from '../errors.js'
import { loadLinks, openLinks, pinVersion, readVersion, rootOf } from './load.js'
import { loadState } from './loadState.js'
import { BATCH } from '../format/records.js'

/** No run is empty. */
type Runs<K = unknown, A = unknown> = AsyncGenerator<Array<Entry<K, A>>>

export const orderOfStore = ({ shape }: Context, what: string): Order<unknown> => {
  const order = shape.form === 'tree' ? shape.contents.key?.ord : undefined
  if (order !== undefined) return order
  throw new TypeError(`${what} needs a store whose shape is a map, a set or a multimap`)
}

/** The check catches a changed `Ord`. */
const checkedKeys = ({ shape, path }: Link, { keys }: OpenedPart): Tree => {
  const { contents } = shape as CompiledNode
  if (!keys) throw fault(path, 'a branch has no keys')
  const tree = keysAsTree(contents.kind, keys)
  guarded(path, () => checkTree(contents, tree, path))
  return tree
}

/** Searches a tree that is in memory. `orderOfStore` has checked that the shape is a tree's. */
async function* runsIn(state: unknown, query: Query): Runs {
  const tree = state as Tree
  const { from, to } = query.span(tree)
  for (let done = 0; done < to - from; done += BATCH) {
    if (query.reverse) yield entriesBetween(tree, Math.max(to - done - BATCH, from), to - done).reverse()
    else yield entriesBetween(tree, from + done, Math.min(from + done + BATCH, to))
  }
}

/** A migration needs the whole state. */
async function* migratedRuns(context: Context, version: Version, query: Query): Runs {
  yield* runsIn(await loadState(context, version), query)
}

/** The wanted entries of each leaf in turn. */
async function* storedRuns(context: Context, version: Version, query: Query): Runs {
  const directed = <B>(items: B[]): B[] => (query.reverse ? items.reverse() : items)
  // Each read fetches as many leaves as have been passed, so a long scan makes few calls and a short one wastes little.
  let passed = 0

  const entriesIn = async ({ keys, links, build }: OpenedPart, { from, to }: Span) => {
    const wanted = links.filter(({ slot }) => slot! >= from && slot! < to)
    const loaded = await loadLinks(context, version, wanted)
    context.cache.retain()
    const leaf = build(links.map((link) => loaded[wanted.indexOf(link)]?.data)) as Node
    return directed(keys!.slice(from, to).map((key, index) => [key, valueAt(leaf, from + index)] as const))
  }

  async function* under(links: Link[]): Runs {
    while (links.length > 0) {
      const { height, contents } = links[0].shape as CompiledNode
      const batch = links.splice(0, height > 0 ? 1 : Math.min(Math.max(passed, 1), BATCH))
      for (const [index, node] of (await openLinks(context, version, batch)).entries()) {
        const { from, to } = query.span(checkedKeys(batch[index], node))
        if (height === 0) {
          passed++
          if (from < to) yield await entriesIn(node, { from, to })
          continue
        }
        // The child before the first wanted key may end in wanted keys too.
        const isExact = from < to && contents.kind !== 'BTreeMultiMap' && query.startsAt(node.keys![from])
        yield* under(directed(node.links.slice(isExact ? from : Math.max(from - 1, 0), to)))
      }
    }
  }

  try {
    const [tree] = await openLinks(context, version, [rootOf(context, version)])
    // Without links, a coarser shape has stored the tree as one value.
    yield* tree.links.length > 0 ? under([...tree.links]) : runsIn(tree.build([]), query)
  } catch (error) {
    throw faultToFailure('WrongShape', version.name, error)
  }
}

/** The shape's codecs have checked the keys and the values. */
const runsOf = <K, A>(context: Context, version: Version, query: Query) =>
  (version.migration ? migratedRuns : storedRuns)(context, version, query) as Runs<K, A>

/** `query` is `undefined` for a key that no tree can hold. */
export const lookup = <A>(context: Context, name: string, query: Query | undefined): Promise<Option<A>> =>
  readVersion(context, name, async (version) => {
    if (query) for await (const [[, value]] of runsOf<unknown, A>(context, version, query)) return some(value)
    return none
  })

export async function* scan<K, A>(context: Context, name: string, query: Query) {
  let pinned
  try {
    pinned = await pinVersion(context, name)
    for await (const run of runsOf<K, A>(context, pinned.version, query)) for (const entry of run) yield right(entry)
  } catch (error) {
    yield failed(error)
  } finally {
    pinned?.release()
  }
}
