import { expectArray } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import { type Binary, caller, type Unary } from '../poly/offers.js';
import { checked, expectItems } from './check.js';
import { entriesOf } from './entries.js';
import { valid } from './make.js';
import type { Errors, Values } from './sequence.js';
import type { ItemSide, NotTuple, PlaceSide, Results, ResultsWithKey, TraverseProblem } from './traverse-types.js';
import type { AnyValidated, ErrorOf, Validated, ValueOf } from './validated.js';

function traverseAll(name: string, items: unknown, f: unknown, keyed = false): AnyValidated {
  const { copy, count, placeOf } = entriesOf(items, name);
  const call = caller(`Validated.${name}`, f);
  let errors: unknown[] | undefined;
  for (let index = 0; index < count; index++) {
    const place = placeOf(index);
    const result = checked(
      keyed ? call(place, copy[place], place) : call(place, copy[place]),
      name,
      'the result',
      place,
    );
    if (result.ok) copy[place] = result.value;
    else for (const error of result.errors) (errors ??= []).push(error);
  }
  return errors ? { ok: false, errors: errors as [unknown] } : valid(copy);
}

/**
 * Checks each element of a tuple, array or record with any kind of Poly function. It gives the values in the same
 * shape, or every error in input order.
 *
 * @example
 * ```ts
 * import { Is, Poly, Validated } from 'motley-ts';
 *
 * const check = Poly.on(Is.number, (n) => Validated.fromPredicate(n, Number.isInteger, 'not whole')).on(Is.string, (s) =>
 *   Validated.attempt(() => BigInt(s), () => 'not digits'),
 * );
 * const cells: [number, string] = [1.5, 'x'];
 * const row = Validated.traverse(cells, check); // type: Validated<[number, bigint], string>
 * row; // => Validated.invalid('not whole', 'not digits')
 * ```
 */
export function traverse<const Items extends readonly unknown[], V extends AnyValidated>(
  items: NotTuple<Items> & Items,
  f: (item: Items[number]) => V,
): Validated<ValueOf<V>[], ErrorOf<V>>;
export function traverse<const Items extends object, F extends Unary<ItemSide<Items>>>(
  items: Items,
  f: Refuse<TraverseProblem<'Validated.traverse', Items, F>> & F,
): Validated<Values<Results<Items, F>>, Errors<Results<Items, F>>>;
export function traverse(items: unknown, f: (item: never) => unknown): AnyValidated {
  return traverseAll('traverse', items, f);
}

/**
 * Like `traverse`, and the function gets each position or key too, as a literal type.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const given = { HOST: 'localhost', PORT: '' };
 * Validated.traverseWithKey(given, (text, key) => (text ? Validated.valid(text) : Validated.invalid(key))); // type: Validated<{ HOST: string; PORT: string }, 'HOST' | 'PORT'> => { ok: false, errors: ['PORT'] }
 * ```
 */
export function traverseWithKey<const Items extends readonly unknown[], V extends AnyValidated>(
  items: NotTuple<Items> & Items,
  f: (item: Items[number], position: number) => V,
): Validated<ValueOf<V>[], ErrorOf<V>>;
export function traverseWithKey<const Items extends object, F extends Binary<ItemSide<Items>, PlaceSide<Items>>>(
  items: Items,
  f: Refuse<TraverseProblem<'Validated.traverseWithKey', Items, F, AnyValidated, true>> & F,
): Validated<Values<ResultsWithKey<Items, F>>, Errors<ResultsWithKey<Items, F>>>;
export function traverseWithKey(items: unknown, f: (item: never, key: never) => unknown): AnyValidated {
  return traverseAll('traverseWithKey', items, f, true);
}

/**
 * Like `traverse` on an array, but leaves out each value that is `undefined`.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const setting = (line: string) =>
 *   line.startsWith('#') ? Validated.valid(undefined) : Validated.fromNullable(line.split('=')[1], `no value: ${line}`);
 * const found = Validated.traverseFilter(['# ports', 'a=80'], setting); // type: Validated<string[], string>
 * found; // => { ok: true, value: ['80'] }
 * ```
 */
export function traverseFilter<const Items extends readonly unknown[], V extends AnyValidated>(
  items: NotTuple<Items> & Items,
  f: (item: Items[number]) => V,
): Validated<Exclude<ValueOf<V>, undefined>[], ErrorOf<V>>;
export function traverseFilter<const Items extends readonly unknown[], F extends Unary<ItemSide<Items>>>(
  items: Items,
  f: Refuse<TraverseProblem<'Validated.traverseFilter', Items, F>> & F,
): Validated<Exclude<ValueOf<Results<Items, F>[number]>, undefined>[], Errors<Results<Items, F>>>;
export function traverseFilter(items: unknown, f: (item: never) => unknown): AnyValidated {
  expectArray('Validated.traverseFilter', 'items', items);
  const all = traverseAll('traverseFilter', items, f);
  return all.ok ? valid((all.value as unknown[]).filter((value) => value !== undefined)) : all;
}

type Listed<Items> = Items extends readonly unknown[] ? Items : Items extends Iterable<infer Item> ? Item[] : never;

/**
 * Like `traverse` on any iterable, but stops at the first failure. It reads no further, and closes the iterator.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const positive = (n: number) => (n > 0 ? Validated.valid(n) : Validated.invalid(`${n} is not positive`));
 * Validated.traverseUntilInvalid(new Set([1, 0, -1]), positive); // => Validated.invalid('0 is not positive')
 * ```
 */
export function traverseUntilInvalid<const Items extends Iterable<unknown>, V extends AnyValidated>(
  items: NotTuple<Items> & Items,
  f: (item: Listed<Items>[number]) => V,
): Validated<ValueOf<V>[], ErrorOf<V>>;
export function traverseUntilInvalid<
  const Items extends Iterable<unknown>,
  F extends Unary<ItemSide<Listed<Items>, Items>>,
>(
  items: Items,
  f: Refuse<TraverseProblem<'Validated.traverseUntilInvalid', Listed<Items>, F>> & F,
): Validated<Values<Results<Listed<Items>, F>>, Errors<Results<Listed<Items>, F>>>;
export function traverseUntilInvalid(items: Iterable<unknown>, f: (item: never) => unknown): AnyValidated {
  expectItems('Validated.traverseUntilInvalid', items);
  const call = caller('Validated.traverseUntilInvalid', f);
  const values: unknown[] = [];
  for (const item of items) {
    const result = checked(call(values.length, item), 'traverseUntilInvalid', 'the result', values.length);
    if (!result.ok) return result;
    values.push(result.value);
  }
  return valid(values);
}
