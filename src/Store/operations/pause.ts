/**
 * Lets a page paint and respond. A timer would not do: a hidden tab runs one a second, or one a minute, and a test may
 * have stopped the clock. So where there is no channel either, work goes on at once.
 */
export const pause = (): Promise<void> =>
  new Promise((resolve) => {
    if (typeof MessageChannel !== 'function') return resolve()
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(null)
  })
