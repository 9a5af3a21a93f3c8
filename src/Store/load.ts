// Reads the parts of a version that are not in memory yet, level by level, and builds its state.
import { decodeValue } from '../Shape/saving/check.js'
import { fault, guarded, preview } from '../Shape/fault.js'
import { pairMemo } from '../base/memoize.js'
import { openPart, type Link, type Listed, type Opened } from '../Shape/saving/read.js'
import { versionOf, type Context, type OnProgress, type Version } from './context.js'
import { collected, Failure, inState } from './errors.js'
import { batches, intact, isDamaged, readGeneration, readHead, readParts, type StoredPart } from './records.js'

/** The values of one load, by codec and text. It is quicker than the store's memory, and lasts only for the load. */
type Decoded = ReturnType<typeof pairMemo<unknown>>

const open = ({ memory }: Context, { plan, path }: Link, { part, values }: StoredPart, decoded: Decoded): Opened => {
  const listed: Listed = ({ codec, immutable }, position, path) => {
    const text = Number.isInteger(position) ? values[position as number] : undefined
    if (text === undefined) throw fault(path, `there is no value ${preview(position)}`)
    const decode = () => decodeValue(codec, JSON.parse(text), path)
    return immutable ? decoded(codec, text, () => memory.valueOf(codec, text, decode)) : decode()
  }
  return guarded(path, () => openPart(plan, part, path, listed))
}

/** Without a generation, only a name that has moved can tell that `gc` may have run. */
const isOvertaken = async ({ db }: Context, { name, address, generation }: Version): Promise<boolean> => {
  if ((await readGeneration(db)) !== generation) return true
  return generation === undefined && intact(await readHead(db, name))?.address !== address
}

/** Reads the parts in one call of the database. Their refs are addresses, as `readParts` saw to in their parents. */
export const openLinks = async (
  context: Context,
  version: Version,
  links: readonly Link[],
  decoded: Decoded = pairMemo(),
): Promise<Opened[]> => {
  const { db, memory } = context
  const found = await readParts(
    db,
    links.map(({ ref }) => ref as string),
    version.name,
  )
  const damage = found.find(isDamaged)
  if (damage === undefined) return links.map((link, index) => open(context, link, found[index] as StoredPart, decoded))
  if (await isOvertaken(context, version)) throw collected(version.name)
  memory.forgetParts()
  throw new Failure(damage)
}

interface Job {
  readonly link: Link
  /** Set until the piece is built. */
  pending?: { readonly build: Opened['build']; readonly needs: readonly Job[] } | undefined
  piece?: unknown
}

export const loadLinks = async (
  context: Context,
  version: Version,
  links: readonly Link[],
  onProgress?: OnProgress,
): Promise<unknown[]> => {
  const { memory } = context
  const jobs = pairMemo<Job>()
  const decoded: Decoded = pairMemo()
  const unread: Job[] = []
  const jobFor = (link: Link): Job =>
    jobs(link.plan, link.ref, () => {
      const job = { link, piece: memory.pieceAt(link.plan, link.ref as string) }
      if (job.piece === undefined) unread.push(job)
      return job
    })

  const wanted = links.map(jobFor)
  let done = 0
  for (const batch of batches(unread)) {
    const opened = await openLinks(
      context,
      version,
      batch.map(({ link }) => link),
      decoded,
    )
    opened.forEach(({ build, links }, index) => (batch[index].pending = { build, needs: links.map(jobFor) }))
    done += batch.length
    onProgress?.({ phase: 'read', done, total: unread.length })
  }

  const pieceOf = (job: Job): unknown => {
    const { link, pending } = job
    if (pending === undefined) return job.piece
    job.pending = undefined
    const address = link.ref as string
    // A load that ran beside this one may have built it meanwhile.
    job.piece = memory.pieceAt(link.plan, address)
    if (job.piece !== undefined) return job.piece
    job.piece = guarded(link.path, () => pending.build(pending.needs.map(pieceOf)))
    memory.learn(link.plan, job.piece, { address, generation: version.generation })
    return job.piece
  }
  return wanted.map(pieceOf)
}

export const rootOf = ({ plan }: Context, { address }: Version): Link => ({ plan, ref: address, path: null })

export const loadState = async (context: Context, version: Version, onProgress?: OnProgress): Promise<unknown> => {
  try {
    const [state] = await loadLinks(context, version, [rootOf(context, version)], onProgress)
    return (context.memory.latest = state)
  } catch (error) {
    throw inState('WrongShape', version.name, error)
  }
}

/** The version of a name once all earlier calls are done. This process's `gc` leaves it until it is released. */
export const hold = (context: Context, name: string): Promise<{ version: Version; release: () => void }> =>
  context.turns.queued(async () => {
    const version = await versionOf(context, name)
    return { version, release: context.turns.pin(version.address) }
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
  return context.turns.locked(context.lock, async () => read(await versionOf(context, name)))
}
