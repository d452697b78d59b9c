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

/**
 * Like `text`, and each line end becomes one `\n`. A browser posts `\r\n`, though the `maxlength` of a textarea counts it
 * as one character.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * Parse.multiline()('one\r\ntwo\r\n'); // => { ok: true, value: 'one\ntwo' }
 * ```
 */
export function multiline(): Validator<unknown, string> {
  return leaf((value) => ({ ok: true, value: value.trim().replace(/\r\n?/g, '\n') }));
}
