// Returns a selector's earlier result again, for as long as it is still right and somebody still holds it.
//
// A result that nobody holds cannot be compared with, so forgetting it is unobservable, and an undo history of a
// thousand states does not keep a thousand arrays of every entity alive.
import { isObject } from '../../base/isObject.js'
import { remember } from '../../base/memoize.js'
import { SoftQueue, SoftRef } from '../../base/softRef.js'

/** How many results are remembered under one anchor. */
const MOST = 16

/** In array items. At 8 bytes each, that is 8 MB. */
const results = /*#__PURE__*/ new SoftQueue(1_048_576)

/**
 * `build` runs only if no result is remembered whose source agrees with this one. Results are filed under `anchors`:
 * objects that a later source which agrees is likely to name too. So unrelated states do not crowd each other out.
 */
export const memoizeByContent = <Source, Result extends object>(
  agree: (first: Source, second: Source) => boolean,
  build: (source: Source) => Result,
): ((source: Source, size: number, anchors: readonly unknown[]) => Result) => {
  const recent = new WeakMap<object, Array<SoftRef<Result>>>()
  const sources = new WeakMap<Result, Source>()

  const listAt = (anchor: unknown): Array<SoftRef<Result>> =>
    remember(recent, isObject(anchor) ? anchor : recent, () => [])

  return (source, size, anchors) => {
    const lists = anchors.map(listAt)
    const fits = (ref: SoftRef<Result>): boolean => {
      const result = ref.deref()
      return result !== undefined && agree(sources.get(result)!, source)
    }
    let ref: SoftRef<Result> | undefined
    for (const list of lists) ref ??= list.find(fits)
    ref ??= new SoftRef<Result>(results).set(build(source), size)
    for (const list of lists) {
      if (list[0] === ref) continue
      const at = list.indexOf(ref)
      if (at >= 0 || list.length === MOST) list.splice(at, 1)
      list.unshift(ref)
    }
    const result = ref.deref()!
    // The newest source shares the most with the next one.
    sources.set(result, source)
    return result
  }
}
