import type { Primitive } from 'type-fest';
import type { ParseDetails } from './parse-details.js';

/** What a validator wanted. `sized` is a string or an array; `text`, `list` and `group` are those of Parse. */
export type Expected = Extract<Details, { kind: 'type' }>['expected'];

/**
 * Which check an issue comes from, with all that its built-in message says. `withMessage` gives it to your function. The
 * kind is `custom` where the words are not ours: a message that you gave, or that of a function or a Standard Schema.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const words = (details: Validator.Details) => (details.kind === 'min' ? `Ab ${details.limit}` : undefined);
 * const age = Validator.withMessage(Validator.min(18), (_, details) => words(details));
 * age(17); // => { ok: false, errors: [{ code: 'out_of_range', message: 'Ab 18', path: [] }] }
 * ```
 */
export type Details =
  | { readonly kind: 'required' }
  | {
      readonly kind: 'type';
      readonly expected:
        | 'string'
        | 'number'
        | 'bigint'
        | 'boolean'
        | 'date'
        | 'array'
        | 'object'
        | 'sized'
        | 'text'
        | 'list'
        | 'group';
      /** `null`, `array`, what `typeof` gives for a primitive, or the tag of an object, such as `Object` or `File`. */
      readonly received: string;
    }
  | { readonly kind: 'finite' }
  | { readonly kind: 'integer' }
  | { readonly kind: 'safeInteger' }
  | { readonly kind: 'choice'; readonly choices: readonly Primitive[] }
  | { readonly kind: 'min'; readonly limit: number | bigint | Date }
  | { readonly kind: 'max'; readonly limit: number | bigint | Date }
  | { readonly kind: 'minLength'; readonly limit: number; readonly unit: 'character' | 'item' }
  | { readonly kind: 'maxLength'; readonly limit: number; readonly unit: 'character' | 'item' }
  | { readonly kind: 'pattern'; readonly pattern: RegExp }
  | { readonly kind: 'tupleLength'; readonly expected: number; readonly received: number }
  | { readonly kind: 'invalidDate' }
  | { readonly kind: 'isoDate' }
  | { readonly kind: 'isoDateTime' }
  | { readonly kind: 'unknownKey' }
  | { readonly kind: 'repeatedKey' }
  | { readonly kind: 'tooDeep'; readonly limit: number }
  | { readonly kind: 'tooManyIssues'; readonly limit: number }
  | { readonly kind: 'custom' }
  | ParseDetails;
