// Reads the parts of a version that are not in the cache, level by level, and builds its state.
import { pairMemo } from '../../base/memoize.js'
import { guarded } from '../../base/fault.js'
import { Decoder, openPart, type Link, type OpenedPart } from '../../saving/index.js'
import type { Context, OnProgress, Version } from '../context.js'
import { PartDecoder } from '../cache/decode.js'
import { collected, Failure, faultToFailure } from '../errors.js'
import { totalSizeOf, type CachedPart } from '../cache/partCache.js'
import { BATCH, orThrow, isDamaged, readGeneration, readHead, readParts } from '../format/records.js'
import { storedSize, type StoredPart } from '../format/records.js'
import type { ReplicaState } from '../replicaState.js'
import { findToRead } from './names.js'

/** Whether `gc` may have removed the version. Without a generation, the only sign is that the name has moved. */
const mayBeCollected = async ({ db }: Context, { name, address, generation }: Version): Promise<boolean> => {
  if ((await readGeneration(db)) !== generation) return true
  return generation === undefined && orThrow(await readHead(db, name))?.address !== address
}

/** `readParts` has checked that every ref in a part is an address. */
const addressIn = ({ ref }: Link): string => String(ref)

/** Reads the parts in one call of the database. */
const fetchLinks = async (context: Context, version: Version, links: readonly Link[]): Promise<StoredPart[]> => {
  const found = await readParts(context.db, links.map(addressIn), version.name)
  if (found.some(isDamaged)) {
    if (await mayBeCollected(context, version)) throw collected(version.name)
    context.cache.clear()
  }
  return found.map(orThrow<StoredPart>)
}

const open = ({ cache }: Context, { shape, path }: Link, { part, bytes }: StoredPart, ofLoad?: Decoder) => {
  const decoder = new PartDecoder(ofLoad ?? new Decoder(), cache.values, bytes, ofLoad === undefined)
  const opened = guarded(path, () => openPart(shape, part, path, decoder))
  decoder.close()
  return { decoder, opened }
}

/** For a search, which builds no state of these parts. */
export const openLinks = async (context: Context, version: Version, links: readonly Link[]): Promise<OpenedPart[]> =>
  (await fetchLinks(context, version, links)).map((part, index) => open(context, links[index], part).opened)

interface Job {
  readonly link: Link
  /** Set once the part has been found in the cache, or built. */
  cached: CachedPart | undefined
  /** Set once the part has been read. Every job is cached or read before any is built. */
  build?: () => CachedPart
}

export const loadLinks = async (context: Context, version: Version, links: Link[], onProgress?: OnProgress) => {
  const { cache } = context
  const jobs = pairMemo<Job>()
  const unread: Job[] = []
  const loadDecoder = new Decoder()
  const jobFor = (link: Link): Job =>
    jobs(link.shape, link.ref, () => {
      const job = { link, cached: cache.findForLoad(link.shape, addressIn(link)) }
      if (job.cached === undefined) unread.push(job)
      return job
    })

  // A load that ran beside this one may have built the part meanwhile.
  const built = (job: Job): CachedPart =>
    (job.cached ??= cache.findForLoad(job.link.shape, addressIn(job.link)) ?? job.build!())

  const prepare = (job: Job, part: StoredPart): void => {
    const { shape, path } = job.link
    const address = addressIn(job.link)
    const { decoder, opened } = open(context, job.link, part, loadDecoder)
    const size = storedSize(part.bytes)
    const needs = opened.links.map(jobFor)
    job.build = () => {
      const children = needs.map(built)
      const data = guarded(path, () => opened.build(children.map(({ data }) => data)))
      const skipOnSave = decoder.skipOnSave && children.every((child) => child.skipOnSave)
      const { generation } = version
      const { values } = decoder
      const totalSize = totalSizeOf(size, children)
      const cached = {
        shape,
        data,
        address,
        generation,
        skipOnSave,
        reuseOnLoad: true,
        children,
        size,
        totalSize,
        values,
      }
      cache.add(cached)
      return cached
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
  // A value shape follows parts to any depth, which may overflow the stack.
  return guarded(null, () => wanted.map(built))
}

export const rootOf = ({ shape }: Context, { address }: Version): Link => ({ shape, ref: address, path: null })

export const loadRoot = async (context: Context, version: Version, onProgress: OnProgress): Promise<CachedPart> => {
  try {
    const [state] = await loadLinks(context, version, [rootOf(context, version)], onProgress)
    context.cache.retain(state)
    return state
  } catch (error) {
    context.cache.retain()
    throw faultToFailure('WrongShape', version.name, error)
  }
}

/** The version of a name after all earlier calls. `gc` in this process keeps its parts until it is released. */
export const pinVersion = (context: Context, name: string, replica?: ReplicaState) =>
  context.writeQueue.queued(async () => {
    const version = await findToRead(context, name, replica)
    return { version, release: context.writeQueue.pin(version.address) }
  })

/** A reader takes no lock, so it delays no other tab. If another tab's `gc` removes its version, it retries with the lock. */
export const readVersion = async <A>(
  context: Context,
  name: string,
  read: (version: Version) => Promise<A>,
  replica?: ReplicaState,
): Promise<A> => {
  const { version, release } = await pinVersion(context, name, replica)
  try {
    return await read(version)
  } catch (error) {
    const tag = error instanceof Failure ? error.error._tag : undefined
    // Without a generation, a part may also be missing because another tab is writing again what a clear took.
    if (tag !== 'Collected' && !(tag === 'Damaged' && version.generation === undefined)) throw error
  } finally {
    release()
  }
  return context.writeQueue.locked(context.lock, async () => read(await findToRead(context, name, replica)))
}
