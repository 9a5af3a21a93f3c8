/**
 * A private option of `save`, under which `ifAt` is no leave to replace another schema. A migration that changes no byte
 * keeps the address, so an autosave in a tab with older code would undo it.
 */
export const SAME_SCHEMA: unique symbol = /*#__PURE__*/ Symbol.for('fp-ts-btree/sameSchema')
