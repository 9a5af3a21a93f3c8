// The edits of one cache entry that have not been undone, oldest first. Any of them can be undone, in any order.
//
// An undo is carried through all the later edits, for two reasons. A value that a later edit wrote must stay, even if
// it equals the undone edit's value. And when a later edit is undone in its turn, it must not bring that value back.
//
// Visiting every later edit would be quadratic, and would keep them all in memory. So two neighbouring runs of edits of
// the same size are replaced by one summary, as in a segment tree, and an undo passes O(log n) runs. A summary does not
// point to its parts: an edit is kept alive only by whoever may still undo it, or undo its neighbour.
import { same } from '../../base/immer/identity.js'
import type { Versions } from '../../base/versions.js'
import { undoIn, type Change, type UndoMerge } from '../../Timeline/private.js'

/** Both merges cost as much as `base` and `theirs` differ. */
export interface LogMerges<S> {
  /** `ours` wins each conflict. */
  readonly undo: UndoMerge<S>
  /** `theirs` wins each conflict. */
  readonly replay: (versions: Versions<S>) => S
}

/** One edit, or the summary of consecutive edits. Its states are without the earlier edits that have been undone. */
export interface Run<S> {
  before: S
  after: S
  /** Differs from `before` wherever the run wrote. It is `after`, unless some value was changed and changed back. */
  witness: S
  /** The number of edits, including those that have been undone since. */
  readonly size: number
  group: Group<S>
  /** The parts of a summary that has to be computed again, because one of its edits has been undone. */
  outdated?: Group<S> | undefined
}

/** Consecutive runs. The log itself is the one group that has no summary. */
export interface Group<S> {
  readonly runs: Array<Run<S>>
  summary?: Run<S>
}

const summarize = <S>({ runs }: Group<S>, merge: UndoMerge<S>): Change<S> & { readonly witness: S } => {
  for (const run of runs) refresh(run, merge)
  const [{ before }, { after }] = [runs[0], runs[runs.length - 1]]
  let witness = after
  for (const state of new Set(runs.flatMap((run) => [run.before, run.witness]))) {
    if (state !== before && state !== after) witness = merge({ base: before, ours: witness, theirs: state })
  }
  return { before, after, witness }
}

const refresh = <S>(run: Run<S>, merge: UndoMerge<S>): void => {
  if (run.outdated !== undefined) Object.assign(run, summarize(run.outdated, merge), { outdated: undefined })
}

/** Undoes `change` in each of the runs. Returns what is left of the change after them. */
const carry = <S>(change: Change<S>, runs: ReadonlyArray<Run<S>>, merge: UndoMerge<S>): Change<S> => {
  const passThrough = (state: S): S => {
    change = { before: same(change.before, change.after) ? state : undoIn(state, change, merge), after: state }
    return change.before
  }
  for (const run of runs) {
    if (same(change.before, change.after)) break
    refresh(run, merge)
    const before = passThrough(run.before)
    if (run.witness !== run.after) passThrough(run.witness)
    const after = passThrough(run.after)
    // Where the run wrote the very value that `before` now has, the old value of `before` becomes the witness.
    const witness = merge({ base: before, ours: run.witness, theirs: run.before })
    Object.assign(run, { before, after, witness: undoIn(witness, change, merge) })
  }
  return change
}

/** Makes a run start at `before`. Unlike carrying every undo through it, this costs only what the run itself changed. */
const restart = <S>(run: Run<S>, before: S, { undo, replay }: LogMerges<S>): void => {
  if (same(before, run.before)) return
  const written = replay({ base: run.before, ours: before, theirs: run.witness })
  const after = run.witness === run.after ? written : replay({ base: run.witness, ours: written, theirs: run.after })
  const overwritten = undoIn(written, { before: run.before, after: run.witness }, undo)
  Object.assign(run, { before, after, witness: undo({ base: before, ours: written, theirs: overwritten }) })
}

/** Passes down to a group's runs the undos that so far have reached only the summaries above them. */
const open = <S>(group: Group<S>, merges: LogMerges<S>): void => {
  const { runs, summary } = group
  if (summary === undefined || summary.outdated !== undefined) return
  open(summary.group, merges)
  let [old, restarted] = [runs[0].before, summary.before]
  for (const run of runs) {
    // Something else, such as a refetch, may have changed the data between two runs.
    const before = same(old, run.before) ? restarted : merges.replay({ base: old, ours: restarted, theirs: run.before })
    old = run.after
    restart(run, before, merges)
    restarted = run.after
  }
  summary.outdated = group
}

/** Takes a run's change out of everything after it, and returns what is left of the change at the end of the log. */
const carryPast = <S>(run: Run<S>, change: Change<S>, isRemoved: boolean, merge: UndoMerge<S>): Change<S> => {
  const { runs, summary } = run.group
  const at = runs.indexOf(run)
  const rest = carry(change, runs.slice(at + 1), merge)
  if (isRemoved) runs.splice(at, 1)
  return summary === undefined ? rest : carryPast(summary, rest, runs.length === 0, merge)
}

/** This many of the newest edits stay out of the summaries, since most edits that fail do so soon. */
const RECENT = 2

/** Adds an edit to the end of the log, with one merge on average. */
export const addEdit = <S>(log: Group<S>, { before, after }: Change<S>, merge: UndoMerge<S>): Run<S> => {
  const { runs } = log
  for (let at = runs.length - RECENT - 2; at >= 0 && runs[at].size <= runs[at + 1].size; at--) {
    const group: Group<S> = { runs: runs.slice(at, at + 2) }
    group.summary = { ...summarize(group, merge), size: group.runs[0].size + group.runs[1].size, group: log }
    for (const run of group.runs) run.group = group
    runs.splice(at, 2, group.summary)
  }
  const edit = { before, after, witness: after, size: 1, group: log }
  runs.push(edit)
  return edit
}

/** Takes an edit out of its log, and returns `state` without it. That takes O(log n) merges on average. */
export const undoEdit = <S>(edit: Run<S>, state: S, merges: LogMerges<S>): S => {
  open(edit.group, merges)
  const rest = carryPast(edit, edit, true, merges.undo)
  return same(rest.before, rest.after) ? state : undoIn(state, rest, merges.undo)
}
