// Messages between tabs. A message may be about another database, so a tab loads before it believes one.
import { removalChannel } from '../../Store/private.js'
import { weakCallback, whenCollected } from './weakCallbacks.js'

const savesChannel = (name: string): string => `fp-ts-btree/autosave/${name}`

const openChannel = (channelName: string): (BroadcastChannel & { unref?: () => void }) | undefined => {
  try {
    return new BroadcastChannel(channelName)
  } catch {
    // The engine has none, or the page may not use one. A tab then learns of the others when it next saves or flushes.
    return undefined
  }
}

export interface Tabs {
  readonly announceSave: () => void
  /** `announceSave` still works afterwards. */
  readonly stopListening: () => void
}

/** `onChanged` is held weakly, and the channels close once it has been garbage collected. */
export const tabsOf = (name: string, onChanged: (isRemoval: boolean) => void): Tabs => {
  const channels = [savesChannel(name), removalChannel(name)].map(openChannel)
  for (const [index, channel] of channels.entries()) {
    if (channel !== undefined) channel.onmessage = weakCallback(onChanged, index === 1)
    // In Node, a channel that listens keeps the process alive.
    channel?.unref?.()
  }
  const stopListening = (): void => channels.splice(0).forEach((channel) => channel?.close())
  whenCollected(onChanged, stopListening)
  return {
    announceSave: () => {
      const sender = channels[0] ?? openChannel(savesChannel(name))
      sender?.postMessage(null)
      if (sender !== channels[0]) sender?.close()
    },
    stopListening,
  }
}
