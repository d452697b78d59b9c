import { kindOf } from '../internal/describe.js';
import { unexpected } from '../internal/expect.js';
import type { AnyValidated } from './validated.js';

/**
 * Gives back `candidate` if it is a Validated, and throws otherwise. The message calls it `subject`, at a position or key. A valid
 * one may lack `value`, because JSON drops `undefined`.
 */
export function checked(
  candidate: unknown,
  caller: string,
  subject = 'the argument',
  place?: PropertyKey,
): AnyValidated {
  const found = candidate as AnyValidated | undefined;
  if (found?.ok === true || (found?.ok === false && Array.isArray(found.errors) && found.errors.length)) {
    return found;
  }
  const at =
    typeof place === 'number' ? ` at position ${place}` : place === undefined ? '' : ` at key '${String(place)}'`;
  throw new TypeError(`Validated.${caller}: ${subject}${at} is not a Validated (got ${kindOf(candidate)})`);
}

export function expectIterable(name: string, items: unknown): void {
  if (typeof (items as Iterable<unknown> | undefined)?.[Symbol.iterator] !== 'function') {
    throw unexpected(name, 'items', 'an iterable', items);
  }
}
