// Finds the examples in doc comments and in the manual, and makes a program of each.
import { readdirSync, readFileSync } from 'node:fs'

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

/** Each is `{ place, extension, code }`. */
export const examples = [
  ...filesIn('src', '.ts').flatMap((file) =>
    found(file, /\* @example\n([^]*?)(?=^ *\* @\w|^ *\*\/)/gm, ([, lines]) => ({
      extension: 'ts',
      code: withImports(`\n${lines.replace(/^ *\* ?/gm, '')}`),
    })),
  ),
  ...pages.flatMap((file) =>
    found(file, /^```(tsx?)\n([^]*?)^```/gm, ([, extension, code]) => ({ extension, code: `${code}\nexport {}\n` })),
  ),
]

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
