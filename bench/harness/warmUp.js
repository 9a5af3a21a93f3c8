const WARM_UP_MS = 700

/**
 * The same timed task, after it has run for a while. Code that runs only once a call takes some thousands of calls to be
 * compiled, which is longer than the warm-up rounds. Every contestant gets the same time.
 */
export const warmedUp = ({ run, check, before, per }) => {
  let done = 0
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; done++) {
    before?.(done)
    run(done)
  }
  return {
    run: (i) => run(done + i),
    check: (answer, i) => check(answer, done + i),
    before: before && ((i) => before(done + i)),
    per,
  }
}
