// A Store on Chromium's own IndexedDB, with a real quota, and beside a tab that still runs the first release.
import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { after, before, test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { becomes, launch } from './browser.js'

const RELEASE = '9f669f9'
const QUOTA = 3_000_000

const root = fileURLToPath(new URL('../../..', import.meta.url))
const hasRelease = spawnSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`], { cwd: root }).status === 0

const releasedSource = () => {
  const folder = join(root, '.cache', RELEASE)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  execFileSync('tar', ['-x', '-C', folder], {
    input: execFileSync('git', ['archive', RELEASE, 'src'], { cwd: root, maxBuffer: 2 ** 26 }),
  })
  return join(folder, 'src')
}

const bundle = async (source) => {
  const entryPoints = [fileURLToPath(new URL('store-page.js', import.meta.url))]
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false, alias: { 'fp-ts-btree': source } })
  return outputFiles[0].text
}

let browser, server, origin, scripts

before(async () => {
  scripts = { today: await bundle(join(root, 'src')), released: hasRelease && (await bundle(releasedSource())) }
  server = createServer((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<p>Notes'))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  origin = `http://127.0.0.1:${server.address().port}`
  browser = await launch()
})

after(async () => {
  await browser?.close()
  server?.close()
})

/** A profile of its own, whose site has the small quota. */
const openSite = async () => {
  const context = await browser.newContext()
  const first = await context.newPage()
  await first.goto(origin)
  const devTools = await context.newCDPSession(first)
  await devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: QUOTA })
  const openTab = async (version) => {
    const page = await context.newPage()
    await page.goto(origin)
    await page.addScriptTag({ content: scripts[version] })
    return (name, argument) => page.evaluate(([name, argument]) => window.notes[name](argument), [name, argument])
  }
  return {
    openTab,
    clearData: () => devTools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' }),
  }
}

/** Saves ever smaller states, until not even an empty one fits. */
const fillQuota = async (tab) => {
  for (const count of [200, 20, 1]) {
    let outcome = 'Right'
    for (let round = 0; round < 500 && outcome === 'Right'; round++) {
      await tab('write', count)
      outcome = await tab('save')
    }
    assert.equal(outcome, 'Database: QuotaExceededError')
  }
}

test('gc frees room on a full quota, and saving goes on', async () => {
  const tab = await (await openSite()).openTab('today')
  await fillQuota(tab)
  const stored = await tab('stored')
  assert.ok((await tab('gc')) > 0)
  assert.deepEqual(await tab('stored'), stored)

  await tab('write', 200)
  await becomes(() => tab('save'), 'Right')
  assert.deepEqual([await tab('stored'), await tab('problems')], [await tab('held'), []])
})

test(
  'a released tab writes again what that gc took',
  { skip: !hasRelease && `this clone lacks ${RELEASE}` },
  async () => {
    const site = await openSite()
    const [released, today] = [await site.openTab('released'), await site.openTab('today')]
    await released('write', 200)
    assert.equal(await released('save'), 'Right')

    await fillQuota(today)
    assert.ok((await today('gc')) > 0)

    await released('edit', 7)
    await becomes(() => released('save'), 'Right')
    assert.deepEqual([await today('stored'), await released('problems')], [await released('held'), []])
  },
)

test('a save after the browser has cleared the site and closed its connection writes the whole state', async () => {
  const site = await openSite()
  const tab = await site.openTab('today')
  await tab('write', 200)
  assert.equal(await tab('save'), 'Right')

  await site.clearData()
  await tab('edit', 7)
  await becomes(() => tab('save'), 'Right')
  assert.deepEqual(await (await site.openTab('today'))('stored'), await tab('held'))
})
