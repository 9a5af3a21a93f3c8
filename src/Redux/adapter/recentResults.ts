// Gives a selector's earlier result again, for as long as it is still right and somebody still holds it.
//
// A result that nobody holds cannot be compared with, so forgetting it is unobservable, and an undo history of a
// thousand states does not keep a thousand arrays of every entity alive.
import { isObject } from '../../base/isObject.js'
import { SoftRef } from './softRef.js'

/** How many results are remembered under one anchor. */
const MOST = 16

/**
 * `build` runs only if no result is remembered whose source agrees with this one. Results are filed under `anchors`:
 * objects that a later source which agrees is likely to name too. So unrelated states do not crowd each other out.
 */
export const recaller = <Source, Result extends object>(
  agree: (first: Source, second: Source) => boolean,
  build: (source: Source) => Result,
): ((source: Source, size: number, anchors: readonly unknown[]) => Result) => {
  const recent = new WeakMap<object, Array<SoftRef<Result>>>()
  const sources = new WeakMap<Result, Source>()

  const listsAt = (anchors: readonly unknown[]): Array<Array<SoftRef<Result>>> =>
    anchors.map((anchor) => {
      const key = isObject(anchor) ? anchor : recent
      let list = recent.get(key)
      if (list === undefined) recent.set(key, (list = []))
      return list
    })

  const recall = (lists: ReturnType<typeof listsAt>, source: Source): SoftRef<Result> | undefined => {
    for (const list of lists) {
      for (const ref of list) {
        const result = ref.deref()
        if (result !== undefined && agree(sources.get(result)!, source)) return ref
      }
    }
    return undefined
  }

  return (source, size, anchors) => {
    const lists = listsAt(anchors)
    const ref = recall(lists, source) ?? new SoftRef<Result>().set(build(source), size)
    const result = ref.deref()!
    for (const list of lists) {
      const at = list.indexOf(ref)
      if (at === 0) continue
      list.splice(at < 0 ? MOST - 1 : at, 1)
      list.unshift(ref)
    }
    // The newest source shares the most with the next one.
    sources.set(result, source)
    return result
  }
}
