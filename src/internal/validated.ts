/**
 * A value, or every reason why there is none. Plain data: it survives `JSON.stringify` and `structuredClone`.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const half = (n: number): Validated<number, string> => (n % 2 ? Validated.invalid('odd') : Validated.valid(n / 2));
 * half(7); // => { ok: false, errors: ['odd'] }
 * ```
 */
export type Validated<A, E> =
  | { readonly ok: true; readonly value: A }
  | { readonly ok: false; readonly errors: readonly [E, ...E[]] };
