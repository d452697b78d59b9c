declare const anySymbol: unique symbol;

/** One literal of each kind of key. In a constraint, it has a key that is written inline inferred as a literal. */
export type InlineKey = '' | 0 | typeof anySymbol;

// Literals that widen, as the value of a `let` does. A generic call in an argument takes its type parameters from what is
// expected of it, and with a plain `0` there, `xs.reduce((sum, x) => sum + x.price, 0)` could only ever return `0`.
declare class Widening {
  readonly text = '';
  readonly number = 0;
  readonly bigint = 0n;
}

/**
 * Any value. As a constraint, it has an inline argument inferred with literals and tuples at every depth, as `const`
 * would, but without making it readonly.
 */
export type Inline =
  | {}
  | null
  | undefined
  | Widening[keyof Widening]
  | typeof anySymbol
  | boolean
  | readonly []
  | readonly [Inline, ...Inline[]]
  | { readonly [key: PropertyKey]: Inline };
