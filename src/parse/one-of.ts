import { fail, type Validator } from '../validator/offers.js';
import { isBlank, visibleText } from './characters.js';
import { leaf } from './leaf.js';

const loosely = (text: string): string => visibleText(text).replace(/\s+/g, ' ').toLowerCase().normalize();

/**
 * Reads one of the choices, and gives it as it is spelt here. Letter case counts only where it tells two choices apart.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * Parse.oneOf('debug', 'info')(' INFO'); // => { ok: true, value: 'info' }
 * ```
 */
export function oneOf<Choice extends string>(...choices: readonly Choice[]): Validator<unknown, NoInfer<Choice>> {
  if (choices.length === 0) throw new TypeError('Parse.oneOf: there are no choices');
  const spellings = new Map<string, Choice[]>();
  choices.forEach((choice, position) => {
    if (typeof choice !== 'string' || isBlank(choice)) {
      throw new TypeError(`Parse.oneOf: the choice at position ${position} is blank or not a string`);
    }
    const alike = spellings.get(loosely(choice)) ?? [];
    if (!alike.includes(choice)) spellings.set(loosely(choice), [...alike, choice]);
  });
  const expected = `Expected one of: ${choices.join(', ')}`;
  return leaf((text) => {
    const alike = spellings.get(loosely(text));
    if (alike === undefined) return fail('invalid', expected);
    const value = alike.length === 1 ? alike[0] : alike.find((choice) => choice === text.trim());
    return value === undefined
      ? fail('ambiguous', `Letter case tells the choices apart; write exactly one of: ${alike.join(', ')}`)
      : { ok: true, value };
  });
}
