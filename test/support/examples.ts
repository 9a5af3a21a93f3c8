// Finds the examples in doc comments and in the manual, and makes a program of each.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
export const entryPoints = Object.keys(exports)
  .map((path) => path.slice(2))
  .filter((name) => /^\w+$/.test(name))

/** What a doc comment's example may use without importing it. */
const inScope = {
  assert: `import assert from 'node:assert'`,
  pipe: `import { pipe } from 'fp-ts/function'`,
  flow: `import { flow } from 'fp-ts/function'`,
  ...Object.fromEntries(
    Object.entries({
      O: 'fp-ts/Option',
      E: 'fp-ts/Either',
      N: 'fp-ts/number',
      S: 'fp-ts/string',
      t: 'io-ts',
      fc: 'fast-check',
      BT: 'fp-ts-btree/BTree',
      ...Object.fromEntries(entryPoints.map((name) => [name, `fp-ts-btree/${name}`])),
    }).map(([name, from]) => [name, `import * as ${name} from '${from}'`]),
  ),
}

const withImports = (example) => {
  const own = example.match(/^import .*$/gm) ?? []
  const uses = (text, name) => new RegExp(`(?<![\\w/-]|\\w\\.)${name}\\b`).test(text)
  const body = example.replace(/^import .*$/gm, '')
  const needed = Object.keys(inScope).filter((name) => uses(body, name) && !uses(own.join('\n'), name))
  return [...needed.map((name) => inScope[name]), ...own, `{${body}\n}`].join('\n')
}

const filesIn = (folder, extension) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(extension) && !file.startsWith('reference'))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)

const found = (file, pattern, make) => {
  const text = readFileSync(file, 'utf8').replaceAll('\r\n', '\n')
  return [...text.matchAll(pattern)].map((match) => ({
    place: `${file}:${text.slice(0, match.index).split('\n').length}`,
    ...make(match),
  }))
}

export const pages = ['README.md', ...filesIn('docs', '.md')]

const asFileName = (place) => place.replace(/\W/g, '_')

const examplesInComments = (file) =>
  found(file, /\* @example\n([^]*?)(?=^ *\* @\w|^ *\*\/)/gm, ([, lines]) => ({
    extension: 'ts',
    code: withImports(`\n${lines.replace(/^ *\* ?/gm, '')}`),
  })).map((example) => ({ ...example, file: `${asFileName(example.place)}.ts` }))

/**
 * A block that imports nothing continues the block above it. A block whose first line is a comment such as
 * `// store.ts` gets that file name, so that the page's other blocks can import it.
 */
const examplesInPage = (page) => {
  const programs = []
  for (const block of found(page, /^```(tsx?)\n([^]*?)^```/gm, ([, extension, code]) => ({ extension, code }))) {
    const name = block.code.match(/^\/\/ (\w+\.tsx?)\n/)?.[1]
    if (name === undefined && !/^import /m.test(block.code)) programs.at(-1).code += `\n${block.code}`
    else programs.push({ ...block, name: name ?? `${asFileName(block.place)}.${block.extension}` })
  }
  return programs.map(({ name, code, ...rest }) => ({
    ...rest,
    file: `${basename(page, '.md')}/${name}`,
    code: `${code}\nexport {}\n`,
  }))
}

/** Each is `{ place, extension, file, code }`. */
export const examples = [...filesIn('src', '.ts').flatMap(examplesInComments), ...pages.flatMap(examplesInPage)]

/** With no `paths`, the package's name resolves through its `exports` to the built declarations, as a user's would. */
export const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'ES2022',
  lib: ['ES2023', 'DOM', 'DOM.Iterable'],
  module: 'ESNext',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  types: ['node'],
}

/** Fills a folder with examples, and a tsconfig.json for them. */
export const writeExamples = (folder, chosen = examples) => {
  rmSync(folder, { recursive: true, force: true })
  for (const { file, code } of chosen) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), code)
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
}

/** These need a browser's globals, so test/docs/react.test.ts runs them. */
export const needsBrowser = ({ place }) => place.startsWith('docs/react.md')
