import { checked, expectItems } from './check.js';
import type { AnyValidated, ErrorOf, ValueOf } from './validated.js';

/**
 * The values of the successes and the errors of the failures, each in input order. Use it to go on with the good rows
 * and report the bad ones.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const { valid, invalid, separate } = Validated;
 * separate([valid(1), invalid('a', 'b'), valid(2)]); // => { values: [1, 2], errors: ['a', 'b'] }
 * ```
 */
export function separate<V extends AnyValidated>(items: Iterable<V>): { values: ValueOf<V>[]; errors: ErrorOf<V>[] };
export function separate(items: Iterable<unknown>): { values: unknown[]; errors: unknown[] } {
  expectItems('Validated.separate', items);
  const values: unknown[] = [];
  const errors: unknown[] = [];
  let position = 0;
  for (const candidate of items) {
    const item = checked(candidate, 'separate', 'the element', position++);
    if (item.ok) values.push(item.value);
    else for (const error of item.errors) errors.push(error);
  }
  return { values, errors };
}
