// A door for the one summary that an adapter needs. `Measure` can do this too, but adds 0.6 kB to every app's bundle.
import { childAt, slots, valueAt, type Node } from '../core/node/node.js'
import { unbox } from './boundary.js'
import type { BTree } from './types.js'

/** The greatest of a map's numbers, or -1. Nodes remember theirs, so the map must hold no draft. */
export const greatestBy = <K, A>(numberOf: (value: A) => number): ((map: BTree<K, A>) => number) => {
  const known = new WeakMap<Node<K, A>, number>()
  const under = (node: Node<K, A>, height: number): number => known.get(node) ?? learn(node, height)
  const learn = (node: Node<K, A>, height: number): number => {
    let most = -1
    for (let slot = 0, count = slots(node); slot < count; slot++) {
      most = Math.max(most, height === 0 ? numberOf(valueAt(node, slot)) : under(childAt(node, slot), height - 1))
    }
    known.set(node, most)
    return most
  }
  return (map) => {
    const { root, height } = unbox(map, 'BTree')
    return under(root, height)
  }
}
