/**
 * What a scope made of a press. A host offers each press to its scopes in turn, and tells each the claim that
 * stands so far. Scopes may share a prefix: if one binds `g g` and the next `g h`, both claim `g`, both wait, and
 * the second key decides between them.
 */
export type Claim =
  /** The press is free for the next scope, and at last for the host. */
  | { readonly type: "unused" }
  /** It ran a command, or was a repeat that must not. */
  | { readonly type: "used" }
  /**
   * It made a prefix of `length` keys. A later scope may wait with a prefix as long, but runs nothing. With no
   * `length`, the scope awaits a key for a reason that none can share, such as a prefix argument.
   */
  | { readonly type: "prefix"; readonly length?: number }
  /** It was the Escape that ended a prefix. Only a scope that shares that prefix may still use it. */
  | { readonly type: "dismissed" };

export const UNUSED: Claim = { type: "unused" };
export const USED: Claim = { type: "used" };
export const DISMISSED: Claim = { type: "dismissed" };
