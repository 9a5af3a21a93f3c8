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
import { BATCH } from '../format/records.js'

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

/** The wanted entries of each leaf in turn. No run is empty. */
async function* runsOf<K, A>(context: Context, version: Version, query: Query): AsyncGenerator<Array<Entry<K, A>>> {
  const directed = <B>(items: B[]): B[] => (query.reverse ? items.reverse() : items)
  // Each read fetches as many leaves as have been passed, so a long scan makes few calls and a short one wastes little.
  let passed = 0

  const entriesIn = async ({ keys, links, build }: OpenedPart, { from, to }: Span) => {
    const wanted = links.filter(({ slot }) => slot! >= from && slot! < to)
    const loaded = await loadLinks(context, version, wanted)
    context.cache.retain()
    const leaf = build(links.map((link) => loaded[wanted.indexOf(link)]?.data)) as Node
    // The shape's codecs have decoded the keys and the values.
    return directed(keys!.slice(from, to).map((key, index) => [key, valueAt(leaf, from + index)] as Entry<K, A>))
  }

  async function* under(links: Link[]): AsyncGenerator<Array<Entry<K, A>>> {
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
    if (tree.links.length > 0) return yield* under([...tree.links])
    // A coarser shape has stored the tree as one value.
    const whole = tree.build([]) as Tree<K, A>
    const { from, to } = query.span(whole)
    if (from < to) yield directed(entriesBetween(whole, from, to))
  } catch (error) {
    throw faultToFailure('WrongShape', version.name, error)
  }
}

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
