import type { EntityConflict } from 'fp-ts-btree/Redux'
import type { Step } from 'fp-ts-btree/Timeline'
import * as O from 'fp-ts/Option'
import { FIELDS, formatField, type City } from '../city'
import { Dialog } from './Dialog'

interface Props {
  readonly step: Step
  readonly conflicts: readonly EntityConflict<City, number>[]
  readonly onClose: () => void
}

const describe = O.match(
  () => 'Removed',
  (city: City) => FIELDS.map((field) => formatField(city, field)).join(' · '),
)

export const Conflicts = ({ step, conflicts, onClose }: Props) => (
  <Dialog title={`Step ${step.id} cannot be reverted`} onClose={onClose}>
    <p>A later step changed the same city. Revert that one first. Nothing has been changed.</p>
    {conflicts.map(({ key, base, ours, theirs }) => (
      <dl key={key}>
        <dt>Before step {step.id}</dt>
        <dd>{describe(theirs)}</dd>
        <dt>After it</dt>
        <dd>{describe(base)}</dd>
        <dt>Now</dt>
        <dd>{describe(ours)}</dd>
      </dl>
    ))}
    <div className="buttons">
      <button className="primary" onClick={onClose}>
        Close
      </button>
    </div>
  </Dialog>
)
