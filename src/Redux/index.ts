/**
 * For Redux Toolkit: a sorted entity adapter whose edits cost O(log n), undo on a `Timeline`, and autosave.
 *
 * @module
 */
export type { BTree, BTreeSet } from '../internal/types.js'
export type { EntityTable, Index, IndexKey, TreeAdapterOptions, TreeState } from './adapter/model.js'
export type { Row } from '../entityTable/index.js'
export type { TreeAdapter } from './adapter/adapter.js'
export type { Edit, TreeEdits } from './adapter/edits.js'
export type { EntityConflict, FieldConflict, MergeConflict } from './adapter/merge.js'
export type { Query } from './adapter/query.js'
export type { TreeSelectors } from './adapter/selectors.js'
export { createTreeAdapter } from './adapter/adapter.js'

export type { FilterFunction, GroupByFunction } from './undo/filters.js'
export type { History } from '../Timeline/private.js'
export type { UndoableOptions, UndoableReducer } from './undo/undoable.js'
export { ActionCreators, ActionTypes } from './undo/actions.js'
export { combineFilters, excludeAction, groupByActionTypes, includeAction } from './undo/filters.js'
export { newHistory, toHistory } from '../Timeline/private.js'
export { undoable } from './undo/undoable.js'

export type { Autosave, AutosaveError, AutosaveOptions, AutosaveStatus, DroppedAction } from './autosave/types.js'
export { autosave } from './autosave/autosave.js'

export type { EditThunk, QueryApi, QueryArgs } from './query/editQueryData.js'
export { editQueryData } from './query/editQueryData.js'

export type { DeepReadonly } from './undraft.js'
export { devChecks } from './devChecks.js'
export { devTools } from './devTools.js'
export { undraft } from './undraft.js'
