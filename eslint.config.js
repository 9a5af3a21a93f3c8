import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

const forbid = (regex, message) => ({ regex, message })
const fpTsValues = {
  ...forbid('^fp-ts(/|$)', 'Import only types from fp-ts: its subpaths do not load in Node ESM.'),
  allowTypeImports: true,
}
const toolkitValues = {
  ...forbid('^@reduxjs/toolkit', 'Import values from Redux/toolkit.ts, which says when the version is too old.'),
  allowTypeImports: true,
}
const nodeModules = forbid('^node:', 'The library must run in browsers.')

// The modules of src/, from the ground floor up. Each may import from its own floor and from those below it.
const floors = [
  ['base'],
  ['core'],
  ['internal'],
  ['Order', 'BTree', 'BTreeSet', 'BTreeMultiMap', 'BTreeSeq', 'NonEmptyBTree', 'Cursor'],
  ['View', 'Measure', 'Patch', 'Timeline'],
  ['entityTable'],
  ['Shape', 'Debug', 'Arbitrary'],
  ['saving'],
  ['Codec', 'Store'],
  ['Redux'],
]

// These never import the core. They use the collections, and the doors in internal/.
const outsiders = ['Timeline', 'entityTable', 'Shape', 'saving', 'Codec', 'Store', 'Redux']
const doors = [
  'types',
  'anyCollection',
  'entryLists',
  'equalValues',
  'greatest',
  'keyOrder',
  'keySearch',
  'positions',
  'storedNodes',
]

const local = (path, message) => ({ ...forbid(`^(\\.\\.?/)+(${path})(/|\\.js$)`, message), caseSensitive: true })

const pastTheDoors = local(
  `core|internal/(?!(${doors.join('|')})\\.js).*`,
  `Use the collections, or one of the doors in internal/: ${doors.join(', ')}.`,
)

// base, core and internal are folders of helpers. Every other module is entered through at most two files.
const modules = floors.slice(3).flat()

const innerFiles = (name) => ({
  ...forbid(
    `^(\\.\\.?/)+(${modules.filter((other) => other !== name).join('|')})/(?!(index|private)\\.js$)`,
    'Import another module through its index.ts or its private.ts.',
  ),
  caseSensitive: true,
})

const importsOf = (name, files, more) => {
  const above = floors.slice(floors.findIndex((floor) => floor.includes(name)) + 1).flat()
  const patterns = [fpTsValues, nodeModules, innerFiles(name), ...more]
  if (above.length > 0) patterns.push(local(above.join('|'), `Imports point down, and this is above ${name}.`))
  if (outsiders.includes(name)) patterns.push(pastTheDoors)
  return { files, rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } }
}

export default defineConfig(
  { ignores: ['**/dist/', '**/.cache/', 'docs/reference/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['tooling/engines/jest/*'], languageOptions: { globals: globals.jest } },
  { files: ['src/**/*.ts'], rules: { '@typescript-eslint/consistent-type-imports': 'error' } },
  // A module that has no floor yet is held to the top floor's rules.
  importsOf('Redux', ['src/**/*.ts'], [toolkitValues]),
  floors.flat().map((name) => importsOf(name, [`src/${name}.ts`, `src/${name}/**/*.ts`], [toolkitValues])),
  importsOf('Redux', ['src/Redux/toolkit.ts'], []),
)
