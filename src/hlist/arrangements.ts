// Permutations and combinations. Their number explodes, so both have a limit for types and one for values.
import { type Copies, type CountInProblem, expectCount } from '../internal/count.js';
import { expectArray } from '../internal/expect.js';
import type { ProblemOf, Refuse } from '../internal/misuse.js';
import type { Checked, List, Plain, Shaped, Variants } from '../internal/shape.js';
import type { Sized } from './sized.js';

/**
 * The type of `permutations`, for a fixed tuple of at most 6 elements.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Orders = HList.Permutations<[1, 2]>; // type: [[1, 2], [2, 1]]
 * ```
 */
export type Permutations<T extends List> = Plain<T> extends unknown ? PermutationsEach<Plain<T>> : never;

type PermutationsEach<T extends List> = T extends unknown
  ? Required<T> extends readonly [...Copies<7>, ...unknown[]]
    ? Checked<T, never, 'HList.permutations: the tuple is past the limit of 6 elements'>
    : Shaped<T, Orders<Variants<T>>>
  : never;

type Orders<V extends List> = V extends readonly []
  ? [[]]
  : number extends V['length']
    ? V[number][][]
    : OrdersFrom<[], V, []>;

type OrdersFrom<Before extends List, After, Done extends List> = After extends readonly [infer Next, ...infer Rest]
  ? OrdersFrom<[...Before, Next], Rest, [...Done, ...Prefixed<Next, Orders<[...Before, ...Rest]>>]>
  : Done;

type Prefixed<First, Rows> = Rows extends List
  ? { [K in keyof Rows]: Rows[K] extends List ? [First, ...Rows[K]] : never }
  : never;

/**
 * The type of `combinations`, for a fixed tuple of at most 12 elements.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Twos = HList.Combinations<[1, 2, 3], 2>; // type: [[1, 2], [1, 3], [2, 3]]
 * ```
 */
export type Combinations<T extends List, N extends number> = [Plain<T>, N] extends [unknown, unknown]
  ? CombineEach<Plain<T>, N>
  : never;

type CombineEach<T extends List, N extends number> = T extends unknown
  ? N extends unknown
    ? Required<T> extends readonly [...Copies<13>, ...unknown[]]
      ? Checked<T, never, 'HList.combinations: the tuple is past the limit of 12 elements'>
      : Shaped<T, Choices<Variants<T>, Sized<unknown, N>>, CountInProblem<'HList.combinations', T, N>>
    : never
  : never;

type Choices<V extends List, Slots> = V extends unknown
  ? Slots extends List
    ? number extends V['length'] | Slots['length']
      ? Filled<Slots, V[number]>[]
      : Choose<V, Slots>
    : never
  : never;

type Filled<Slots, Item> = { [K in keyof Slots]: Item };

type Choose<V, Slots> = Slots extends [unknown, ...infer Fewer]
  ? V extends readonly [infer Next, ...infer Rest]
    ? [Prefixed<Next, Choose<Rest, Fewer>>, Choose<Rest, Slots>] extends [
        infer With extends List,
        infer Without extends List,
      ]
      ? [...With, ...Without]
      : never
    : []
  : [[]];

const maxElements = 10_000_000;

function tooMany(name: string): RangeError {
  return new RangeError(`${name}: the result would be past the limit of ${maxElements} elements in all`);
}

function orders(items: readonly unknown[]): unknown[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, index) => orders(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

/**
 * Every order of the elements, sorted by their positions. Throws a `RangeError` for an array of more than 9.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.permutations([1, 'a']); // type: [[1, 'a'], ['a', 1]] => [[1, 'a'], ['a', 1]]
 * ```
 */
export function permutations<const T extends List>(
  tuple: Refuse<ProblemOf<Permutations<[...T]>>> & T,
): Permutations<[...T]> {
  expectArray('HList.permutations', 'tuple', tuple);
  let elements = tuple.length;
  for (let factor = 2; factor <= tuple.length; factor++) {
    if ((elements *= factor) > maxElements) throw tooMany('HList.permutations');
  }
  return orders([...tuple]) as never;
}

/**
 * Every choice of `count` elements, each in the original order. Throws a `RangeError` if the choices would hold more
 * than 10,000,000 elements in all.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.combinations([1, 2, 3], 2); // type: [[1, 2], [1, 3], [2, 3]] => [[1, 2], [1, 3], [2, 3]]
 * ```
 */
export function combinations<const T extends List, const N extends number>(
  tuple: T,
  count: Refuse<ProblemOf<Combinations<[...T], N>>> & N,
): Combinations<[...T], N> {
  expectArray('HList.combinations', 'tuple', tuple);
  expectCount('HList.combinations', count);
  const spare = tuple.length - count;
  if (spare < 0) return [] as never;
  let elements: number = count;
  for (let step = 1; step <= Math.min(count, spare); step++) {
    if ((elements *= (tuple.length - step + 1) / step) > maxElements) throw tooMany('HList.combinations');
  }

  const choices: unknown[] = [];
  const chosen = Array.from({ length: count }, (_, slot) => slot);
  for (;;) {
    choices.push(chosen.map((position) => tuple[position]));
    const slot = chosen.findLastIndex((position, index) => position < spare + index);
    if (slot < 0) return choices as never;
    const next = chosen[slot]! + 1;
    for (let index = slot; index < count; index++) chosen[index] = next + index - slot;
  }
}
