import type { Validated } from '../validated/offers.js';
import { define, fail, type Issue, type Validator } from '../validator/offers.js';
import { plainText } from './characters.js';
import { isAbsent, leaf, withText } from './leaf.js';
import type { Role } from './role.js';

function readBoolean(text: string): Validated<boolean, Issue> {
  const word = plainText(text);
  if (/^(?:true|t|yes|y|on|1|checked)$/i.test(word)) return { ok: true, value: true };
  if (/^(?:false|f|no|n|off|0|unchecked)$/i.test(word)) return { ok: true, value: false };
  return fail('invalid', 'Expected yes or no, true or false, on or off', { kind: 'yesOrNo' });
}

/**
 * Reads `true`, `t`, `yes`, `y`, `on`, `1` or `checked`, and their opposites, in any letter case.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * Parse.boolean()('False'); // => { ok: true, value: false }
 * ```
 */
export function boolean(): Validator<unknown, boolean> {
  return leaf(readBoolean);
}

/**
 * Like `boolean`, but absence is `false`, because a browser posts nothing for a box that is not ticked. It also takes
 * `true` and `false` themselves, as form libraries supply them. For boxes with values of their own, use
 * `list(oneOf(…))`.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * const form = Parse.fields({ news: Parse.checkbox(), offers: Parse.checkbox() });
 * form(new URLSearchParams('news=on')); // => { ok: true, value: { news: true, offers: false } }
 * ```
 */
export function checkbox(): Validator<unknown, boolean> {
  return define(
    (input) => {
      if (typeof input === 'boolean') return { ok: true, value: input };
      return isAbsent(input) ? { ok: true, value: false } : withText(input, readBoolean);
    },
    { kind: 'opaque', mark: { is: 'checkbox' } satisfies Role },
  );
}
