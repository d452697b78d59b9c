import type { Refuse } from '../internal/misuse.js';
import {
  type Accumulator,
  type Binary,
  caller,
  type CallProblem,
  type Each,
  partialCaller,
  type PartialProblem,
  type Result,
  type Unary,
  Uncovered,
  type Whole,
} from '../poly/offers.js';
import type { AsTest, Folded, FoldProblem, Keeps, Kept, KnownStep } from '../record/offers.js';
import {
  type AnyHMap,
  build,
  expectHMap,
  type HMap,
  type MapChecked,
  type MapKeyText,
  type Pair,
  type RelationOf,
} from './hmap.js';

type Values<Relation extends Pair> = Each<Relation extends unknown ? Whole<Relation[1]> : never, Relation[1]>;

type Problem<Fn extends string, Relation extends Pair, F, Before extends unknown[] = []> = Relation extends unknown
  ? CallProblem<Fn, MapKeyText<Relation[0]>, F, [...Before, Relation[1]]>
  : never;

type CollectProblem<Relation extends Pair, F> = Relation extends unknown
  ? PartialProblem<'HMap.collect', MapKeyText<Relation[0]>, F, [Relation[1]]>
  : never;

type Mapped<Relation extends Pair, F> = Relation extends unknown ? [Relation[0], Result<F, [Relation[1]]>] : never;

type Sieved<How extends 'filter' | 'collect', Relation extends Pair, F> = Relation extends unknown
  ? Keeps<How, F, Relation[1]> extends false
    ? never
    : [Relation[0], Kept<How, F, Relation[1]>]
  : never;

/** How an error names an entry: by its key if that is text, and otherwise by its position. */
const placeOf = (key: unknown, position: number): PropertyKey =>
  typeof key === 'string' || typeof key === 'symbol' ? key : position;

/**
 * The result of {@link mapValues}.
 *
 * @example
 * ```ts
 * import type { HMap } from 'motley-ts';
 *
 * type Lists = HMap.MapValues<HMap<['a', 1] | ['b', 2]>, <T>(x: T) => T[]>; // type: HMap<['a', 1[]] | ['b', 2[]]>
 * ```
 */
export type MapValues<M extends AnyHMap, F> =
  MapChecked<M, Problem<'HMap.mapValues', RelationOf<M>, F>, HMap<Mapped<RelationOf<M>, F>>> extends infer Made
    ? Made
    : never;

/**
 * Applies a function to every value. Each pair of the relation gets the result type for its own values.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * const options = HMap.of<['host', string] | ['port', number]>(['port', 80]);
 * HMap.get(HMap.mapValues(options, (x) => [x]), 'port'); // type: number[] | undefined => [80]
 * ```
 */
export function mapValues<Relation extends Pair, F extends Unary<Values<Relation>>>(
  map: HMap<Relation>,
  f: Refuse<Problem<'HMap.mapValues', Relation, F>> & F,
): MapValues<HMap<Relation>, F> {
  const entries = [...expectHMap('HMap.mapValues', map)];
  const call = caller('HMap.mapValues', f);
  return build(
    entries.map(([key, value], position) => [key, call(placeOf(key, position), value)]),
    map,
  );
}

/**
 * The result of {@link filter}, for the type of a guard or predicate, or for the type of value to keep.
 *
 * @example
 * ```ts
 * import type { HMap } from 'motley-ts';
 *
 * type Text = HMap.Filter<HMap<['a', string | null] | ['b', number]>, string>; // type: HMap<['a', string]>
 * ```
 */
export type Filter<M extends AnyHMap, G> =
  MapChecked<
    M,
    Problem<'HMap.filter', RelationOf<M>, AsTest<G>>,
    HMap<Sieved<'filter', RelationOf<M>, AsTest<G>>>
  > extends infer Made
    ? Made
    : never;

