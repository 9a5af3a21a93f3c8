// Runs an operation on the library and on the model, and demands the same of both.
import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import * as BT from 'fp-ts-btree/BTree'
import * as Patch from 'fp-ts-btree/Patch'
import { validate } from '../../src/core/node/validate.js'
import { contents } from '../../test/support/trees.js'
import { callbacksOf } from './arguments.js'
import * as Model from './model.js'
import { builds, operations } from './operations.js'

export const Library = { ...BT, Patch }

/** A tree, and the sorted array that it should be. */
export const versionOf = (tree) => ({ tree, model: new Model.Sorted(contents(tree)) })

const isPlain = (value) => typeof value === 'object' && value !== null && !(value instanceof Date)

/** Deep equality, but a Date must be the very same one, and where a model is expected `onTree` decides. */
const matches = (actual, expected, onTree) => {
  if (Object.is(actual, expected)) return true
  if (expected instanceof Model.Sorted) return onTree(actual, expected)
  if (!isPlain(actual) || !isPlain(expected) || Array.isArray(actual) !== Array.isArray(expected)) return false
  if (Array.isArray(expected)) {
    return actual.length === expected.length && expected.every((item, i) => matches(actual[i], item, onTree))
  }
  const fields = Object.keys(expected)
  return (
    Object.keys(actual).length === fields.length &&
    fields.every((field) => field in actual && matches(actual[field], expected[field], onTree))
  )
}

const assertMatches = (what, actual, expected, onTree) => {
  if (matches(actual, expected, onTree)) return
  const show = (value) => inspect(value, { depth: 5, breakLength: Infinity })
  assert.fail(`${what}: expected ${show(expected)}\nbut got ${show(actual)}`)
}

/** The tree is valid, and has just the model's entries. */
export const assertHolds = (O, { tree, model }, what = 'the tree') => {
  assert.deepEqual(validate(O, tree), [], `${what} is not valid`)
  assertMatches(what, contents(tree), model.entries)
}

/** Demands that a result is as the model's, and gives the trees in it as versions. */
export const assertAgrees = (O, actual, expected, what = 'the result') => {
  const versions = []
  assertMatches(what, actual, expected, (tree, model) => versions.push({ tree, model }) > 0)
  for (const version of versions) assertHolds(O, version, what)
  return versions
}

const sameEntries = (a, b) =>
  a.size === b.size && a.entries.every(([k, v], i) => Object.is(k, b.entries[i][0]) && Object.is(v, b.entries[i][1]))

/** What an operation gives, and the calls that it makes to its callbacks. */
export const perform = (T, name, O, t, other, args, onCall) => {
  const { calls, ...callbacks } = callbacksOf(args, onCall)
  return { result: operations[name](T, O, t, { ...args, ...callbacks, other }), calls }
}

const onLibrary = (...call) => perform(Library, ...call)

/**
 * Checks one operation: its result, its callbacks' calls, that its trees are valid and keep their widths, and that the
 * very same tree comes back where nothing changed. Gives the versions that it made.
 */
export const check = (name, O, first, second, args, run = onLibrary) => {
  const expected = perform(Model, name, O, first.model, second?.model, args)
  const actual = run(name, O, first.tree, second?.tree, args)
  const versions = assertAgrees(O, actual, expected, name)
  for (const { tree, model } of name in builds ? [] : versions) {
    assert(tree === first.tree || !sameEntries(model, first.model), `${name} changed nothing, yet gave a new tree`)
    const widths = ({ leafWidth, branchWidth }) => `${leafWidth} ${branchWidth}`
    if (first.tree.size > 0) assert.equal(widths(tree), widths(first.tree), `${name} changed the widths`)
  }
  return versions
}
