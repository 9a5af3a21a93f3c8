/**
 * Undo and redo for any state. A timeline is plain data. An edit after an undo starts a new branch, so the undone steps
 * are not lost.
 *
 * @module
 */
export type { Drop, Group, Timeline } from './layout.js'
export type { CommitOptions, Options } from './edit.js'
export type { Merge3 } from './ownChange.js'
export type { Step } from './read.js'
export { amend, clear, commit, modify, of, revert } from './edit.js'
export { Functor, map, URI } from './map.js'
export { goTo, jump, redo, undo } from './move.js'
export { branches, canRedo, canRevert, canUndo, currentId, redoCount, stateAt, steps, undoCount } from './read.js'
