// What other modules use of Debug, beyond its public names.
export { plainCopy } from './plainCopy.js'
