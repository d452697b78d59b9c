import type { Validated } from '../internal/validated.js';

// Declared below this module, since Poly's results name it too.
export type { Validated };

/**
 * The type of the value in a Validated, or in any of a union of them.
 *
 * @example
 * ```ts
 * import type { Validated } from 'motley-ts';
 *
 * type Value = Validated.ValueOf<Validated<number, string>>; // type: number
 * ```
 */
export type ValueOf<V> = V extends { readonly ok: true; readonly value: infer A } ? A : never;

/**
 * The type of one error in a Validated, or in any of a union of them.
 *
 * @example
 * ```ts
 * import type { Validated } from 'motley-ts';
 *
 * type Reason = Validated.ErrorOf<Validated<number, string>>; // type: string
 * ```
 */
export type ErrorOf<V> = V extends { readonly ok: false; readonly errors: readonly (infer E)[] } ? E : never;

/**
 * Functions take `V extends AnyValidated`, not `Validated<A, E>`: the compiler infers no union for `E`, so it would
 * refuse the result of a function whose branches fail in different ways.
 */
export type AnyValidated = Validated<unknown, unknown>;
