declare const anySymbol: unique symbol;

/** One literal of each kind of key. In a constraint, it has a key that is written inline inferred as a literal. */
export type InlineKey = '' | 0 | typeof anySymbol;

/**
 * Any value. As a constraint, it has an inline argument inferred with literals and tuples at every depth, as `const`
 * would, but without making it readonly.
 */
export type Inline =
  | {}
  | null
  | undefined
  | InlineKey
  | 0n
  | boolean
  | readonly []
  | readonly [Inline, ...Inline[]]
  | { readonly [key: PropertyKey]: Inline };
