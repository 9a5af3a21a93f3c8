// A door for those who hold keys outside a tree, and must order them just as a tree would.
export { assertPlace, compare, erased, hasPlace, type Order } from '../core/node/order.js'
export { sortedPositions } from '../core/write/sort.js'
export { orderOf } from './boundary.js'
