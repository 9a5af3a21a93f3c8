// Runs one case: a process a contestant, taking turns, so that a change in the machine's speed meets them all alike.
import { fork } from 'node:child_process'

const WARM_UP_ROUNDS = 2
const [FEWEST_ROUNDS, DEFAULT_ROUNDS] = [3, 7]
/** In slices: a row that has taken this long stops early, unless the user chose the number of rounds. */
const SLOW_ROW = 100
/** In slices: one call that takes this long has warmed itself up, and has averaged out short swings. */
const LONG_CALL = 10
/** A peer that costs this many times the best in every round so far cannot be the best, and sits out the rest. */
const FAR_BEHIND = 2

const median = (numbers) => {
  const sorted = numbers.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

const start = (url, { name, as = name, role, env }, theCase, execPath) => {
  const child = fork(new URL('worker.js', import.meta.url), [url, as, JSON.stringify(theCase)], {
    execPath,
    execArgv: [...process.execArgv, '--expose-gc'],
    env: { ...process.env, ...theCase.env, ...env },
  })
  let answer, death
  child.on('message', (message) => answer(message))
  const exited = new Promise((resolve) =>
    child.on('exit', (code, signal) => {
      death = { absent: 'crashed', why: `its process ended with ${signal ?? `code ${code}`}` }
      answer?.(death)
      resolve()
    }),
  )
  const ask = async (...message) =>
    death ??
    new Promise((resolve) => {
      answer = resolve
      // A failed send means that the process is gone, which 'exit' reports.
      child.send(message, () => {})
    })
  const ready = ask('setup')
  return {
    name,
    role,
    ask: async (...message) => ((await ready).absent ? ready : ask(...message)),
    async stop() {
      await ready
      await ask('teardown')
      if (child.connected) child.disconnect()
      await exited
    },
  }
}

const takeTurns = async (entrants, { rounds, slice, all }) => {
  const turn = async (entrant) => {
    Object.assign(entrant, await entrant.ask('slice', slice))
    return entrant.cost
  }
  const isLong = ({ spent }) => spent > LONG_CALL * slice
  const running = () => entrants.filter(({ absent, out }) => !absent && !out)
  const cannotBeBest = ({ role, costs }, peers) =>
    role !== 'peer' || costs.every((cost, round) => peers.some((peer) => cost > FAR_BEHIND * peer.costs[round]))

  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    for (const entrant of running()) if (!isLong(entrant)) await turn(entrant)
  }
  const deadline = rounds ? Infinity : performance.now() + SLOW_ROW * slice
  for (let round = 0; round < (rounds ?? DEFAULT_ROUNDS); round++) {
    if (round >= FEWEST_ROUNDS && performance.now() > deadline) break
    const order = round % 2 === 0 ? running() : running().reverse()
    for (const entrant of order) entrant.costs.push(await turn(entrant))
    const peers = running().filter(({ role }) => role === 'peer')
    for (const entrant of running()) {
      const seenEnough = isLong(entrant) || (round >= 1 && !all)
      entrant.out = entrant.role !== 'ours' && entrant.role !== 'build' && seenEnough && cannotBeBest(entrant, peers)
    }
  }
}

/** Another's cost is our median cost times its median ratio to ours, since it may have run in fewer rounds. */
const score = (entrants) => {
  const ours = entrants.find(({ role }) => role === 'ours')
  return entrants.map(({ name, role, absent, why, stack, costs }) => {
    if (absent) return { name, role, absent, why, stack }
    if (ours.absent) return { name, role, cost: median(costs) }
    const ratio = median(costs.map((cost, round) => (cost === ours.costs[round] ? 1 : cost / ours.costs[round])))
    return { name, role, ratio, cost: Number.isFinite(ratio) ? median(ours.costs) * ratio : median(costs) }
  })
}

export const cheapest = (results, role) =>
  results.filter((result) => result.role === role && !result.absent).sort((a, b) => a.cost - b.cost)[0]

const verdictOf = (ours, best, must) => {
  if (ours.absent) return ours.absent === 'n/a' || ours.absent === 'skipped' ? '' : 'FAILED'
  if (must === undefined || !best) return ''
  return best.ratio >= must ? 'met' : 'MISSED'
}

const runRow = async (workers, workload, options) => {
  const entrants = await Promise.all(
    workers.map(async (worker) => {
      const prepared = await worker.ask('prepare', workload.name)
      const counted = 'amount' in prepared
      return { ...worker, ...prepared, out: counted, costs: counted ? [prepared.amount] : [] }
    }),
  )
  await takeTurns(entrants, options)
  return score(entrants)
}

/** Each contestant's median over the runs. One that failed in any run has failed. */
const combined = (runs) => {
  const columns = runs[0].map((_, at) => runs.map((results) => results[at]))
  const middle = (results, field) => median(results.map((result) => result[field]))
  const oursCost = middle(
    columns.find(([{ role }]) => role === 'ours'),
    'cost',
  )
  return columns.map((results) => {
    const ratio = middle(results, 'ratio')
    const cost = Number.isFinite(oursCost * ratio) ? oursCost * ratio : middle(results, 'cost')
    return (
      results.find(({ absent }) => absent) ?? { ...results[0], ratio: Number.isNaN(ratio) ? undefined : ratio, cost }
    )
  })
}

const rowOf = (results, workload, theCase, engine) => {
  const [must, goal] = [workload.must, workload.goal].map((x) => (typeof x === 'function' ? x(theCase, engine) : x))
  const ours = results.find(({ role }) => role === 'ours')
  const best = cheapest(results, 'peer')
  const { name, unit = 'ns' } = workload
  return { name, unit, theCase, results, ours, best, must, goal, verdict: verdictOf(ours, best, must) }
}

/** Each run has new processes, since the compiler's choices and the heap's layout differ from one process to the next. */
export async function* runCase({ url, contestants, theCase, workloads }, options) {
  const scores = workloads.map(() => [])
  for (let run = 1; run <= options.runs; run++) {
    const workers = contestants.map((contestant) => start(url, contestant, theCase, options.binary))
    try {
      for (const [at, workload] of workloads.entries()) {
        scores[at].push(await runRow(workers, workload, options))
        if (run === options.runs) yield rowOf(combined(scores[at]), workload, theCase, options.engine)
      }
    } finally {
      await Promise.all(workers.map((worker) => worker.stop()))
    }
  }
}
