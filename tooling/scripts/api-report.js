// Compares the built declarations of each entry point with its report in tooling/api/. --write rewrites the reports.
import { mkdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'

const write = process.argv.includes('--write')
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const entries = Object.entries(exports)
  .filter(([, target]) => target.import)
  .map(([path, target]) => ({ name: path.slice(2) || 'index', types: resolve(target.import.replace(/js$/, 'd.ts')) }))

const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: 'ES2023',
  module: 'ESNext',
  moduleResolution: 'bundler',
  types: [],
}
const ignored = { default: { logLevel: 'none', addToApiReportFile: false } }

const configOf = ({ name, types }) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      // A type that a signature names is part of the promise, exported or not.
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: name,
        reportFolder: resolve('tooling/api'),
        reportTempFolder: resolve('.cache/api'),
      },
      messages: { extractorMessageReporting: ignored, tsdocMessageReporting: ignored },
    },
  })

// The root only gathers the others, and test/package.test.ts checks that it does.
const modules = entries.filter(({ name }) => name !== 'index')

mkdirSync('tooling/api', { recursive: true })
const compilerState = CompilerState.create(configOf(modules[0]), {
  additionalEntryPoints: modules.map(({ types }) => types),
})
const changed = modules.filter((entry) => {
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error')
  const result = Extractor.invoke(configOf(entry), { compilerState, localBuild: write, messageCallback })
  return result.errorCount > 0 || (result.apiReportChanged && !write)
})

if (changed.length > 0) {
  console.error(`The public API of ${changed.map(({ name }) => name).join(', ')} differs from its report.
Compare tooling/api/ with .cache/api/. If no program can break by the change, record it with \`npm run api\`.`)
  process.exitCode = 1
}
