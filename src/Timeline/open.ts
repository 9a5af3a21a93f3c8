// The boundary between the public type of a timeline and its layout.
import { fromHistory, isHistory, type History } from './history.js'
import { FORMAT, isTimeline, type Layout, type Timeline } from './layout.js'

/** Also accepts a history of redux-undo, which redux-persist puts into a store without calling the reducer. */
export const open = <S>(timeline: Timeline<S> | History<S>): Layout<S> => {
  const layout = isHistory<S>(timeline) ? fromHistory(timeline) : (timeline as Layout<S>)
  if (!isTimeline(layout)) throw new TypeError('Expected a Timeline. Make one with Timeline.of(state).')
  if (layout.format !== FORMAT) {
    throw new TypeError(`This Timeline has format ${layout.format}, and this release reads format ${FORMAT}.`)
  }
  return layout
}
