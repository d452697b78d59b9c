import { kindOf } from '../internal/describe.js';
import { unexpected } from '../internal/expect.js';
import type { AnyValidated } from './validated.js';

/** The error for a value that is no Validated. The message calls it `subject`, at a position or key. */
export function notValidated(candidate: unknown, caller: string, subject: string, place?: PropertyKey): TypeError {
  const at =
    typeof place === 'number' ? ` at position ${place}` : place === undefined ? '' : ` at key '${String(place)}'`;
  return new TypeError(`Validated.${caller}: ${subject}${at} is not a Validated (got ${kindOf(candidate)})`);
}

/** Gives back `candidate` if it is a Validated. A valid one may lack `value`, because JSON drops `undefined`. */
export function checked(
  candidate: unknown,
  caller: string,
  subject = 'the argument',
  place?: PropertyKey,
): AnyValidated {
  const found = candidate as AnyValidated | undefined;
  if (found?.ok === true || (found?.ok === false && Array.isArray(found.errors) && found.errors.length > 0)) {
    return found;
  }
  throw notValidated(candidate, caller, subject, place);
}

export function expectIterable(name: string, items: unknown): void {
  if (typeof (items as Iterable<unknown> | undefined)?.[Symbol.iterator] !== 'function') {
    throw unexpected(name, 'items', 'an iterable', items);
  }
}
