import type { Validated } from 'motley-ts/validated';
import type { Issue } from 'motley-ts/validator';

/** The code and the path of each issue. */
export function found(result: Validated<unknown, Issue>): PropertyKey[][] {
  return result.ok ? [] : result.errors.map(({ code, path }) => [code, ...path]);
}

export function messages(result: Validated<unknown, Issue>): string[] {
  return result.ok ? [] : result.errors.map(({ message }) => message);
}

/** A value as plain JavaScript would pass it, past the compiler. */
export const untyped = (value: unknown): never => value as never;
