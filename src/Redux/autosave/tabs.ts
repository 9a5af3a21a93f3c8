// Tells other tabs that a name was saved. A message only makes them load, so one from another database does no harm.

const openChannel = (name: string): (BroadcastChannel & { unref?: () => void }) | undefined => {
  try {
    return new BroadcastChannel(`fp-ts-btree/autosave/${name}`)
  } catch {
    // The engine has none, or the page may not use one. A tab then learns of the others when it next saves or flushes.
    return undefined
  }
}

export const tabs = (name: string, onSaved: () => void) => {
  let channel = openChannel(name)
  if (channel !== undefined) channel.onmessage = onSaved
  // In Node, a channel that listens keeps the process alive.
  channel?.unref?.()
  return {
    announceSave: (): void => {
      const sender = channel ?? openChannel(name)
      sender?.postMessage(null)
      if (sender !== channel) sender?.close()
    },
    stopListening: (): void => {
      channel?.close()
      channel = undefined
    },
  }
}
