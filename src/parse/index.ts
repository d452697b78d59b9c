/**
 * Parsers read text as people type it, and `fields` builds a record from a form post, a query string, environment
 * variables or a CSV row. Each is a `Validator`. Text that could be read in two ways gives an `ambiguous` issue, never a
 * guess.
 *
 * @module
 */
export { boolean, checkbox } from './boolean.js';
export { clearable } from './clearable.js';
export { date } from './date.js';
export type { FieldsOptions } from './field-name.js';
export { fields } from './fields.js';
export { list } from './list.js';
export { integer, number } from './number.js';
export { oneOf } from './one-of.js';
export type { LocaleOptions } from './options.js';
export { multiline, text } from './text.js';
export { url } from './url.js';
