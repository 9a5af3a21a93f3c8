// A Store on Chromium's own IndexedDB, with a real quota, and without Web Locks, and beside tabs that run a release.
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

const RELEASES = ['9f669f9', '6904447']
const QUOTA = 3_000_000

const root = fileURLToPath(new URL('../../..', import.meta.url))
const has = (release) => spawnSync('git', ['cat-file', '-e', `${release}^{commit}`], { cwd: root }).status === 0
const needs = (release) => ({ skip: !has(release) && `this clone lacks ${release}` })

const releasedSource = (release) => {
  const folder = join(root, '.cache', `source-${release}`)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  execFileSync('tar', ['-x', '-C', folder], {
    input: execFileSync('git', ['archive', release, 'src'], { cwd: root, maxBuffer: 2 ** 26 }),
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
  scripts = { today: await bundle(join(root, 'src')) }
  for (const release of RELEASES.filter(has)) scripts[release] = await bundle(releasedSource(release))
  server = createServer((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<p>Notes'))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  origin = `http://127.0.0.1:${server.address().port}`
  browser = await launch()
})

after(async () => {
  await browser?.close()
  server?.close()
})

/** Returns a function that calls one of the page's `notes`. */
const openTabAt = async (context, url, version) => {
  const page = await context.newPage()
  await page.goto(url)
  await page.addScriptTag({ content: scripts[version] })
  const call = (name, argument) => page.evaluate(([name, argument]) => window.notes[name](argument), [name, argument])
  return Object.assign(call, { close: () => page.close() })
}

/** A profile of its own, whose site has a quota. */
const openSite = async (quotaSize = QUOTA) => {
  const context = await browser.newContext()
  const first = await context.newPage()
  await first.goto(origin)
  const devTools = await context.newCDPSession(first)
  await devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize })
  return {
    openTab: (version) => openTabAt(context, origin, version),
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

for (const release of RELEASES)
  test(`a tab that runs ${release} writes again what that gc took`, needs(release), async () => {
    const site = await openSite()
    const [released, today] = [await site.openTab(release), await site.openTab('today')]
    await released('write', 200)
    assert.equal(await released('save'), 'Right')

    await fillQuota(today)
    assert.ok((await today('gc')) > 0)

    await released('edit', 7)
    await becomes(() => released('save'), 'Right')
    assert.deepEqual([await today('stored'), await released('problems')], [await released('held'), []])
  })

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

for (const version of ['today', RELEASES[1]]) {
  test(
    `a tab that runs ${version} goes on saving during a long gc`,
    version === 'today' ? {} : needs(version),
    async (t) => {
      const site = await openSite(1e9)
      const [collector, saver] = [await site.openTab('today'), await site.openTab(version)]
      await collector('litter', 8)
      await saver('startSaving')
      const removed = await collector('gc')
      const { saves, failures, longestWait } = await saver('stopSaving')
      t.diagnostic(`${removed} parts removed, and ${saves} saves, of which the longest took ${longestWait} ms`)
      assert.ok(removed > 7000 && saves > removed / 500)
      assert.deepEqual([failures, await collector('problems')], [[], []])
      const edited = (await collector('stored')).filter((text) => text === 'edited')
      assert.equal(edited.length, saves)
    },
  )
}

/** Two tabs of a site on plain HTTP. The browser's own routing answers, so no request leaves it. */
const openInsecureTabs = async () => {
  const context = await browser.newContext()
  await context.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '<p>Notes' }))
  const open = () => openTabAt(context, 'http://intranet.test/', 'today')
  const tabs = [await open(), await open()]
  assert.equal(await tabs[0]('hasWebLocks'), false)
  return tabs
}

test('without Web Locks, two busy tabs store all their 200 transactions', async () => {
  const tabs = await openInsecureTabs()
  assert.equal(Math.max(...(await Promise.all(tabs.map((tab) => tab('count', 100))))), 200)
})

test('without Web Locks, a tab that closes in mid-save releases the lock', async () => {
  const [closing, other] = await openInsecureTabs()
  await closing('hang')
  const counted = other('count', 1)
  await closing.close()
  assert.equal(await counted, 1)
})
