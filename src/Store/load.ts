// Reads the parts of a version that are not in memory yet, level by level, and builds its state.
import { pairMemo } from '../base/memoize.js'
import { guarded } from '../base/fault.js'
import { openPart, type Link, type Opened } from '../saving/index.js'
import { versionOf, type Context, type OnProgress, type Version } from './context.js'
import { PartDecoder } from './decode.js'
import { collected, Failure, inState } from './errors.js'
import type { Known } from './memory.js'
import { BATCH, intact, isDamaged, readGeneration, readHead, readParts, type StoredPart } from './records.js'

/** Without a generation, only a name that has moved can tell that `gc` may have run. */
const isOvertaken = async ({ db }: Context, { name, address, generation }: Version): Promise<boolean> => {
  if ((await readGeneration(db)) !== generation) return true
  return generation === undefined && intact(await readHead(db, name))?.address !== address
}

/** The ref of a link is an address, as `readParts` saw to in its parent. */
const addressIn = ({ ref }: Link): string => String(ref)

/** Reads the parts in one call of the database. */
const fetchLinks = async (context: Context, version: Version, links: readonly Link[]): Promise<StoredPart[]> => {
  const found = await readParts(context.db, links.map(addressIn), version.name)
  if (found.some(isDamaged)) {
    if (await isOvertaken(context, version)) throw collected(version.name)
    context.memory.forgetParts()
  }
  return found.map(intact<StoredPart>)
}

const open = ({ memory }: Context, { plan, path }: Link, { part, bytes }: StoredPart, isSearch: boolean) => {
  const decoder = new PartDecoder(memory.values, bytes, isSearch)
  const opened = guarded(path, () => openPart(plan, part, path, decoder))
  decoder.close()
  return { decoder, opened }
}

/** For a search, which builds no state of these parts. */
export const openLinks = async (context: Context, version: Version, links: readonly Link[]): Promise<Opened[]> =>
  (await fetchLinks(context, version, links)).map((part, index) => open(context, links[index], part, true).opened)

interface Job {
  readonly link: Link
  /** Set once the part has been read, or found in memory. */
  build: () => Known
}

const unbuilt = (): never => {
  throw new Error('A part was built before it was read')
}

export const loadLinks = async (
  context: Context,
  version: Version,
  links: readonly Link[],
  onProgress?: OnProgress,
): Promise<Known[]> => {
  const { memory } = context
  const jobs = pairMemo<Job>()
  const unread: Job[] = []
  const jobFor = (link: Link): Job =>
    jobs(link.plan, link.ref, () => {
      const known = memory.loadedAs(link.plan, addressIn(link))
      const job = { link, build: known === undefined ? unbuilt : () => known }
      if (known === undefined) unread.push(job)
      return job
    })

  const prepare = (job: Job, part: StoredPart): void => {
    const { plan, path } = job.link
    const address = addressIn(job.link)
    const { decoder, opened } = open(context, job.link, part, false)
    const needs = opened.links.map(jobFor)
    const build = (): Known => {
      const children = needs.map((need) => need.build())
      const piece = guarded(path, () => opened.build(children.map(({ piece }) => piece)))
      const encodesToPart = decoder.encodesToPart && children.every((child) => child.encodesToPart)
      const { generation } = version
      const { values } = decoder
      const known = { plan, piece, address, generation, encodesToPart, decodesToPiece: true, children, values }
      memory.learn(known)
      return known
    }
    job.build = () => {
      // A load that ran beside this one may have built it meanwhile.
      const known = memory.loadedAs(plan, address) ?? build()
      job.build = () => known
      return known
    }
  }

  const fetchFrom = (from: number): Promise<StoredPart[]> => {
    const links = unread.slice(from, from + BATCH).map(({ link }) => link)
    const parts = fetchLinks(context, version, links)
    // If an earlier batch fails, nobody waits for this one.
    parts.catch(() => {})
    return parts
  }

  const wanted = links.map(jobFor)
  let next: Promise<StoredPart[]> | undefined
  for (let done = 0; done < unread.length;) {
    const parts = await (next ?? fetchFrom(done))
    // The database reads the next batch while this one is decoded.
    next = unread.length >= done + parts.length + BATCH ? fetchFrom(done + parts.length) : undefined
    for (const part of parts) prepare(unread[done++], part)
    onProgress?.({ phase: 'read', done, total: unread.length })
  }
  return wanted.map((job) => job.build())
}

export const rootOf = ({ plan }: Context, { address }: Version): Link => ({ plan, ref: address, path: null })

export const loadState = async (context: Context, version: Version, onProgress?: OnProgress): Promise<unknown> => {
  try {
    const [state] = await loadLinks(context, version, [rootOf(context, version)], onProgress)
    context.memory.settle(state)
    return state.piece
  } catch (error) {
    context.memory.settle()
    throw inState('WrongShape', version.name, error)
  }
}

/** The version of a name once all earlier calls are done. This process's `gc` leaves it until it is released. */
export const hold = (context: Context, name: string): Promise<{ version: Version; release: () => void }> =>
  context.writeQueue.queued(async () => {
    const version = await versionOf(context, name)
    return { version, release: context.writeQueue.pin(version.address) }
  })

/** A reader takes no lock, so it holds up no other tab. Only if such a tab's `gc` overtakes it does it go again with one. */
export const reading = async <A>(
  context: Context,
  name: string,
  read: (version: Version) => Promise<A>,
): Promise<A> => {
  const { version, release } = await hold(context, name)
  try {
    return await read(version)
  } catch (error) {
    if (!(error instanceof Failure && error.error._tag === 'Collected')) throw error
  } finally {
    release()
  }
  return context.writeQueue.locked(context.lock, async () => read(await versionOf(context, name)))
}