/**
 * Keeps the entries whose values pass a test. A guard also narrows the relation.
 *
 * @example
 * ```ts
 * import { HMap, Is } from 'motley-ts';
 *
 * const options = HMap.of<['host', string] | ['port', number]>(['host', 'localhost'], ['port', 80]);
 * [...HMap.filter(options, Is.number)]; // type: ['port', number][] => [['port', 80]]
 * ```
 */
export function filter<Relation extends Pair, G extends KnownStep<Relation[1]>>(
  map: HMap<Relation>,
  test: Refuse<Problem<'HMap.filter', Relation, G>> & G,
): Filter<HMap<Relation>, G> {
  const entries = [...expectHMap('HMap.filter', map)];
  const passes = caller('HMap.filter', test);
  return build(
    entries.filter(([key, value], position) => passes(placeOf(key, position), value)),
    map,
  );
}

/**
 * The result of {@link collect}.
 *
 * @example
 * ```ts
 * import { type HMap, Is, Poly } from 'motley-ts';
 *
 * const length = Poly.on(Is.string, (s) => s.length);
 * type Lengths = HMap.Collect<HMap<['a', string] | ['b', Date]>, typeof length>; // type: HMap<['a', number]>
 * ```
 */
export type Collect<M extends AnyHMap, F> =
  MapChecked<M, CollectProblem<RelationOf<M>, F>, HMap<Sieved<'collect', RelationOf<M>, F>>> extends infer Made
    ? Made
    : never;

/**
 * Maps the values that a case covers, and drops the other entries.
 *
 * @example
 * ```ts
 * import { HMap, Is, Poly } from 'motley-ts';
 *
 * const options = HMap.of<['host', string] | ['port', number]>(['host', 'localhost'], ['port', 80]);
 * [...HMap.collect(options, Poly.on(Is.string, (s) => s.length))]; // type: ['host', number][] => [['host', 9]]
 * ```
 */
export function collect<Relation extends Pair, F extends Unary<Values<Relation>>>(
  map: HMap<Relation>,
  f: Refuse<CollectProblem<Relation, F>> & F,
): Collect<HMap<Relation>, F> {
  const entries = [...expectHMap('HMap.collect', map)];
  const call = partialCaller('HMap.collect', f);
  const results = entries.map(([key, value]): Pair => [key, call(value)]);
  return build(
    results.filter(([, result]) => !(result instanceof Uncovered)),
    map,
  );
}

type FoldingProblem<Relation extends Pair, Initial, F> = FoldProblem<
  'HMap.fold',
  Relation[1],
  Initial,
  F,
  Problem<'HMap.fold', Relation, F, [Initial]>
>;

/**
 * The result of {@link fold}.
 *
 * @example
 * ```ts
 * import type { HMap } from 'motley-ts';
 *
 * type Last = HMap.Fold<HMap<['a', 1] | ['b', 2]>, null, <T>(last: unknown, value: T) => T>; // type: 1 | 2 | null
 * ```
 */
export type Fold<M extends AnyHMap, Initial, F> =
  MapChecked<M, FoldingProblem<RelationOf<M>, Initial, F>, Folded<RelationOf<M>[1], Initial, F>> extends infer Made
    ? Made
    : never;

/**
 * Folds the values in the map's order, passing `(accumulator, value)`. The result type covers any order and any number
 * of steps.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * const prices = HMap.of<[string, number]>(['tea', 2], ['cake', 3]);
 * HMap.fold(prices, 0, (sum, price) => sum + price); // type: number => 5
 * ```
 */
export function fold<Relation extends Pair, Initial, F extends Binary<Accumulator<Initial>, Each<Whole<Relation[1]>>>>(
  map: HMap<Relation>,
  initial: Initial,
  f: Refuse<FoldingProblem<Relation, Initial, F>> & F,
): Fold<HMap<Relation>, Initial, F> {
  const entries = [...expectHMap('HMap.fold', map)];
  const call = caller('HMap.fold', f);
  const step = (accumulator: unknown, [key, value]: Pair, position: number): unknown =>
    call(placeOf(key, position), accumulator, value);
  return entries.reduce(step, initial) as Fold<HMap<Relation>, Initial, F>;
}
