import { using } from './fixture.js'
import { times } from './keys.js'

const EDITS = 10

/** A version of the tree, with the places that it has and its changed values. Different `nth`s edit different keys. */
const version = ({ lib, keys, tree, present, absent, publish }, nth) => {
  const places = new Set(present)
  const values = new Map()
  let edited = tree()
  for (let i = nth * EDITS; i < (nth + 1) * EDITS; i++) {
    const operation = ['insert', 'update', 'remove'][i % 3]
    const place = (operation === 'insert' ? absent : present)[i]
    edited = lib[operation](edited, keys[place], -1)
    if (operation === 'remove') places.delete(place)
    else {
      places.add(place)
      values.set(place, -1)
    }
  }
  return { tree: publish(edited), places, values }
}

const grown = ({ grow }, places) => ({ tree: grow(places), places: new Set(places), values: new Map() })
const base = ({ tree, present }) => ({ tree: tree(), places: new Set(present), values: new Map() })

/** Two runs of neighbouring keys, grown apart, with this share of their keys in common. */
const overlapping = (share) => (subject) => {
  const { size, present, absent } = subject
  const run = (from) => [...present, ...absent].filter((place) => place >= from && place < from + size)
  return [[grown(subject, run(0)), grown(subject, run(Math.round(size * (1 - share))))]]
}

/** How many keys the small trees have between them: too many for the branch predictor, or the cache, to learn. */
const PROBES = 65_536

/** The tree, with each of several that are so many times smaller. Half of their keys are in the large one. */
const lopsided = (ratio) => (subject) => {
  const { size, present, absent } = subject
  const half = Math.ceil(size / ratio / 2)
  const large = base(subject)
  const nth = (places, n) => places.subarray(n * half, (n + 1) * half)
  const count = Math.min(Math.ceil(PROBES / 2 / half), Math.floor(size / half))
  return times(count, (n) => [large, grown(subject, [...nth(present, n), ...nth(absent, n)])])
}

/** Each gives the pairs of trees that a workload takes in turn. */
const pairs = {
  versions: (subject) => [[version(subject, 0), version(subject, 1)]],
  interleaved: (subject) => [[base(subject), grown(subject, subject.absent)]],
  apart: overlapping(0),
  'overlap-10': overlapping(0.1),
  'overlap-50': overlapping(0.5),
  'overlap-100': overlapping(1),
  '10-to-1': lopsided(10),
  '1000-to-1': lopsided(1000),
  '1-to-1000': (subject) => lopsided(1000)(subject).map(([large, small]) => [small, large]),
}

/** Kept for the next workload, which often wants the same pair. */
const pairsOf = (subject, name) => {
  if (subject.pair?.name !== name) subject.pair = { name, trees: pairs[name](subject) }
  return subject.pair.trees
}

const keeps = {
  union: () => true,
  intersection: (inFirst, inSecond) => inFirst && inSecond,
  subtract: (inFirst, inSecond) => inFirst && !inSecond,
}

const placesIn = (a, b) => [...new Set([...a.places, ...b.places])]

export const combine = (operation, pair, targets) =>
  using(operation, {
    name: `${operation}-${pair}`,
    ...targets,
    prepare(subject) {
      const all = pairsOf(subject, pair)
      const apply = subject.lib[operation]
      return {
        run: (i) => apply(all[i % all.length][0].tree, all[i % all.length][1].tree),
        check(tree, i) {
          const [a, b] = all[i % all.length]
          const places = placesIn(a, b).filter((place) => keeps[operation](a.places.has(place), b.places.has(place)))
          return subject.holds(tree, places, (place) => (a.places.has(place) ? a : b).values.get(place) ?? place)
        },
      }
    },
  })

export const diff = (targets) =>
  using('diff', {
    name: 'diff-versions',
    ...targets,
    prepare(subject) {
      const [[a, b]] = pairsOf(subject, 'versions')
      const edited = new Set(
        placesIn(a, b)
          .filter((place) => a.places.has(place) !== b.places.has(place) || a.values.get(place) !== b.values.get(place))
          .map((place) => subject.keys[place]),
      )
      return {
        run: () => subject.lib.diff(a.tree, b.tree),
        check: (changes) => changes.length === 2 * EDITS && changes.every(({ key }) => edited.has(key)),
      }
    },
  })

/** Both versions made the same edits, so there is no difference to stop at. */
export const equality = (targets) =>
  using('equals', {
    name: 'equality-versions',
    ...targets,
    prepare(subject) {
      const [a, b, other] = [0, 0, 1].map((nth) => version(subject, nth).tree)
      const { equals } = subject.lib
      const tellsApart = !equals(a, other)
      return { run: () => equals(a, b), check: (equal) => equal && tellsApart }
    },
  })

export const merge3 = using('merge3', {
  name: 'merge3-versions',
  prepare(subject) {
    const [[a, b]] = pairsOf(subject, 'versions')
    const { tree, places: before } = base(subject)
    const places = placesIn(a, b).filter((place) => !before.has(place) || (a.places.has(place) && b.places.has(place)))
    const valueAt = (place) => a.values.get(place) ?? b.values.get(place) ?? place
    return {
      run: () => subject.lib.merge3(tree, a.tree, b.tree),
      check: (merged) => subject.holds(merged, places, valueAt),
    }
  },
})
