// @vitest-environment happy-dom
// Runs the app of docs/react.md, as a user would.
import 'fake-indexeddb/auto'
import { resolve } from 'node:path'
import { expect, test, vi } from 'vitest'
import { examples, needsBrowser, writeExamples } from '../support/examples'

const folder = resolve('.cache/browser-examples')
const files = examples.filter(needsBrowser)

const textOf = (selector) => document.querySelector(selector)?.textContent
const click = (label) => [...document.querySelectorAll('button')].find((one) => one.textContent === label).click()
const checkboxes = () => [...document.querySelectorAll('input')]
const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 10 })
const asksBeforeClosing = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }))

const visit = async () => {
  vi.resetModules()
  document.body.innerHTML = '<div id="root"></div>'
  await import(`${folder}/react/main.tsx`)
  await eventually(() => textOf('[role=status]')).toBe('Saved')
  return (await import(`${folder}/react/store.ts`)).store
}

test('the app keeps its tasks and their history, and guards an unsaved edit', async () => {
  expect(files.map(({ file }) => file)).toEqual(['react/store.ts', 'react/App.tsx', 'react/main.tsx'])
  writeExamples(folder, files)

  const first = await visit()
  expect(asksBeforeClosing()).toBe(false)
  click('Add')
  expect(asksBeforeClosing()).toBe(true)
  await eventually(() => checkboxes().length).toBe(1)
  checkboxes()[0].click()
  await eventually(asksBeforeClosing).toBe(false)
  await first.autosave.stop()

  const second = await visit()
  expect(checkboxes().map(({ checked }) => checked)).toEqual([true])
  click('Undo')
  await eventually(() => checkboxes().map(({ checked }) => checked)).toEqual([false])
  await second.autosave.stop()
})
