// Where the history is kept.
import { BrowserLevel } from 'browser-level'
import * as Shape from 'fp-ts-btree/Shape'
import * as Store from 'fp-ts-btree/Store'
import { adapter } from './cities'
import { City } from './city'

export const NAME = 'history'

export const db = new BrowserLevel('cities')

export const saves = Store.make({ db, shape: Shape.timeline(adapter.shape(City)), schema: 2 })
