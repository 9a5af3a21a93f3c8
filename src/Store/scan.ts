// Reads some entries of a saved tree, and only the nodes that may hold them.
import type { Order } from '../internal/keyOrder.js'
import { keysAsTree, type Query, type Span } from '../internal/keySearch.js'
import { valueAt, type Node, type Tree } from '../internal/storedNodes.js'
import type { Entry } from '../internal/types.js'
import { checkTree, type NodePlan, type Link, type Opened } from '../saving/index.js'
import { fault, guarded } from '../base/fault.js'
import type { Context, Version } from './context.js'
import { inState } from './errors.js'
import { loadLinks, openLinks, rootOf } from './load.js'
import { BATCH } from './records.js'

export const orderOfStore = ({ plan }: Context, what: string): Order<unknown> => {
  const order = plan.form === 'tree' ? plan.contents.key?.ord : undefined
  if (order !== undefined) return order
  throw new TypeError(`${what} needs a store whose shape is a map, a set or a multimap`)
}

/** The check catches a changed `Ord`. */
const checkedKeys = ({ plan, path }: Link, { keys }: Opened): Tree => {
  const { contents } = plan as NodePlan
  if (!keys) throw fault(path, 'a branch has no keys')
  const tree = keysAsTree(contents.kind, keys)
  guarded(path, () => checkTree(contents, tree, path))
  return tree
}

/** The wanted entries of each leaf in turn. No run is empty. */
export async function* runsOf(
  context: Context,
  version: Version,
  query: Query,
): AsyncGenerator<Array<Entry<unknown, unknown>>> {
  const directed = <A>(items: A[]): A[] => (query.reverse ? items.reverse() : items)
  // Each read fetches as many leaves as have been passed, so a long scan makes few calls and a short one wastes little.
  let passed = 0

  const entriesIn = async ({ keys, links, build }: Opened, { from, to }: Span) => {
    const wanted = links.filter(({ slot }) => slot! >= from && slot! < to)
    const loaded = await loadLinks(context, version, wanted)
    context.memory.settle()
    const leaf = build(links.map((link) => loaded[wanted.indexOf(link)]?.piece)) as Node
    return directed(keys!.slice(from, to).map((key, index) => [key, valueAt(leaf, from + index)] as const))
  }

  async function* under(links: Link[]): AsyncGenerator<Array<Entry<unknown, unknown>>> {
    while (links.length > 0) {
      const { height, contents } = links[0].plan as NodePlan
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
    yield* under([...tree.links])
  } catch (error) {
    throw inState('WrongShape', version.name, error)
  }
}
