// Autosave on Chromium's own IndexedDB, in two tabs, over the life of an app.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { after, before, test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { becomes, launch } from './browser.js'

let browser, server, script

before(async () => {
  const entryPoints = [fileURLToPath(new URL('autosave-page.js', import.meta.url))]
  script = (await build({ entryPoints, bundle: true, minify: true, write: false })).outputFiles[0].text
  server = createServer((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<p>Notes'))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  browser = await launch()
})

after(async () => {
  await browser?.close()
  server?.close()
})

/** A function that calls the page's `window.notes`. */
const openTab = async (context) => {
  const page = await context.newPage()
  await page.goto(`http://127.0.0.1:${server.address().port}`)
  await page.addScriptTag({ content: script })
  const call = (method, argument) =>
    page.evaluate(([method, argument]) => window.notes[method](argument), [method, argument])
  await call('flush')
  return call
}

const openTwoTabs = async (t) => {
  const context = await browser.newContext()
  t.after(() => context.close())
  return [await openTab(context), await openTab(context), context]
}

const entriesOf = (count, entryAt) => Array.from({ length: count }, (_, index) => entryAt(index))
const noteOf = (key, title) => [key, `${title} ${key}`.padEnd(250, '.')]

test('a long session in two tabs keeps the database within three times its live data plus 1 MB', async (t) => {
  const [first, second, context] = await openTwoTabs(t)
  const drafts = entriesOf(2000, (key) => noteOf(key, 'draft'))
  await first('put', drafts)
  await first('flush')
  const live = await first('bytes')

  const editsOf = (parity) => entriesOf(1000, (index) => noteOf(2 * index + parity, 'final'))
  const runs = await Promise.all([first('saveEach', editsOf(0)), second('saveEach', editsOf(1))])
  const [longest, largest] = ['longest', 'largest'].map((figure) => Math.max(...runs.map((run) => run[figure])))
  t.diagnostic(`2,000 saves: ${live} bytes live, ${largest} at most; the longest flush took ${Math.round(longest)} ms`)
  assert.ok(largest <= 3 * live + 1_000_000, `${largest} bytes hold ${live}`)

  const nextVisit = await openTab(context)
  const finals = entriesOf(2000, (key) => noteOf(key, 'final')[1])
  assert.deepEqual([await nextVisit('shown'), await nextVisit('problems')], [finals, []])
})

test("a sign-out erases nothing, and a removal empties the other tab and leaves another user's notes", async (t) => {
  const [first, second] = await openTwoTabs(t)
  await first('put', [[1, 'private']])
  await first('signIn', 'second')
  await first('put', [[1, 'of the second user']])
  await first('flush')
  await becomes(() => second('shown'), ['private'])

  assert.equal(await first('remove', 'first'), true)
  await becomes(() => second('shown'), [])
  await second('flush')
  assert.deepEqual([await first('names'), await first('shown')], [['second'], ['of the second user']])
})
