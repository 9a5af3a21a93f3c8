// What other modules use of Timeline, beyond its public names.
export { boundsOf, clear, of, record, revert } from './edit.js'
export { isHistory, lineOf, type History } from './history.js'
export { FORMAT, holds, isTimeline, open, stepOf, type Drop, type Layout, type StoredStep } from './layout.js'
export { goTo, jump } from './move.js'
export { replayMove, syncStep, type Merge3 } from './ownChange.js'
export { redoCount, undoCount } from './read.js'
export { check, fromParts, isStoredField, toParts, type Parts } from './stored.js'
