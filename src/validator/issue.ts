import type { Issue } from '../internal/validator.js';

export type { Issue };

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
