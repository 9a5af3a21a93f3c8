// What other modules use of Store, beyond its public names.
export type { StoreError } from './errors.js'
export { SAME_SCHEMA } from './sameSchema.js'
export type { LoadOptions, Store } from './types.js'
