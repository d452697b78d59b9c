import { fail, type Validator } from '../validator/offers.js';
import { isBlank, visibleText } from './characters.js';
import { leaf } from './leaf.js';

const evened = (text: string): string => visibleText(text).replace(/\s+/g, ' ').toLowerCase();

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
  let longest = 0;
  choices.forEach((choice, position) => {
    if (typeof choice !== 'string' || isBlank(choice)) {
      throw new TypeError(`Parse.oneOf: the choice at position ${position} is blank or not a string`);
    }
    const spelling = evened(choice).normalize('NFD');
    const alike = spellings.get(spelling) ?? [];
    if (!alike.includes(choice)) spellings.set(spelling, [...alike, choice]);
    longest = Math.max(longest, spelling.length);
  });
  const expected = `Expected one of: ${choices.join(', ')}`;
  return leaf((text) => {
    // Normalising a run of accents takes quadratic time. It at most halves the length, so longer text is no choice.
    const even = evened(text);
    const alike = even.length > 2 * longest ? undefined : spellings.get(even.normalize('NFD'));
    if (alike === undefined) return fail('invalid', expected, { kind: 'choice', choices });
    const value = alike.length === 1 ? alike[0] : alike.find((choice) => choice === text.trim());
    return value === undefined
      ? fail('ambiguous', `Letter case tells the choices apart; write exactly one of: ${alike.join(', ')}`, {
          kind: 'letterCase',
          choices: alike,
        })
      : { ok: true, value };
  });
}
