import { keyText, kindOf } from '../internal/describe.js';
import type { AnyValidated } from './validated.js';

/** A position in a tuple, a key of a record, or nothing for a single value. */
export type Place = PropertyKey | undefined;

/**
 * Gives back `candidate` if it is a Validated, and throws otherwise. `subject` is what the message calls it. A valid
 * one may lack `value`, because JSON drops `undefined`.
 */
export function checked(candidate: unknown, caller: string, subject = 'the argument', place?: Place): AnyValidated {
  const found = candidate as AnyValidated | undefined;
  if (found?.ok === true || (found?.ok === false && Array.isArray(found.errors) && found.errors.length > 0)) {
    return found;
  }
  const at = place === undefined ? '' : ` at ${typeof place === 'number' ? 'position' : 'key'} ${keyText(place)}`;
  throw new TypeError(`Validated.${caller}: ${subject}${at} is not a Validated (got ${kindOf(candidate)})`);
}

/** Checked up front, so that the mistake does not wait for the first input that takes this branch. */
export function checkFunction(candidate: unknown, caller: string, name: string): void {
  if (typeof candidate !== 'function') {
    throw new TypeError(`Validated.${caller}: ${name} is not a function (got ${kindOf(candidate)})`);
  }
}

export function checkArray(candidate: unknown, caller: string, name = 'the argument'): void {
  if (!Array.isArray(candidate)) {
    throw new TypeError(`Validated.${caller}: ${name} is not an array (got ${kindOf(candidate)})`);
  }
}

export function checkIterable(candidate: unknown, caller: string): void {
  if (typeof (candidate as Iterable<unknown> | undefined)?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`Validated.${caller}: the argument is not iterable (got ${kindOf(candidate)})`);
  }
}
