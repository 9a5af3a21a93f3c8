// A value is stored within each leaf that holds it. This table makes it one object again, so that a diff or a merge of
// two versions sees only the entries that changed, and not all their neighbours. It goes by the fingerprints of the
// values' texts, since the texts themselves would double the memory that a state takes.
import type { Equals } from '../../base/equals.js'
import { indistinguishableWith } from '../../base/indistinguishable.js'
import { isDate, isMap, isSet } from '../../base/kinds.js'
import { remember } from '../../base/memoize.js'
import { weakRef, type Ref } from '../../base/weakRef.js'
import { WeakTable } from './weakTable.js'

/** The objects of one part. One weak reference serves them all, since one for each was most of the cost of a load. */
export class ValueList {
  readonly keys: number[] = []
  readonly values: object[] = []
  readonly ref: Ref<ValueList> = weakRef(this)
}

/** Engines keep 30 bits unboxed, which makes a `Map` twice as fast. */
const short = (key: number): number => key & 0x3fffffff

/** Holds only objects that are just what their text decodes to, and holds them weakly. */
export class ValueTable {
  private readonly codecs = new Map<object, number>()
  /** By short key. */
  private lists = new WeakTable<number, ValueList>()
  /** Values that several parts hold, and which so may outlive any one list, and those whose short key is taken. */
  private singles = new WeakTable<number, object>()
  /** The lists of saved parts, which are entered only when a load needs them. Most are replaced before that. */
  private pending = new WeakTable<Ref<ValueList>, ValueList>()

  get size(): number {
    return this.lists.size + this.singles.size + this.pending.size
  }

  /** Two codecs, or shapes, may decode one text to different things. */
  keyOf(codec: object, fingerprint: number): number {
    return fingerprint + (this.codecs.get(codec) ?? remember(this.codecs, codec, () => this.codecs.size))
  }

  /** Only a candidate: two texts may have one fingerprint, and the user may have changed the object. */
  find(key: number): object | undefined {
    if (this.pending.size > 0) this.enterLists(this.pending.values())
    const single = this.singles.size > 0 ? this.singles.get(key) : undefined
    if (single !== undefined) return single
    const list = this.lists.get(short(key))
    return list?.values[list.keys.indexOf(key)]
  }

  add(list: ValueList, key: number, value: object): void {
    list.keys.push(key)
    list.values.push(value)
    this.enter(list, key, value)
  }

  addLater(list: ValueList): void {
    this.pending.set(list.ref, list.ref)
  }

  private enterLists(lists: readonly ValueList[]): void {
    this.pending = new WeakTable()
    for (const list of lists) list.keys.forEach((key, index) => this.enter(list, key, list.values[index]))
  }

  private enter(list: ValueList, key: number, value: object): void {
    const single = this.singles.size > 0 ? this.singles.get(key) : undefined
    if (single === undefined && this.lists.get(short(key)) === undefined) this.lists.set(short(key), list.ref)
    else if (single !== value) this.singles.set(key, weakRef(value))
  }

  sweep(): void {
    this.lists.sweep()
    this.singles.sweep()
    this.pending.sweep()
  }

  keepOnly(lists: readonly ValueList[]): void {
    this.lists = new WeakTable()
    this.singles = new WeakTable()
    this.enterLists(lists)
  }
}

/** The state of an instance that is not in its fields: a `URL` or a decimal has its text. */
const contentOfInstance = (instance: object): unknown => {
  if (isDate(instance)) return instance.getTime()
  if (isMap(instance) || isSet(instance)) return undefined
  if (instance.toString !== Object.prototype.toString) return instance.toString()
  // An instance that shows nothing at all may hold anything.
  return Reflect.ownKeys(instance).length > 0 ? null : undefined
}

/** Whether a load may return an object that is in memory, in place of the one that its codec would make. */
export const indistinguishable: Equals = /*#__PURE__*/ indistinguishableWith(contentOfInstance)
