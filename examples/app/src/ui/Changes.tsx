// What differs between any two steps. Finding it skips the nodes that they share.
import type { Change } from 'fp-ts-btree/Patch'
import type { Step } from 'fp-ts-btree/Timeline'
import { useMemo } from 'react'
import { adapter, type Cities } from '../cities'
import { changedFields, formatField, type City } from '../city'
import { counted, labelOf, TITLES } from './words'

export interface Pair {
  readonly from: number
  readonly to: number
}

export interface Compared {
  readonly pair: Pair
  readonly before: Cities
  readonly after: Cities
}

const Item = ({ change }: { change: Change<number, City> }) =>
  change._tag === 'Updated' ? (
    <li>
      <b>{change.after.name}</b>
      <div>
        {changedFields(change.before, change.after).map((field) => (
          <p key={field}>
            {TITLES[field]} <del>{formatField(change.before, field)}</del> <ins>{formatField(change.after, field)}</ins>
          </p>
        ))}
      </div>
    </li>
  ) : (
    <li>
      <b>{change.value.name}</b>
      <p>{change._tag === 'Added' ? <ins>Added</ins> : <del className="removed">Removed</del>}</p>
    </li>
  )

type Props = Compared & { readonly steps: readonly Step[]; readonly onChoose: (pair: Pair) => void }

export const Changes = ({ steps, pair, before, after, onChoose }: Props) => {
  const changes = useMemo(
    () =>
      adapter
        .diff(after)(before)
        .toSorted((a, b) => a.key - b.key),
    [before, after],
  )
  const chooser = (end: keyof Pair, title: string) => (
    <>
      <label htmlFor={end}>{title}</label>
      <select id={end} value={pair[end]} onChange={(event) => onChoose({ ...pair, [end]: Number(event.target.value) })}>
        {steps.map((step) => (
          <option key={step.id} value={step.id}>
            {step.id} · {labelOf(step)}
          </option>
        ))}
      </select>
    </>
  )
  return (
    <section className="changes" aria-label="Changes">
      <div className="bar">
        <h2>Changes</h2>
        <span className="count">{counted(changes.length, 'city differs', 'cities differ')}</span>
      </div>
      <div className="pair">
        {chooser('from', 'From')}
        {chooser('to', 'To')}
      </div>
      <ul className="scroll">
        {changes.map((change) => (
          <Item key={change.key} change={change} />
        ))}
      </ul>
      {steps.length === 1 && <p className="empty">Click a city to edit it.</p>}
    </section>
  )
}
