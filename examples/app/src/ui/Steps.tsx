// The timeline, newest step first.
import { ActionCreators, type EntityConflict } from 'fp-ts-btree/Redux'
import * as Timeline from 'fp-ts-btree/Timeline'
import * as E from 'fp-ts/Either'
import { useState } from 'react'
import { useDispatch } from 'react-redux'
import { adapter } from '../cities'
import type { City } from '../city'
import { noticed, useAppSelector } from '../store'
import { Conflicts } from './Conflicts'
import { lanesOf } from './lanes'
import { counted, labelOf } from './words'

const ROW_HEIGHT = 30
const LANE_WIDTH = 16

const Graph = ({ steps }: { steps: readonly Timeline.Step[] }) => {
  const lanes = lanesOf(steps)
  const points = new Map(
    steps.map(({ id }, at) => [
      id,
      { x: (lanes.get(id)! + 1) * LANE_WIDTH, y: (steps.length - at - 0.5) * ROW_HEIGHT },
    ]),
  )
  return (
    <svg aria-hidden width={(Math.max(...lanes.values()) + 1.7) * LANE_WIDTH} height={steps.length * ROW_HEIGHT}>
      {steps.map(({ id, parent, place }) => {
        if (parent === null) return null
        const [from, to] = [points.get(id)!, points.get(parent)!]
        const bend = to.y - ROW_HEIGHT / 2
        const path = `M${from.x} ${from.y} V${to.y - ROW_HEIGHT} C${from.x} ${bend} ${to.x} ${bend} ${to.x} ${to.y}`
        return <path key={id} className={place} d={path} />
      })}
      {steps.map(({ id, place }) => (
        <circle
          key={id}
          className={place}
          cx={points.get(id)!.x}
          cy={points.get(id)!.y}
          r={place === 'present' ? 6 : 4}
        />
      ))}
    </svg>
  )
}

export const Steps = ({ steps }: { steps: readonly Timeline.Step[] }) => {
  const dispatch = useDispatch()
  const history = useAppSelector((state) => state.history)
  const [refused, setRefused] = useState<{ step: Timeline.Step; conflicts: readonly EntityConflict<City, number>[] }>()

  // The action would change nothing on a conflict, and not say why. So the revert is tried here first.
  const revert = (step: Timeline.Step) => {
    const tried = Timeline.revert(adapter.merge3)(step.id)(history)
    if (E.isLeft(tried)) setRefused({ step, conflicts: tried.left.filter((each) => each._tag === 'EntityConflict') })
    else if (tried.right === history) dispatch(noticed(`Step ${step.id} has been taken back already.`))
    else dispatch(ActionCreators.revert(step.id, `Revert “${labelOf(step)}”`))
  }

  return (
    <section className="steps" aria-label="History">
      <div className="bar">
        <h2>History</h2>
        <span className="count">
          {counted(steps.length, 'step', 'steps')}, {counted(Timeline.branches(history).length, 'branch', 'branches')}
        </span>
      </div>
      <div className="scroll">
        <Graph steps={steps} />
        <ol>
          {steps.toReversed().map((step) => (
            <li key={step.id} className={step.place} style={{ height: ROW_HEIGHT }}>
              <button
                className="go"
                title="Go to this step"
                aria-current={step.place === 'present' && 'step'}
                onClick={() => dispatch(ActionCreators.goTo(step.id))}
              >
                <b>{step.id}</b> {labelOf(step)}
              </button>
              {Timeline.canRevert(step.id)(history) && (
                <button
                  className="revert"
                  title="Revert this step, and keep the later ones"
                  aria-label={`Revert step ${step.id}`}
                  onClick={() => revert(step)}
                >
                  Revert
                </button>
              )}
            </li>
          ))}
        </ol>
      </div>
      {refused && <Conflicts {...refused} onClose={() => setRefused(undefined)} />}
    </section>
  )
}
