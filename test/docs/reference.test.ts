// What `npm run docs` shows.
import { Application, ReflectionKind } from 'typedoc'
import { beforeAll, expect, test } from 'vitest'
import { entryPoints } from '../support/examples'

let app
let project

beforeAll(async () => {
  // The compiler's errors are the build's to report, and the pages' links have a test of their own.
  app = await Application.bootstrapWithPlugins({ skipErrorChecking: true, projectDocuments: [], readme: 'none' })
  project = await app.convert()
})

const functionOf = (module, name) =>
  project.getChildByName(module).children.find((child) => child.name === name && child.kindOf(ReflectionKind.Function))

test.each(entryPoints)('every function of %s is listed as a function, with a signature and a comment', async (name) => {
  const exported = Object.entries(await import(/* @vite-ignore */ `fp-ts-btree/${name}`))
  const functions = exported.filter(([, value]) => typeof value === 'function').map(([key]) => key)
  const isShown = (shown) => shown?.signatures?.length > 0 && (shown.hasComment() || shown.signatures[0].hasComment())
  expect(functions.length).toBeGreaterThan(0)
  expect(functions.filter((key) => !isShown(functionOf(name, key)))).toEqual([])
})

/** What the last call of a curried function returns, for each overload. */
const resultsOf = (signature) => signature.type.declaration?.signatures?.flatMap(resultsOf) ?? [signature.type]

test('no function returns a private alias in place of its next call', () => {
  const isPrivate = (type) =>
    type.type === 'reference' && type.package === 'fp-ts-btree' && !type.refersToTypeParameter && !type.reflection
  const hidden = project
    .getReflectionsByKind(ReflectionKind.Function)
    .flatMap((shown) => shown.signatures.flatMap(resultsOf).filter(isPrivate))
  // `Halves` is the pair that a partition returns. `Unchecked` wraps the results of `merge`'s three call forms, which
  // are written out as its arguments.
  expect(hidden.map(({ name }) => name).filter((name) => name !== 'Halves' && name !== 'Unchecked')).toEqual([])
  expect(String(functionOf('BTree', 'takeLeft').signatures[0].parameters[0].type)).toBe('number')
})

test('the commonest categories come first, and types last', () => {
  const categoriesOf = (name) => project.getChildByName(name).categories.map(({ title }) => title)
  expect(categoriesOf('BTree').slice(0, 3)).toEqual(['build', 'query', 'edit'])
  expect(categoriesOf('Redux').slice(0, 2)).toEqual(['entities', 'undo'])
  for (const name of entryPoints) {
    const categories = categoriesOf(name)
    if (categories.includes('model')) expect([name, categories.at(-1)]).toEqual([name, 'model'])
  }
})

test('the doc comments give no warning', () => {
  app.validate(project)
  expect(app.logger.hasWarnings()).toBe(false)
})
