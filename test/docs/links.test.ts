// Links are followed among the files that npm packs, since a user who installed the package has no others.
import { execSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix } from 'node:path'
import GithubSlugger from 'github-slugger'
import { beforeAll, expect, test } from 'vitest'
import { pages } from '../support/examples'

let packed

beforeAll(() => {
  // A copy without scripts, so that `prepare` does not rebuild dist/ under other tests.
  const folder = mkdtempSync(join(tmpdir(), 'docs-'))
  try {
    for (const name of ['README.md', 'LICENSE', 'docs']) cpSync(name, join(folder, name), { recursive: true })
    const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
    const [{ files }] = JSON.parse(execSync('npm pack --dry-run --json', { cwd: folder, encoding: 'utf8' }))
    packed = new Set(files.map(({ path }) => path))
  } finally {
    rmSync(folder, { recursive: true })
  }
})

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '')

const anchorsOf = (page) => {
  const slugger = new GithubSlugger()
  return [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) => slugger.slug(heading.trim()))
}

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => {
    const [path, anchor] = link.split('#')
    return { link, anchor, target: path === '' ? page : posix.join(posix.dirname(page), path) }
  })

test('every page is in the packed package', () => {
  expect(pages.filter((page) => !packed.has(page))).toEqual([])
})

test.each(pages)('every link in %s leads to a packed file, and to a heading of it', (page) => {
  const resolves = ({ target, anchor }) =>
    packed.has(target) && (anchor === undefined || anchorsOf(target).includes(anchor))
  expect(linksOf(page).flatMap((link) => (resolves(link) ? [] : [link.link]))).toEqual([])
})

test('the README links to every page', () => {
  const listed = ['README.md', ...linksOf('README.md').map(({ target }) => target)]
  expect(pages.filter((page) => !listed.includes(page))).toEqual([])
})
