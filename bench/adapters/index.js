// An adapter's `map(order)` gives one library's fastest call for each of the operations below, and leaves out those
// that the library lacks. `order` comes from workloads/keys.js. No operation may change its arguments.
//
//   empty, size(t), get(t, k), insert(t, k, v), update(t, k, v), remove(t, k)
//   sum(t)                        a fold, with `add`
//   entries(t)                    an iterable of [key, value]
//   fromSorted(input), fromUnsorted(input), where `input` has the same data as `entries` and as `keys` and `values`
//   union(a, b), intersection(a, b), subtract(a, b), where a's value wins
//   diff(a, b)                    an array with an item for each change
//   equals(a, b), merge3(base, ours, theirs)
//   map(t, f), filter(t, p), traverse(t, f), the last in Option
//   flat                          an edit copies everything, so the collection is built in one go
//   unordered                     `entries` is not in key order
//   hopeless                      for an operation, the size from which it is skipped, and why
//
// `set(order)` does the same for the library's sorted set: `get` tells whether the key is there, and `keys(t)` stands
// for `entries`.
const withRole = (role, names) => names.map((name) => ({ name, role }))

export const ours = { name: 'ours', role: 'ours' }
export const peers = withRole('peer', ['belt', 'sorted-btree', 'seedtactics', 'red-black', 'rimbu', 'effect'])
export const everyone = [ours, ...peers, ...withRole('today', ['readonly-map']), ...withRole('limit', ['map', 'array'])]

/** A `copy` is a second instance of the adapter's module, with call sites of its own into the same library. */
export const adapter = (name, copy) => import(`./${name}.js${copy ? `?${copy}` : ''}`)
