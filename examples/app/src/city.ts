// A city, and the checks on what is typed into its form.
import * as E from 'fp-ts/Either'
import * as t from 'io-ts'

export const City = t.type({ id: t.number, name: t.string, country: t.string, population: t.number })
export type City = t.TypeOf<typeof City>

export const FIELDS = ['name', 'country', 'population'] as const
export type Field = (typeof FIELDS)[number]
export type Fields = Pick<City, Field>
export type Problems = Partial<Record<Field, string>>

const LONGEST_NAME = 100
const MOST_PEOPLE = 1_000_000_000

/** Without case or accents, so that "sao p" finds São Paulo. */
export const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

export const formatNumber = new Intl.NumberFormat('en-US').format

export const formatField = (city: Fields, field: Field): string =>
  field === 'population' ? formatNumber(city.population) : city[field]

export const changedFields = (before: Fields, after: Fields): Field[] =>
  FIELDS.filter((field) => before[field] !== after[field])

const regions = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })

export const countryName = (code: string): string | undefined =>
  /^[A-Z]{2}$/.test(code) ? regions.of(code) : undefined

export const parseFields = (typed: Record<Field, string>): E.Either<Problems, Fields> => {
  const name = typed.name.trim()
  const country = typed.country.trim().toUpperCase()
  const digits = typed.population.trim()
  const population = Number(digits.replaceAll(',', ''))

  const problems: Problems = {}
  if (name === '') problems.name = 'A city needs a name.'
  else if (name.length > LONGEST_NAME) problems.name = `A name has at most ${LONGEST_NAME} characters.`
  if (countryName(country) === undefined) problems.country = 'A country is a two-letter code, such as FR.'
  if (!/^(\d+|\d{1,3}(,\d{3})+)$/.test(digits) || population > MOST_PEOPLE) {
    problems.population = `A population is a whole number from 0 to ${formatNumber(MOST_PEOPLE)}.`
  }
  return Object.keys(problems).length > 0 ? E.left(problems) : E.right({ name, country, population })
}
