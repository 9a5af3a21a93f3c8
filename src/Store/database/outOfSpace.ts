import { isObject } from '../../base/isObject.js'
import type { StoreError } from '../errors.js'

const SIGNS = /quota|ENOSPC|no space left|disk is full/i

const namesFullDisk = (error: unknown): boolean =>
  isObject(error) &&
  [error.name, error.code, error.message].some((text) => typeof text === 'string' && SIGNS.test(text))

/** Whether a write failed on a full quota or disk. A database may wrap the platform's error in one of its own. */
export const isOutOfSpace = (error: StoreError): boolean =>
  error._tag === 'Database' && (namesFullDisk(error.cause) || namesFullDisk(Object(error.cause).cause))
