import { kindOf } from '../internal/describe.js';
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

/** Checked up front, so that the mistake does not wait for the first input that takes this branch. */
export function checkFunction(candidate: unknown, caller: string, name: string): void {
  if (typeof candidate !== 'function') {
    throw new TypeError(`Validated.${caller}: ${name} is not a function (got ${kindOf(candidate)})`);
  }
}

export function checkArray(candidate: unknown, caller: string): void {
  if (!Array.isArray(candidate)) {
    throw new TypeError(`Validated.${caller}: the argument is not an array (got ${kindOf(candidate)})`);
  }
}

export function checkIterable(candidate: unknown, caller: string): void {
  if (typeof (candidate as Iterable<unknown> | undefined)?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`Validated.${caller}: the argument is not iterable (got ${kindOf(candidate)})`);
  }
}
