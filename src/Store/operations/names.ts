// Lists and removes names.
import type { Context } from '../context.js'
import { commit } from '../database/access.js'
import { deleteHead, orThrow, readGeneration, readHead, readNames } from '../format/records.js'
import type { Listing } from '../types.js'

export const listNames = async ({ db }: Context): Promise<Listing[]> => {
  await readGeneration(db)
  const names = await readNames(db)
  const heads = await Promise.all(names.map((name) => readHead(db, name)))
  return heads.map(orThrow).flatMap((head, index) => (head ? [{ name: names[index], ...head }] : []))
}

/** The caller holds the lock. */
export const removeName = async ({ db }: Context, name: string): Promise<boolean> => {
  await readGeneration(db)
  if ((await readHead(db, name)) === undefined) return false
  await commit(db, [deleteHead(name)])
  return true
}
