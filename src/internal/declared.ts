/**
 * `T`, made fit for an optional key or element. The `undefined` in the type of `xs[0]` or `x.optional` means "absent" to
 * the compiler, and under `exactOptionalPropertyTypes` would vanish there. This makes it an ordinary `undefined`.
 */
// Arrays are compared, so that a type parameter passes at once.
export type Declared<T> = { a: undefined } extends { a?: 1 }
  ? T
  : T[] extends Required<{ a?: T }>['a'][]
    ? T
    : T | undefined;
