import { isDraft, unwrap } from './identity.js'
import { withoutDrafts } from './withoutDrafts.js'

/**
 * immer's `current`, for the drafts of any copy of immer. Each production build names its private fields in its own
 * way, so one copy's `current` misreads another's drafts. Anything but a draft comes back as it is.
 */
export const current = <A>(value: A): A => {
  if (!isDraft(value)) return value
  const base = unwrap(value)
  return base === value ? withoutDrafts(value) : current(base)
}
