import type { Refuse } from '../internal/misuse.js';
import { caller, type Unary } from '../poly/offers.js';
import { checked } from './check.js';
import { collect } from './collect.js';
import { entriesOf } from './entries.js';
import { type AsyncOptions, schedule } from './schedule.js';
import type { Eventual, Settled } from './sequence-async.js';
import type { Errors, Values } from './sequence.js';
import type { ItemSide, NotTuple, Results, TraverseProblem } from './traverse-types.js';
import type { AnyValidated, ErrorOf, Validated, ValueOf } from './validated.js';

/**
 * `traverse` with a function that takes time. Values and errors are in input order, whichever call finishes first. A
 * failure stops nothing. A rejection or an abort rejects the result at once, and no further call is started.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const ping = async (host: string) => (host === 'a' ? Validated.valid(12) : Validated.invalid(`${host} is down`));
 * await Validated.traverseAsync(['a', 'b', 'c'], ping, { concurrency: 2 }); // => Validated.invalid('b is down', 'c is down')
 * ```
 */
export function traverseAsync<const Items extends readonly unknown[], V extends Eventual>(
  items: NotTuple<Items> & Items,
  f: (item: Items[number]) => V,
  options?: AsyncOptions,
): Promise<Validated<ValueOf<Awaited<V>>[], ErrorOf<Awaited<V>>>>;
export function traverseAsync<const Items extends object, F extends Unary<ItemSide<Items>>>(
  items: Items,
  f: Refuse<TraverseProblem<'Validated.traverseAsync', Items, F, Eventual>> & F,
  options?: AsyncOptions,
): Promise<Validated<Values<Settled<Results<Items, F>>>, Errors<Settled<Results<Items, F>>>>>;
export async function traverseAsync(
  items: unknown,
  f: (item: never) => unknown,
  options?: AsyncOptions,
): Promise<AnyValidated> {
  const { copy, count, placeOf } = entriesOf(items, 'traverseAsync');
  const call = caller('Validated.traverseAsync', f);
  await schedule(
    'traverseAsync',
    {
      count,
      start: (index) => call(placeOf(index), copy[placeOf(index)]),
      finish(index, result) {
        copy[placeOf(index)] = checked(result, 'traverseAsync', 'the result', placeOf(index));
      },
    },
    options,
  );
  return collect(copy, 'traverseAsync');
}
