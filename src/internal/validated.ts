/** A value, or every reason why there is none. Plain data: it survives `JSON.stringify` and `structuredClone`. */
export type Validated<A, E> =
  | { readonly ok: true; readonly value: A }
  | { readonly ok: false; readonly errors: readonly [E, ...E[]] };
