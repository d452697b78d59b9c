import { kindOf } from './describe.js';

/** The error for an argument of the wrong kind. */
export function unexpected(name: string, place: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`${name}: expected ${wanted} (${place}), got ${kindOf(value)}`);
}

export function expectFunction(name: string, place: string, value: unknown): void {
  if (typeof value !== 'function') throw unexpected(name, place, 'a function', value);
}

export function expectObject(name: string, place: string, value: unknown): asserts value is object {
  if (typeof value !== 'object' || value === null) throw unexpected(name, place, 'an object', value);
}

/** Refuses anything but an array, of the given length if there is one. */
export function expectArray(name: string, place: string, value: unknown, length?: number): asserts value is unknown[] {
  if (!Array.isArray(value)) throw unexpected(name, place, 'an array', value);
  if (length !== undefined && value.length !== length) {
    throw new RangeError(
      `${name}: expected ${length} element${length === 1 ? '' : 's'} (${place}), got ${value.length}`,
    );
  }
}

export function hasMethods(value: unknown, methods: readonly string[]): boolean {
  return methods.every((method) => typeof (value as Record<string, unknown> | null)?.[method] === 'function');
}

/** Refuses anything that lacks one of the methods that make it `wanted`, such as 'an Iso'. */
export function expectMethods(
  name: string,
  place: string,
  value: unknown,
  wanted: string,
  methods: readonly string[],
): void {
  if (!hasMethods(value, methods)) throw unexpected(name, place, wanted, value);
}

/** Refuses an argument that breaks a rule: `Validator.min: the limit must be a number, got string`. */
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
  demand(kindOf(options) === 'object', name, 'the options must be an object', options);
  const other = Object.keys(options as object).find((key) => !known.includes(key));
  if (other !== undefined) throw new TypeError(`${name}: no option '${other}' (it has ${known.join(', ')})`);
}

export function demandCount(count: unknown, name: string, what: string): void {
  demand(typeof count === 'number', name, `${what} must be a number`, count);
  if (!Number.isInteger(count) || count < 0) {
    throw new RangeError(`${name}: ${what} must be a whole number from 0 up, got ${count}`);
  }
}

/** The key as an object stores it. */
export function expectKey(fn: string, key: unknown, place: string | (() => string) = 'the key'): string | symbol {
  if (typeof key === 'string' || typeof key === 'symbol') return key;
  if (typeof key === 'number') return String(key);
  throw unexpected(fn, typeof place === 'string' ? place : place(), 'a string, number or symbol', key);
}

export function expectIterable(fn: string, value: unknown, place: string): void {
  if (typeof value !== 'object' || value === null || !(Symbol.iterator in value))
    throw unexpected(fn, place, 'an iterable', value);
}
