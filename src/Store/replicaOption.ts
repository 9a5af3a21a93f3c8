/** Marks a call that a replica makes: see private.ts. It is registered, so both copies of the package share it. */
export const REPLICA: unique symbol = /*#__PURE__*/ Symbol.for('fp-ts-btree/replica')

export interface ReplicaOption {
  readonly [REPLICA]?: true
}
