import { expectSameLength, type LengthProblem, type PairProblem, type Pairs, type ZipWith } from '../hlist/offers.js';
import type { Refuse } from '../internal/misuse.js';
import type { List } from '../internal/shape.js';
import { type Binary, caller, type Each, type Whole } from '../poly/offers.js';
import { checked } from './check.js';
import { valid } from './make.js';
import type { Errors, ItemsProblem, Values } from './sequence.js';
import type { AnyValidated, Validated, ValueOf } from './validated.js';

type ValidValues<T extends List> = Each<{ [K in keyof T]-?: Whole<ValueOf<T[K]>> }[number], ValueOf<T[number]>>;

type RightProblem<Left extends List, Right extends List> =
  | ItemsProblem<Right, 'zipWith'>
  | LengthProblem<'Validated.zipWith', Left, Right>;

/**
 * Pairs the values of two equally long tuples of Validated with any kind of Poly function. Errors come position by
 * position, the left before the right, and `f` is called only if there are none.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const { valid, zipWith } = Validated;
 * const changes = zipWith([valid(1), valid('a')], [valid(2), valid('b')], (from, to) => ({ from, to }));
 * changes; // => valid([{ from: 1, to: 2 }, { from: 'a', to: 'b' }])
 * ```
 */
export function zipWith<
  const Left extends List,
  const Right extends List,
  F extends Binary<ValidValues<Left>, ValidValues<Right>>,
>(
  left: Refuse<ItemsProblem<Left, 'zipWith'>> & Left,
  right: Refuse<RightProblem<Left, Right>> & Right,
  f: Refuse<PairProblem<'Validated.zipWith', Pairs<Values<Left>, Values<Right>>, F>> & F,
): Validated<ZipWith<Values<Left>, Values<Right>, F>, Errors<Left> | Errors<Right>>;
export function zipWith(left: List, right: List, f: (left: never, right: never) => unknown): AnyValidated {
  expectSameLength('Validated.zipWith', left, right);
  const call = caller('Validated.zipWith', f);
  const errors: unknown[] = [];
  const valueAt = (side: readonly unknown[], subject: string, position: number): unknown => {
    const item = checked(side[position], 'zipWith', subject, position);
    if (item.ok) return item.value;
    for (const error of item.errors) errors.push(error);
    return undefined;
  };
  const pairs = Array.from(left, (_, at) => [
    valueAt(left, 'the left element', at),
    valueAt(right, 'the right element', at),
  ]);
  if (errors.length > 0) return { ok: false, errors: errors as [unknown] };
  return valid(pairs.map(([a, b], position) => call(position, a, b)));
}
