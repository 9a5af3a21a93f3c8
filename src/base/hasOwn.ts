/** `Object.hasOwn`, which ES2020 lacks. */
export const hasOwn = (object: object, field: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(object, field)
