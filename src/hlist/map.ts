import { expectArray } from '../internal/expect.js';
import type { ProblemOf, Refuse, Refused } from '../internal/misuse.js';
import type { List, Plain, Shaped, Variants } from '../internal/shape.js';
import {
  caller,
  type CallProblem,
  type Covers,
  partialCaller,
  type PartialProblem,
  type Result,
  type Suits,
  type Unary,
  Uncovered,
} from '../poly/offers.js';
import { mapElements, type PlaceText } from './elements.js';
import { appendAll, type Chained } from './chain.js';
import type { Elements } from './sides.js';

/**
 * The type of `map`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Lists = HList.Map<[number, string], <T>(x: T) => T[]>; // type: [number[], string[]]
 * ```
 */
export type Map<T extends List, F> =
  MapEach<Plain<T>, F> extends infer Outcome extends List ? Outcome : Refused<ProblemOf<MapEach<Plain<T>, F>>>;

type MapEach<T extends List, F> = T extends unknown
  ? Shaped<T, Results<Variants<T>, F>, MapProblem<'HList.map', Variants<T>, F>>
  : never;

type Results<V extends List, F> = { [K in keyof V]: Result<F, [V[K]]> };

/** Why the function cannot be called with each element of a variant, or `never`. */
export type MapProblem<Name extends string, V extends List, F> = Function extends F
  ? never
  : Suits<F, [V[number]]> extends true
    ? never
    : { [K in keyof V]: CallProblem<Name, PlaceText<K>, F, [V[K]]> }[number];

/**
 * The type of `flatMap`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Doubled = HList.FlatMap<[1, 'a'], <T>(x: T) => [T, T]>; // type: [1, 1, 'a', 'a']
 * ```
 */
export type FlatMap<T extends List, F> =
  FlatMapEach<Plain<T>, F> extends infer Outcome extends List ? Outcome : Refused<ProblemOf<FlatMapEach<Plain<T>, F>>>;

type FlatMapEach<T extends List, F> = T extends unknown
  ? Shaped<T, Chained<AsChunks<Results<Variants<T>, F>>>, FlatMapProblem<Variants<T>, F>>
  : never;

type AsChunks<V extends List> = Extract<unknown extends V[number] ? Loosely<V> : V, readonly List[]>;
type Loosely<V extends List> = { [K in keyof V]: unknown extends V[K] ? unknown[] : Extract<V[K], List> };

type FlatMapProblem<V extends List, F> = Function extends F
  ? never
  : MapProblem<'HList.flatMap', V, F> | NotArrays<Results<V, F>>;

type NotArrays<V extends List> = V extends readonly List[]
  ? never
  : {
      [K in keyof V]: V[K] extends List ? never : `HList.flatMap: the result for ${PlaceText<K>} is not an array`;
    }[number];

// A tuple among the expected results has `[x, x]` inferred as a pair and not as an array.
type Spreader<T extends List> = Unary<Elements<T>, List | []>;

/**
 * The type of `collect`.
 *
 * @example
 * ```ts
 * import { HList, Is, Poly } from 'motley-ts';
 *
 * const size = Poly.on(Is.string, (s) => s.length);
 * type Sizes = HList.Collect<[1, 'a'], typeof size>; // type: [number]
 * ```
 */
export type Collect<T extends List, F> =
  CollectEach<Plain<T>, F> extends infer Outcome extends List ? Outcome : Refused<ProblemOf<CollectEach<Plain<T>, F>>>;

type CollectEach<T extends List, F> = T extends unknown
  ? Shaped<T, Chained<Collected<Variants<T>, F>>, CollectProblem<Variants<T>, F>>
  : never;

type Collected<V extends List, F> = { [K in keyof V]: IfCovered<Covers<F, [V[K]]>, Result<F, [V[K]]>> };
type IfCovered<Covered, Value> = Covered extends true ? [Value] : [];

type CollectProblem<V extends List, F> = {
  [K in keyof V]: PartialProblem<'HList.collect', PlaceText<K>, F, [V[K]]>;
}[number];

/**
 * Applies a function of any of the three kinds to each element. Each result has its own type.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.map([1, 'a'], (x) => ({ x })); // type: [{ x: 1 }, { x: 'a' }] => [{ x: 1 }, { x: 'a' }]
 * ```
 */
export function map<const T extends List, F extends Unary<Elements<T>>>(
  tuple: T,
  f: Refuse<MapProblem<'HList.map', Variants<Plain<T>>, F>> & F,
): Map<[...T], F> {
  expectArray('HList.map', 'tuple', tuple);
  const call = caller('HList.map', f);
  return mapElements(tuple, (element, position) => call(position, element)) as never;
}

/**
 * Applies a function that returns a tuple to each element, and joins the results.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.flatMap([1, 'a'], (x) => [x, x]); // type: [1, 1, 'a', 'a'] => [1, 1, 'a', 'a']
 * ```
 */
export function flatMap<const T extends List, F extends Spreader<T>>(
  tuple: T,
  f: Refuse<FlatMapProblem<Variants<Plain<T>>, F>> & F,
): FlatMap<[...T], F> {
  expectArray('HList.flatMap', 'tuple', tuple);
  const call = caller('HList.flatMap', f);
  const results: unknown[] = [];
  for (let position = 0; position < tuple.length; position++) {
    const chunk = call(position, tuple[position]);
    if (!Array.isArray(chunk))
      throw new TypeError(`HList.flatMap: the result for position ${position} is not an array`);
    appendAll(results, chunk);
  }
  return results as never;
}

/**
 * Like `map`, but leaves out the elements that no case covers.
 *
 * @example
 * ```ts
 * import { HList, Is, Poly } from 'motley-ts';
 *
 * HList.collect([1, 'ab', null], Poly.on(Is.string, (s) => s.length)); // type: [number] => [2]
 * ```
 */
export function collect<const T extends List, F extends Unary<Elements<T>>>(
  tuple: T,
  f: Refuse<CollectProblem<Variants<Plain<T>>, F>> & F,
): Collect<[...T], F> {
  expectArray('HList.collect', 'tuple', tuple);
  const call = partialCaller('HList.collect', f);
  return mapElements(tuple, (element) => call(element)).filter((result) => !(result instanceof Uncovered)) as never;
}
