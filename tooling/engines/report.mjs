/** Runs a suite where there is no test runner, and gives a line of JSON: how many passed, and why the others did not. */
export const report = async (suite) => {
  const failed = {}
  let passed = 0
  for (const name of Object.keys(suite)) {
    try {
      await suite[name]()
      passed++
    } catch (error) {
      failed[name] = String(error?.stack ?? error).slice(0, 600)
    }
  }
  return JSON.stringify({ passed, failed })
}
