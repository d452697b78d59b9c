import type { Validator } from '../validator/offers.js';
import { leaf } from './leaf.js';

/**
 * Reads text, without the white space at its ends. Blank text is `required`. For a password, whose spaces count, use
 * `Validator.string()`.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * Parse.text()('  two words '); // => { ok: true, value: 'two words' }
 * ```
 */
export function text(): Validator<unknown, string> {
  return leaf((value) => ({ ok: true, value: value.trim() }));
}
