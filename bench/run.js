// Runs the benchmarks: `node bench/run.js --help`. docs/performance.md gives the method.
//
// To add a suite, put a file in suites/ with this default export. suites/bare.js is a short example.
//
//   {
//     title: 'What the table shows',
//     contestants: [                      // or a function of the command line's options
//       { name: 'ours', role: 'ours' },   // exactly one
//       { name: 'rival', role: 'peer', env: { NODE_ENV: 'production' } },
//       { name: 'map', role: 'limit' },   // 'today' and 'limit' are shown, but are never the best peer
//     ],
//     cases: [{ keys: 'int', size: 100_000 }], // any JSON; `env` is for all contestants; `label` is shown after `keys`
//     setup: async (name, theCase) => subject,  // once in each process
//     teardown: async (subject) => {},          // optional
//     workloads: [{ name, prepare, must, goal, unit, when, warmUp }],
//     optional: true,                     // run only when named
//     showAll: true,                      // always as with --all
//   }
//
// Each contestant gets a new process for each case. The parent loads the suite file too, so import libraries in `setup`.
//
// `warmUp` is how many more ms each contestant runs untimed, for code that runs once a call and so is compiled late.
//
// In a workload, `must` and `goal` are the least ratios (best peer's cost / ours) that we accept and want: numbers,
// functions of the case and the engine, or absent. `when(theCase)` can leave the row out. `prepare(subject, theCase)` is not timed, may
// be async, and gives one of:
//
//   { run, check, per, before }  A timed row. `run(i)` does the operation once, for i = 0, 1, 2…, and gives its answer or
//                                a promise of it. `check(answer, i)` is not timed, and must give true (or a promise of
//                                true). The time is divided by `per`, if given. `before(i)`, if given, is awaited
//                                before each call, and is not timed. Nor is `between` in `passes: { length, between }`,
//                                which is called after every `length` calls.
//   { amount }                   A row of bytes or counts, taken once; less is better. Give the workload a `unit`: 'B',
//                                or a word such as 'reads'. For memory, see `heldBytes` in harness/memory.js.
//   { skip: 'why' }              Left out, with a note that says so.
//   undefined                    This contestant has no such operation.
import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { parseArgs } from 'node:util'
import { bun, node24 } from '../tooling/engines/binaries.js'
import { buildOf } from './harness/builds.js'
import { runCase } from './harness/contest.js'
import { machine, printer } from './harness/report.js'

const engines = { node: () => process.execPath, node24, bun }

const folder = new URL('suites/', import.meta.url)
const available = readdirSync(folder)
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.slice(0, -3))

const usage = `Usage: node bench/run.js [suite…] [options]

Suites: ${available.join(', ')}

  --engine name    node (the one that is running, and the default), node24 or bun
  --against a,b    also against these commits of this package, or the builds in these folders
  --workload a,b   only these workloads; "union" also picks "union-versions" and the like
  --keys a,b       only these kinds of key
  --size m,n       these sizes, in place of the suite's own
  --libs a,b       only these contestants, and ours
  --rounds n       rounds a row (default: 7, or as few as 3 for a slow row)
  --runs n         how often to run each case with new processes, for the median (default: 1)
  --slice ms       the length of a turn (default: 40)
  --all            a column for every contestant
  --markdown       Markdown tables`

const refuse = (message) => {
  console.error(`${message}\n\n${usage}`)
  process.exit(2)
}

const positive = (flag, text) => {
  const n = Number(text.replaceAll('_', ''))
  return Number.isInteger(n) && n > 0 ? n : refuse(`--${flag} takes a positive integer, not "${text}".`)
}

const readOptions = () => {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }]
  const options = {
    engine: text,
    against: text,
    workload: text,
    keys: text,
    size: text,
    libs: text,
    rounds: text,
    runs: text,
    slice: text,
  }
  try {
    const { values, positionals } = parseArgs({
      options: { ...options, all: flag, markdown: flag, help: flag },
      allowPositionals: true,
    })
    return {
      ...values,
      suites: positionals,
      engine: values.engine ?? 'node',
      against: values.against?.split(','),
      workloads: values.workload?.split(','),
      keys: values.keys?.split(','),
      libs: values.libs?.split(','),
      sizes: values.size?.split(',').map((size) => positive('size', size)),
      rounds: values.rounds && positive('rounds', values.rounds),
      runs: positive('runs', values.runs ?? '1'),
      slice: positive('slice', values.slice ?? '40'),
    }
  } catch (error) {
    return refuse(error.message)
  }
}

