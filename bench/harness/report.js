// Prints a suite's table a row at a time, as text or Markdown.
import { execFileSync } from 'node:child_process'
import { availableParallelism, cpus } from 'node:os'
import { cheapest } from './contest.js'

const SCALES = { ns: ['ns', 'µs', 'ms', 's'], B: ['B', 'kB', 'MB', 'GB'] }

const digits = (n) => n.toLocaleString('en-US', { maximumSignificantDigits: 3 })

const amount = (n, unit) => {
  const names = SCALES[unit]
  if (!names) return `${n.toLocaleString('en-US', { maximumFractionDigits: 1 })} ${unit}`
  let step = 0
  for (; n >= 999.5 && step < names.length - 1; step++) n /= 1000
  return `${digits(n)} ${names[step]}`
}

const times = (ratio) => (ratio === undefined ? '' : `${digits(ratio)}×`)
const costOf = (result, unit) => (result === undefined ? '' : (result.absent ?? amount(result.cost, unit)))
const keysOf = ({ keys, label }) => [keys, label].filter(Boolean).join(', ')
const longest = (texts) => Math.max(0, ...texts.map((text) => text.length))

const versionOf = (binary) => execFileSync(binary, ['--version'], { encoding: 'utf8' }).trim()

export const machine = (engine, binary) =>
  `${engine === 'bun' ? 'Bun' : 'Node'} ${versionOf(binary)}, ${cpus()[0]?.model.trim() ?? 'unknown CPU'}, ${availableParallelism()} cores, ` +
  `${process.platform} ${process.arch}. A ratio is the best peer's cost divided by ours.`

const columnsOf = (contestants, cases, all) => {
  const left = (title, width, cell) => ({ title, width: Math.max(width, title.length), cell, left: true })
  const right = (...column) => ({ ...left(...column), left: false })
  const withRole = (role) => contestants.filter((contestant) => contestant.role === role)
  const ofContestant = ({ name }) =>
    right(name, 8, ({ results, unit }) =>
      costOf(
        results.find((result) => result.name === name),
        unit,
      ),
    )
  const ofRole = (role) =>
    right(role, 8, ({ results, unit }) =>
      costOf(cheapest(results, role) ?? results.find((result) => result.role === role), unit),
    )
  const workloads = cases.flatMap(({ workloads }) => workloads)
  return [
    left('workload', longest(workloads.map(({ name }) => name)), (row) => row.name),
    left('keys', longest(cases.map(({ theCase }) => keysOf(theCase))), (row) => keysOf(row.theCase)),
    right('size', 9, (row) => row.theCase.size?.toLocaleString('en-US') ?? ''),
    right(withRole('ours')[0].name, 8, (row) => costOf(row.ours, row.unit)),
    left('best peer', longest(withRole('peer').map(({ name }) => name)), (row) => row.best?.name ?? ''),
    right('its cost', 8, (row) => costOf(row.best, row.unit)),
    right('ratio', 8, (row) => times(row.best?.ratio)),
    right('must', 6, (row) => times(row.must)),
    right('goal', 7, (row) => times(row.goal)),
    left('result', 6, (row) => row.verdict),
    ...withRole('build').map(({ name }) =>
      right(`vs ${name}`, 8, ({ results }) => times(results.find((result) => result.name === name).ratio)),
    ),
    ...(all
      ? contestants.filter(({ role }) => role !== 'ours').map(ofContestant)
      : ['today', 'limit'].filter((role) => withRole(role).length > 0).map(ofRole)),
  ]
}

export const printer = ({ name, title, contestants, cases }, { all, markdown }) => {
  const columns = columnsOf(contestants, cases, all)
  const line = (cell) => {
    const cells = columns.map((column) => cell(column)[column.left ? 'padEnd' : 'padStart'](column.width))
    console.log(markdown ? `| ${cells.join(' | ')} |` : cells.join('  ').trimEnd())
  }
  console.log(markdown ? `\n### ${title}\n\n\`node bench/run.js ${name}\`\n` : `\n${name}: ${title}`)
  line((column) => column.title)
  if (markdown) line((column) => '-'.repeat(column.width - 1) + (column.left ? '-' : ':'))

  const notes = new Map()
  const stacks = new Set()
  return {
    add(row) {
      line((column) => column.cell(row))
      for (const { name, role, absent, why } of row.results) {
        if (!absent || (absent === 'n/a' && role !== 'peer')) continue
        const note = absent === 'n/a' ? `${name} has no such operation` : `${name} ${absent} (${why})`
        notes.set(note, (notes.get(note) ?? new Set()).add(row.name))
      }
      if (row.ours.stack) stacks.add(row.ours.stack)
    },
    end() {
      if (notes.size > 0) console.log()
      const rowCount = new Set(cases.flatMap(({ workloads }) => workloads)).size
      for (const [note, names] of notes) {
        console.log(`- ${note}: ${names.size === rowCount && rowCount > 1 ? 'every workload' : [...names].join(', ')}.`)
      }
      for (const stack of stacks) console.error(stack)
    },
  }
}
