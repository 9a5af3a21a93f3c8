/** The names and symbols that a spread would copy. */
export const ownFields = (object: object): PropertyKey[] =>
  Reflect.ownKeys(object).filter((name) => Object.prototype.propertyIsEnumerable.call(object, name))

/** As an assignment, which would make no field of `__proto__`. */
export const setField = (object: object, name: PropertyKey, value: unknown): void =>
  void Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true })
