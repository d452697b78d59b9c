import { expectArray, expectFunction } from '../internal/expect.js';
import type { Monoid } from '../internal/monoid.js';
import { collect } from './collect.js';
import { valid } from './make.js';
import type { AnyValidated, ErrorOf, Validated } from './validated.js';

/**
 * Joins the values of an array of Validated with a monoid, or gives every error. Neighbours are joined in pairs, which
 * associativity allows, so a monoid that copies, such as array concatenation, does not take quadratic time.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const sum = { empty: 0, combine: (a: number, b: number) => a + b };
 * Validated.combine([Validated.valid(1), Validated.valid(2)], sum); // => { ok: true, value: 3 }
 * ```
 */
export function combine<A, Items extends readonly Validated<NoInfer<A>, unknown>[]>(
  items: Items,
  monoid: Monoid<A>,
): Validated<A, ErrorOf<Items[number]>>;
export function combine(items: readonly unknown[], monoid: Monoid<unknown>): AnyValidated {
  expectArray('Validated.combine', 'items', items);
  expectFunction('Validated.combine', 'monoid.combine', monoid?.combine);
  const all = collect(items, 'combine');
  if (!all.ok) return all;
  const values = all.value as unknown[];
  for (let gap = 1; gap < values.length; gap *= 2) {
    for (let left = 0; left + gap < values.length; left += 2 * gap) {
      values[left] = monoid.combine(values[left], values[left + gap]);
      // Lets the collector take the partial results of earlier rounds.
      values[left + gap] = undefined;
    }
  }
  return valid(values.length === 0 ? monoid.empty : values[0]);
}
