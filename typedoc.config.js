import { readFileSync } from 'node:fs'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))

export default {
  entryPoints: Object.entries(exports)
    .filter(([path, target]) => target.import && path !== '.')
    .map(([, target]) => target.import.replace('./dist/esm', 'src').replace(/js$/, 'ts')),
  out: 'docs/reference',
  projectDocuments: ['docs/*.md'],
  disableSources: true,
  navigation: { includeCategories: true },
  plugin: ['./tooling/typedoc/signatures.js'],
  categorizeByGroup: false,
  // What a new user needs comes first. '*' stands for every category that is not named.
  categoryOrder: [
    ...['build', 'constructors', 'entities', 'collections', 'states', 'query', 'edit', 'editing', 'undo', 'moving'],
    ...['read out', 'read', 'reading', 'diff', 'comparing', 'summaries', 'contents', 'autosave', 'bound'],
    ...['neighbours', 'position', 'slice', 'bulk edit', 'map and filter', 'transform', 'fold', 'combine'],
    ...['*', 'effects', 'instances', 'model'],
  ],
  // Signatures name helper types that are not exported, so that they can change.
  validation: { notExported: false, invalidLink: true },
  treatWarningsAsErrors: true,
}
