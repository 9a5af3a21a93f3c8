// Reads some entries of a saved tree, and only the nodes that may hold them.
import { rank } from '../core/read/find.js'
import { emptyTree, leafOf, makeTree, valueAt, type Header, type Node, type Tree } from '../core/node/node.js'
import { MAX_WIDTH } from '../core/node/widths.js'
import { compare, hasPlace, type Order } from '../core/node/order.js'
import { spanOf, type Range, type Span } from '../core/read/range.js'
import type { Entry } from '../internal/types.js'
import { checkTree } from '../Shape/saving/check.js'
import { fault, guarded } from '../Shape/fault.js'
import type { Contents, NodePlan } from '../Shape/saving/plan.js'
import type { Link, Opened } from '../Shape/saving/read.js'
import type { Context, Version } from './context.js'
import { inState } from './errors.js'
import { loadLinks, openLinks, rootOf } from './load.js'
import { BATCH } from './records.js'

/** Which entries are wanted. */
export interface Query {
  /** The keys that are wanted, among those of a tree. */
  readonly span: (keys: Tree) => Span
  /** Whether nothing below this key is wanted. */
  readonly startsAt: (key: unknown) => boolean
  readonly reverse: boolean
}

const headerOf = ({ kind }: Contents): Header => ({ _tag: kind, leafWidth: MAX_WIDTH, branchWidth: MAX_WIDTH })

const orderIn = ({ key }: Contents): Order => key!.ord!

export const keyedContents = ({ plan }: Context, what: string): Contents => {
  if (plan.form === 'tree' && plan.contents.key !== null) return plan.contents
  throw new TypeError(`${what} needs a store whose shape is a map, a set or a multimap`)
}

/** Throws at once on a range that `BTree.scan` would refuse. */
export const rangeQuery = (contents: Contents, given: Range<unknown> & { readonly reverse?: boolean }): Query => {
  const order = orderIn(contents)
  spanOf(order, emptyTree(headerOf(contents)), given)
  const range = { ...given }
  const startsAt = (key: unknown) => range.gte !== undefined && compare(order, key, range.gte) === 0
  return { span: (keys) => spanOf(order, keys, range), startsAt, reverse: range.reverse === true }
}

/** Not a range, in which the key `undefined` would be no bound. `undefined` where the key has no place. */
export const keyQuery = (contents: Contents, key: unknown): Query | undefined => {
  const order = orderIn(contents)
  if (!hasPlace(order, key)) return undefined
  const span = (keys: Tree) => ({ from: rank(order, keys, key, false), to: rank(order, keys, key, true) })
  return { span, startsAt: (other) => compare(order, other, key) === 0, reverse: false }
}

/** A node's keys as a tree of one leaf, which the core can check and search. The check catches a changed `Ord`. */
const keysAsTree = ({ plan, path }: Link, { keys }: Opened): Tree => {
  const { contents } = plan as NodePlan
  if (!keys) throw fault(path, 'a branch has no keys')
  const tree = makeTree(headerOf(contents), leafOf(keys, contents.value && keys), 0)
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
        const { from, to } = query.span(keysAsTree(batch[index], node))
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
