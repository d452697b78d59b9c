import { kindOf } from '../internal/describe.js';
import { unexpected } from '../internal/expect.js';
import type { AnyValidated } from './validated.js';

/** The error for a value that is no Validated. The message calls it `subject`, at a position or key. */
export function notValidated(candidate: unknown, caller: string, subject: string, place?: PropertyKey): TypeError {
  const at =
    typeof place === 'number' ? ` at position ${place}` : place === undefined ? '' : ` at key '${String(place)}'`;
  return new TypeError(`Validated.${caller}: ${subject}${at} is not a Validated (got ${kindOf(candidate)})`);
}

/** Something that should be a Validated. */
export type Unchecked = { readonly ok?: unknown; readonly value?: unknown; readonly errors?: unknown } | undefined;

export function isFailure(candidate: Unchecked): candidate is Extract<AnyValidated, { ok: false }> {
  return candidate?.ok === false && Array.isArray(candidate.errors) && candidate.errors.length > 0;
}

/** Gives back `candidate` if it is a Validated. A valid one may lack `value`, because JSON drops `undefined`. */
export function checked(
  candidate: unknown,
  caller: string,
  subject = 'the argument',
  place?: PropertyKey,
): AnyValidated {
  const found = candidate as Unchecked;
  if (found?.ok === true || isFailure(found)) return candidate as AnyValidated;
  throw notValidated(candidate, caller, subject, place);
}

/** Anything that can be looped over, a string too. */
export function expectItems(name: string, items: unknown): void {
  if (typeof (items as Iterable<unknown> | undefined)?.[Symbol.iterator] !== 'function') {
    throw unexpected(name, 'items', 'an iterable', items);
  }
}
