// Decodes the values of one stored part, and notes whether encoding them would give the part back.
import { isObject } from '../base/isObject.js'
import { fault, preview, type Path } from '../Shape/fault.js'
import { isWrittenAs, toJson } from '../Shape/json.js'
import { decodeValue } from '../Shape/saving/check.js'
import type { ValuePlan } from '../Shape/saving/plan.js'
import type { Source } from '../Shape/saving/read.js'
import { holds, indistinguishable } from './indistinguishable.js'
import { ValueList, type ValueTable } from './values.js'

export class PartDecoder implements Source {
  encodesToPart = true
  values: ValueList | undefined = undefined

  /** A search builds no state, so it looks values up in the table, and adds none. */
  constructor(
    private readonly table: ValueTable,
    private readonly texts: readonly string[],
    private readonly isSearch: boolean,
  ) {}

  altered(): void {
    this.encodesToPart = false
  }

  decode({ codec }: ValuePlan, input: unknown, path: Path): unknown {
    const value = decodeValue(codec, input, path)
    if (this.encodesToPart && !Object.is(value, input)) {
      this.encodesToPart = holds(() => isWrittenAs(codec.encode(value), input))
    }
    return value
  }

  listed(plan: ValuePlan, position: unknown, path: Path): unknown {
    const text = typeof position === 'number' ? this.texts[position] : undefined
    if (text === undefined) throw fault(path, `there is no value ${preview(position)}`)
    if (!plan.immutable) return this.decode(plan, JSON.parse(text), path)
    const fingerprint = this.table.fingerprint(plan.codec, text)
    const found = this.table.find(fingerprint)
    const value = found === undefined ? this.decode(plan, JSON.parse(text), path) : this.reuse(plan, found, text, path)
    if (isObject(value) && !this.isSearch) this.table.add((this.values ??= new ValueList()), fingerprint, value, found)
    return value
  }

  private reuse(plan: ValuePlan, found: object, text: string, path: Path): unknown {
    if (holds(() => toJson(plan.codec.encode(found), null).text === text)) return found
    const value = this.decode(plan, JSON.parse(text), path)
    return holds(() => indistinguishable(found, value)) ? found : value
  }
}
