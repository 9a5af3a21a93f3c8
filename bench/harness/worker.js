// One contestant's process. It prepares a workload, and then runs a slice of it whenever its turn comes.
const [url, name, json] = process.argv.slice(2)
const theCase = JSON.parse(json)

let suite, subject, slice

class WrongAnswer extends Error {}

// Compiled anew for each workload, so that the call of `run` has one target and costs next to nothing.
// The label keeps V8 from sharing one compiled loop, and its type feedback, between workloads.
const compileLoop = (label, isAsync) =>
  new Function(`// ${JSON.stringify(label)}
    return ${isAsync ? 'async' : ''} (run, from, to, last) => {
      for (let i = from; i < to; i++) last.answer = ${isAsync ? 'await' : ''} run(i)
    }`)()

const slicer = (label, { run, check, before, passes, per = 1 }) => {
  const last = { answer: undefined }
  let loop
  let calls = 0
  let batch = 1
  let checkTime = 0

  const verify = async () => {
    const start = performance.now()
    if ((await check(last.answer, calls - 1)) !== true) throw new WrongAnswer()
    checkTime = performance.now() - start
  }

  const firstCall = async () => {
    const answer = run(0)
    loop = compileLoop(label, answer instanceof Promise)
    last.answer = await answer
  }

  return async (length) => {
    const from = calls
    let spent = 0
    const end = performance.now() + length
    do {
      if (before) await before(calls)
      if (passes && calls > 0 && calls % passes.length === 0) passes.between()
      const count = passes ? Math.min(batch, passes.length - (calls % passes.length)) : batch
      const start = performance.now()
      const pending = calls === 0 ? firstCall() : loop(run, calls, calls + count, last)
      if (pending) await pending
      const time = performance.now() - start
      spent += time
      calls += count
      if (calls === 1) await verify()
      else if (!before && count === batch && time < length / 16) batch *= 2
    } while (performance.now() < end)
    // A check that reads a whole large tree is made only once: it would take longer than the slices.
    if (calls > 1 && checkTime < length / 8) await verify()
    return { cost: (spent * 1e6) / (calls - from) / per, spent }
  }
}

const handlers = {
  async setup() {
    suite = (await import(url)).default
    subject = await suite.setup(name, theCase)
    return {}
  },
  async prepare(workload) {
    slice = undefined
    const { prepare, warmUp } = suite.workloads.find(({ name }) => name === workload)
    const task = await prepare(subject, theCase)
    if (!task) return { absent: 'n/a' }
    if (task.skip) return { absent: 'skipped', why: task.skip }
    if ('amount' in task) return { amount: task.amount }
    slice = slicer(workload, task)
    globalThis.gc()
    // After the collection, since a forced one throws compiled code away.
    if (warmUp) await slice(warmUp)
    return {}
  },
  slice: (length) => slice(length),
  async teardown() {
    await suite?.teardown?.(subject)
    return {}
  },
}

const failure = (error) =>
  error instanceof WrongAnswer
    ? { absent: 'wrong', why: 'its answer failed the check' }
    : { absent: 'threw', why: String(error?.message ?? error).split('\n')[0], stack: error?.stack }

process.on('message', async ([command, argument]) => {
  try {
    process.send(await handlers[command](argument))
  } catch (error) {
    process.send(failure(error))
  }
})
process.on('disconnect', () => process.exit())
