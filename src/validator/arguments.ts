import { kindOf } from '../internal/describe.js';

/** Refuses an argument when a validator is built: `Validator.min: the limit must be a number, got string`. */
export function demand(holds: boolean, name: string, rule: string, argument: unknown): asserts holds {
  if (!holds) throw new TypeError(`${name}: ${rule}, got ${kindOf(argument)}`);
}

export function demandFunction(argument: unknown, name: string, what: string): void {
  demand(typeof argument === 'function', name, `${what} must be a function`, argument);
}

export function demandMessage(message: unknown, name: string): void {
  demand(message === undefined || typeof message === 'string', name, 'the message must be a string', message);
}

/** It also refuses any option but the `known` ones, which would be ignored without a word. */
export function demandOptions(options: unknown, name: string, known: readonly string[]): void {
  demand(typeof options === 'object' && options !== null, name, 'the options must be an object', options);
  const other = Object.keys(options).find((key) => !known.includes(key));
  if (other !== undefined) throw new TypeError(`${name}: no option '${other}' (it has ${known.join(', ')})`);
}

export function demandCount(count: unknown, name: string, what: string): void {
  demand(typeof count === 'number', name, `${what} must be a number`, count);
  if (!Number.isInteger(count) || count < 0) {
    throw new RangeError(`${name}: ${what} must be a whole number from 0 up, got ${count}`);
  }
}

/** The members of `pipe`, `all`, `firstOf` or `tuple`, each made runnable by `adapt` or `adaptAsync`. */
export function adaptEach<R>(
  fields: readonly unknown[],
  name: string,
  adapt: (field: unknown, name: string, place: string) => R,
): R[] {
  return Array.from(fields, (field, position) => adapt(field, name, `the validator at position ${position}`));
}

export function demandSome(fields: readonly unknown[], name: string): void {
  if (fields.length === 0) throw new TypeError(`${name}: needs one validator at least`);
}
