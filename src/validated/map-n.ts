import { expectArray, expectFunction } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import { collect } from './collect.js';
import { valid } from './make.js';
import type { Errors, ItemsProblem, Values } from './sequence.js';
import type { AnyValidated, Validated } from './validated.js';

// Arguments live on the stack. No tuple type is longer than this.
const maxArguments = 10_000;

/**
 * Calls `f` with the values of a tuple of Validated as its arguments, or gives every error.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const { valid, mapN } = Validated;
 * mapN([valid('ab'), valid(2)], (text, times) => text.repeat(times)); // => valid('abab')
 * ```
 */
export function mapN<const Items extends readonly unknown[], B>(
  items: Refuse<ItemsProblem<Items, 'mapN'>> & Items,
  f: (...values: Values<Items>) => B,
): Validated<B, Errors<Items>>;
export function mapN(items: readonly unknown[], f: (...values: never) => unknown): AnyValidated {
  expectArray('Validated.mapN', 'items', items);
  expectFunction('Validated.mapN', 'f', f);
  if (items.length > maxArguments) {
    throw new RangeError(
      `Validated.mapN: ${items.length} arguments are more than ${maxArguments}; use sequence and map`,
    );
  }
  const all = collect(items, 'mapN');
  return all.ok ? valid(f(...(all.value as never))) : all;
}
