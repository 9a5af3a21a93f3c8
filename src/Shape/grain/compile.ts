import { descriptorOf, type Descriptor } from '../descriptor.js'
import { entitiesGrain } from './entities.js'
import type { Grain } from './grain.js'
import { arrayGrain, seqGrain } from './list.js'
import { mapGrain, setGrain } from './map.js'
import { multiMapGrain } from './multiMap.js'
import { structGrain } from './struct.js'
import { exactGrain, timelineGrain, valueGrain } from './whole.js'

const compile = (shape: Descriptor): Grain => {
  switch (shape.form) {
    case 'value':
      return valueGrain
    case 'timeline':
      return timelineGrain(grainOf(shape.state))
    case 'array':
      return arrayGrain(grainOf(shape.item))
    case 'struct': {
      const { fields, entities } = shape
      const own = Object.entries(fields).filter(([name]) => !entities || name !== 'entityTable')
      const struct = structGrain(new Map(own.map(([name, field]) => [name, grainOf(field)])))
      return entities ? entitiesGrain(entities, shape, grainOf(entities.entity), struct) : struct
    }
    case 'tree': {
      const { kind, ord, value } = shape
      const values = value === null ? valueGrain : grainOf(value)
      if (ord === null) return seqGrain(shape, values)
      if (kind === 'BTreeSet') return setGrain(shape, ord)
      return kind === 'BTree' ? mapGrain(shape, ord, values) : multiMapGrain(shape, ord, values)
    }
  }
}

/** For an adapter's own `diff` and `merge3`: each entity and field is taken whole, as `Patch.byContent` compares them. */
export const exactGrainOf = (adapterShape: unknown): Grain => {
  const shape = descriptorOf(adapterShape, 'The shape') as Descriptor & { readonly form: 'struct' }
  return entitiesGrain(shape.entities!, shape, exactGrain, structGrain(new Map(), exactGrain))
}

const grains = /*#__PURE__*/ new WeakMap<Descriptor, Grain>()

/** Anything but a shape is a `TypeError`. */
export const grainOf = (shape: unknown): Grain => {
  const descriptor = descriptorOf(shape, 'The shape')
  if (!grains.has(descriptor)) grains.set(descriptor, compile(descriptor))
  return grains.get(descriptor)!
}
