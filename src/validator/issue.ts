/**
 * One problem with an input, as plain data. Built-in messages never repeat the input, which may be a secret.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const missing: Validator.Issue = { code: 'required', message: 'Required', path: ['name'] };
 * Validator.record({ name: Validator.string() })({}); // => { ok: false, errors: [missing] }
 * ```
 */
export interface Issue {
  /** The kind of problem, for programs: `required`, `invalid`, `out_of_range` and so on. */
  readonly code: string;
  /** The problem, for people. */
  readonly message: string;
  /** The keys and indices that lead from the input to the value at fault. */
  readonly path: readonly PropertyKey[];
}

/**
 * The error of a plain function, wrapped so that it has a path. The message is the error if that is a string, or else
 * its `message`. Tell it from other issues with `'error' in issue`.
 *
 * @example
 * ```ts
 * import { Validated, Validator } from 'motley-ts';
 *
 * const order = Validator.record({ sku: (_: unknown) => Validated.invalid('Sold out') });
 * order({}); // => { ok: false, errors: [{ code: 'custom', message: 'Sold out', path: ['sku'], error: 'Sold out' }] }
 * ```
 */
export interface CustomIssue<E> extends Issue {
  readonly code: 'custom';
  readonly error: E;
}
