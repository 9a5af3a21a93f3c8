// Makes a user's project: the packed package, and one suite that runs on any engine. The suite is jobs.js and the example
// of every public function, so a new function is tested here as soon as it is documented.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { build } from 'esbuild'
import { examples } from '../../test/support/examples'
import { pack } from '../../test/support/pack'

/** Inside tooling/engines/, so that every other package comes from one of the two lock files. */
export const project = resolve('tooling/engines/.cache/project')

export const write = (file, text) => writeFileSync(join(project, file), text)

/** Left out are the few that need Vitest, whose like is in jest/, or `Intl`, which Hermes's command line lacks. */
export const portable = examples.filter(({ place, code }) => place.startsWith('src/') && !/'vitest'|Intl\./.test(code))

const IMPORT = /^import .*$/gm

const asFunction = (code) =>
  `${code.match(IMPORT).join('\n')}\nexport default async () => {${code.replace(IMPORT, '')}}`

const leavePackagesOut = {
  name: 'leave packages out',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) =>
      kind === 'entry-point' ? null : { path: path.replace(/^fp-ts\/(\w+)$/, 'fp-ts/lib/$1.js'), external: true },
    ),
}

export const makeProject = async () => {
  rmSync(join(project, '..'), { recursive: true, force: true })
  const installed = join(project, 'node_modules/fp-ts-btree')
  for (const folder of [installed, join(project, 'suite')]) mkdirSync(folder, { recursive: true })
  execFileSync('tar', ['-xzf', pack(join(project, '../packed')), '-C', installed, '--strip-components=1'])
  write('package.json', '{ "name": "app" }')
  for (const name of ['hermes', 'jest', 'report.mjs'])
    cpSync(`tooling/engines/${name}`, join(project, name), { recursive: true })

  cpSync('tooling/engines/jobs.js', join(project, 'suite/jobs.js'))
  portable.forEach(({ code }, n) => write(`suite/${n}.ts`, asFunction(code)))
  const imports = portable.map((_, n) => `import example${n} from './${n}'`)
  const fields = portable.map(({ place }, n) => `'${place}': example${n}`)
  write(
    'suite/index.js',
    `import { jobs } from './jobs'\n${imports.join('\n')}\nexport const suite = { ...jobs, ${fields} }`,
  )
  const options = {
    entryPoints: [join(project, 'suite/index.js')],
    bundle: true,
    platform: 'node',
    plugins: [leavePackagesOut],
  }
  await build({ ...options, format: 'esm', outfile: join(project, 'suite.mjs') })
  await build({ ...options, format: 'cjs', outfile: join(project, 'suite.cjs') })
}
