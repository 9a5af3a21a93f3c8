// What other modules use of Timeline, beyond its public names.
export { undoIn, unlessUnchanged, type Change, type UndoMerge } from './change.js'
export { isHistory, newHistory, type History } from './history.js'
export { FORMAT, isTimeline, type StoredStep } from './layout.js'
export { open } from './open.js'
export { newestSteps, toHistory } from './read.js'
export { hasMoved, isEditOf, recorder, withPresent, type Recorder } from './recorder.js'
export { check, fromFields, isStoredField, toParts, type Parts } from './stored.js'
