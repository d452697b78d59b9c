import type { Refuse } from '../internal/misuse.js';
import type { List, Plain } from '../internal/shape.js';
import { checked } from './check.js';
import { collect } from './collect.js';
import { entriesOf } from './entries.js';
import { type AsyncOptions, schedule } from './schedule.js';
import type { Errors, ItemsProblem, Values } from './sequence.js';
import type { AnyValidated, Validated } from './validated.js';

export type Eventual = AnyValidated | PromiseLike<AnyValidated>;

/**
 * A tuple, array or record of promises and tasks, with each replaced by the Validated that it ends in.
 *
 * @example
 * ```ts
 * import type { Validated } from 'motley-ts';
 *
 * type Done = Validated.Settled<[() => Promise<Validated<1, 'e'>>]>; // type: [Validated<1, 'e'>]
 * ```
 */
export type Settled<Items> = Items extends unknown
  ? unknown extends Items
    ? Items
    : Outcomes<Items extends List ? Plain<Items> : Items>
  : never;

type Outcomes<Items> = Items extends unknown ? { [K in keyof Items]: Outcome<Items[K]> } : never;

type Outcome<Item> = Item extends () => infer Result ? Awaited<Result> : Awaited<Item>;

/**
 * `sequence` for results that take time. An element is a Validated, a promise of one, or a task: a function that gives
 * either. Only tasks can be held back by `concurrency` and `signal`, since a promise is already under way. Values and
 * errors are in input order. A rejection rejects the result at once, and no further task is started.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const user = Promise.resolve(Validated.valid('sample'));
 * const both = await Validated.sequenceAsync({ user, unread: async () => Validated.valid(3) });
 * both; // => { ok: true, value: { user: 'sample', unread: 3 } }
 * ```
 */
export function sequenceAsync<const Items extends object>(
  items: Refuse<ItemsProblem<Items, 'sequenceAsync', Eventual | (() => Eventual)>> & Items,
  options?: AsyncOptions,
): Promise<Validated<Values<Settled<Items>>, Errors<Settled<Items>>>>;
export async function sequenceAsync(items: unknown, options?: AsyncOptions): Promise<AnyValidated> {
  const { copy, count, placeOf } = entriesOf(items, 'sequenceAsync');
  await schedule(
    'sequenceAsync',
    {
      count,
      isUnderWay: (index) => typeof copy[placeOf(index)] !== 'function',
      start(index) {
        const item = copy[placeOf(index)];
        return typeof item === 'function' ? item() : item;
      },
      finish(index, result) {
        copy[placeOf(index)] = checked(result, 'sequenceAsync', 'the element', placeOf(index));
      },
    },
    options,
  );
  return collect(copy, 'sequenceAsync');
}