const casesOf = (suite, { keys, sizes }) => {
  const cases = suite.cases.filter((theCase) => !keys || keys.includes(theCase.keys))
  if (!sizes) return cases
  const resized = sizes.flatMap((size) => cases.map((theCase) => ({ ...theCase, size })))
  return [...new Map(resized.map((theCase) => [JSON.stringify(theCase), theCase])).values()]
}

const picks = (wanted, name) => name === wanted || name.startsWith(`${wanted}-`)

const otherBuild = (contestants, given) => {
  const folder = buildOf(given) ?? refuse(`--against takes a commit or the folder of a built package, not "${given}".`)
  const { name, env } = contestants.find(({ role }) => role === 'ours')
  return { name: basename(given), as: name, role: 'build', env: { ...env, BENCH_PACKAGE: folder } }
}

const plan = async (name, options) => {
  const url = new URL(`${name}.js`, folder).href
  const suite = (await import(url)).default
  const everyone = typeof suite.contestants === 'function' ? suite.contestants(options) : suite.contestants
  const chosen = everyone.filter(({ name, role }) => role === 'ours' || (options.libs?.includes(name) ?? true))
  const contestants = [...chosen, ...(options.against ?? []).map((given) => otherBuild(chosen, given))]
  const wanted = suite.workloads.filter(({ name }) => options.workloads?.some((w) => picks(w, name)) ?? true)
  const cases = casesOf(suite, options)
    .map((theCase) => ({ theCase, workloads: wanted.filter(({ when }) => when?.(theCase) ?? true) }))
    .filter(({ workloads }) => workloads.length > 0)
  return { name, url, suite, contestants, cases }
}

const refuseUnknown = (what, given = [], known, matches = Object.is) => {
  const unknown = given.find((wanted) => !known.some((name) => matches(wanted, name)))
  if (unknown !== undefined) refuse(`No ${what} "${unknown}". There are: ${[...new Set(known)].join(', ')}.`)
}

const options = readOptions()
if (options.help) {
  console.log(usage)
  process.exit(0)
}
refuseUnknown('suite', options.suites, available)
refuseUnknown('engine', [options.engine], Object.keys(engines))

const named = options.suites.length > 0
const plans = (await Promise.all((named ? options.suites : available).map((name) => plan(name, options)))).filter(
  ({ suite }) => named || !suite.optional,
)
const known = (list, field) => plans.flatMap(list).flatMap((item) => item[field] ?? [])
const workloadNames = known(({ suite }) => suite.workloads, 'name')
const keyKinds = known(({ suite }) => suite.cases, 'keys')
const contestantNames = known(({ contestants }) => contestants, 'name')
refuseUnknown('workload', options.workloads, workloadNames, picks)
refuseUnknown('kind of key', options.keys, keyKinds)
refuseUnknown('contestant', options.libs, contestantNames)

const rows = []
const binary = engines[options.engine]()
console.log(machine(options.engine, binary))
for (const { name, url, suite, contestants, cases } of plans.filter(({ cases }) => cases.length > 0)) {
  const settings = { ...options, binary, all: options.all || suite.showAll }
  const table = printer({ name, title: suite.title, contestants, cases }, settings)
  for (const { theCase, workloads } of cases) {
    for await (const row of runCase({ url, contestants, theCase, workloads }, settings)) {
      rows.push(row)
      table.add(row)
    }
  }
  table.end()
}

const count = (verdict) => rows.filter((row) => row.verdict === verdict).length
console.log(
  `\n${rows.length} rows in ${Math.round(process.uptime())} s: ` +
    `${count('met')} met, ${count('MISSED')} missed, ${count('FAILED')} failed.`,
)
if (count('FAILED') > 0) process.exitCode = 1
