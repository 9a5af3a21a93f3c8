// The comparisons of an adapter's state.
import { TABLE_FIELD, type Entities } from '../entityTable/index.js'
import { differOf, shapeOf, type Descriptor, type Shape } from './descriptor.js'
import type { Differ } from './differ/differ.js'
import { entitiesDiffer } from './differ/entities.js'
import { structDiffer } from './differ/struct.js'
import { exactDiffer } from './differ/whole.js'
import { withDiffer } from './merges.js'

/** `table` is the shape under which the entities are saved. `own` are the shapes of the state's own fields. */
export const adapterShape = <S>(
  adapter: Entities,
  entity: Descriptor,
  table: Descriptor,
  own: Readonly<Record<string, Descriptor>>,
): Shape<S> =>
  withDiffer(
    shapeOf({
      form: 'struct',
      fields: { ...own, [TABLE_FIELD]: table },
      upgrade: adapter.upgrade,
      entities: { ...adapter, entity },
    }),
    entitiesDiffer(adapter, differOf(entity), structDiffer(own)),
  )

/** For the adapter's own `merge3`: each entity and field is taken whole, and compared as `Patch.byContent` does. */
export const exactDifferOf = <S>(adapter: Entities): Differ<S> =>
  differOf(
    withDiffer(
      shapeOf<S>({ form: 'struct', fields: {} }),
      entitiesDiffer(adapter, exactDiffer, structDiffer({}, exactDiffer)),
    ),
  )
