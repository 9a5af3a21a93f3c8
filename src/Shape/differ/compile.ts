import { TABLE_FIELD } from '../../entityTable/index.js'
import { descriptorOf, type Descriptor, type Shape } from '../descriptor.js'
import { entitiesDiffer } from './entities.js'
import type { Differ } from './differ.js'
import { arrayDiffer, seqDiffer } from './list.js'
import { mapDiffer, setDiffer } from './map.js'
import { multiMapDiffer } from './multiMap.js'
import { optionalDiffer, transientDiffer } from './optional.js'
import { structDiffer } from './struct.js'
import { exactDiffer, timelineDiffer, valueDiffer } from './whole.js'

const compile = (shape: Descriptor): Differ => {
  switch (shape.form) {
    case 'value':
      return valueDiffer
    case 'optional':
      return optionalDiffer(differOf(shape.inner))
    case 'transient':
      return transientDiffer
    case 'timeline':
      return timelineDiffer(differOf(shape.state))
    case 'array':
      return arrayDiffer(differOf(shape.item))
    case 'struct': {
      const { fields, entities } = shape
      const own = Object.entries(fields).filter(([name]) => !entities || name !== TABLE_FIELD)
      const struct = structDiffer(new Map(own.map(([name, field]) => [name, differOf(field)])))
      return entities ? entitiesDiffer(entities, shape, differOf(entities.entity), struct) : struct
    }
    case 'tree': {
      const { kind, ord, value } = shape
      const values = value === null ? valueDiffer : differOf(value)
      if (ord === null) return seqDiffer(shape, values)
      if (kind === 'BTreeSet') return setDiffer(shape, ord)
      return kind === 'BTree' ? mapDiffer(shape, ord, values) : multiMapDiffer(shape, ord, values)
    }
  }
}

/** For an adapter's own `diff` and `merge3`: each entity and field is taken whole, as `Patch.byContent` compares them. */
export const exactDifferOf = <S>(adapterShape: Shape<S>): Differ<S> => {
  const shape = descriptorOf(adapterShape, 'The shape') as Descriptor & { readonly form: 'struct' }
  return entitiesDiffer(shape.entities!, shape, exactDiffer, structDiffer(new Map(), exactDiffer)) as Differ<S>
}

const differs = /*#__PURE__*/ new WeakMap<Descriptor, Differ>()

/** Anything but a shape is a `TypeError`. A descriptor has lost the type of its states, which the cast puts back. */
export const differOf = <S = unknown>(shape: Shape<S>): Differ<S> => {
  const descriptor = descriptorOf(shape, 'The shape')
  if (!differs.has(descriptor)) differs.set(descriptor, compile(descriptor))
  return differs.get(descriptor) as Differ<S>
}
