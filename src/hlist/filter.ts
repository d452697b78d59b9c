import { expectArray } from '../internal/expect.js';
import type { Failing, Matching } from '../internal/guard.js';
import type { ProblemOf, Refuse, Refused } from '../internal/misuse.js';
import type { Checked, Element, List, Plain, Shaped, Variants } from '../internal/shape.js';
import {
  type AlwaysAccepted,
  type AsGuard,
  type GuardFor,
  type GuardProblem,
  type NeverAccepted,
  testOf,
} from './find.js';
import type { Chained } from './chain.js';

/**
 * The type of `filter`. `Wanted` is the type to keep, or the type of a guard.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Texts = HList.Filter<[1, 'a', 2, 'b'], string>; // type: ['a', 'b']
 * ```
 */
export type Filter<T extends List, Wanted> =
  Sift<'HList.filter', Plain<T>, AsGuard<Wanted>, true> extends infer Outcome extends List
    ? Outcome
    : Refused<ProblemOf<Sift<'HList.filter', Plain<T>, AsGuard<Wanted>, true>>>;

/**
 * The type of `filterNot`. `Unwanted` is the type to leave out, or the type of a guard.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Others = HList.FilterNot<[1, 'a', 2, 'b'], string>; // type: [1, 2]
 * ```
 */
export type FilterNot<T extends List, Unwanted> =
  Sift<'HList.filterNot', Plain<T>, AsGuard<Unwanted>, false> extends infer Outcome extends List
    ? Outcome
    : Refused<ProblemOf<Sift<'HList.filterNot', Plain<T>, AsGuard<Unwanted>, false>>>;

/**
 * The type of `partition`. `Wanted` is the type to set apart, or the type of a guard.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Both = HList.Partition<[1, 'a', 2], string>; // type: [['a'], [1, 2]]
 * ```
 */
export type Partition<T extends List, Wanted> = [Plain<T>, Wanted] extends [unknown, unknown]
  ? PartitionEach<Plain<T>, AsGuard<Wanted>>
  : never;

type Sift<Name extends string, T extends List, G, Keep> = T extends unknown
  ? Shaped<T, Chained<SiftedChunks<Variants<T>, G, Keep>>, GuardProblem<Name, T, G>>
  : never;

// Most elements are settled by plain assignability, which `any` would defeat.
type SiftedChunks<V extends List, G, Keep> = unknown extends V[number]
  ? { [K in keyof V]: [V[K]] extends [never] ? [never] : Examined<V[K], G, Keep> }
  : Keep extends true
    ? Sifted<V, G, Keep, AlwaysAccepted<G>, NeverAccepted<G>>
    : Sifted<V, G, Keep, NeverAccepted<G>, AlwaysAccepted<G>>;

type Sifted<V extends List, G, Keep, Stays, Goes> = {
  [K in keyof V]: V[K] extends Stays ? [V[K]] : V[K] extends Goes ? [] : Examined<V[K], G, Keep>;
};

type Examined<X, G, Keep> = Keep extends true
  ? SiftedChunk<Matching<X, G>, Failing<X, G>>
  : SiftedChunk<Failing<X, G>, Matching<X, G>>;

type SiftedChunk<Stays, Goes> = [Stays] extends [never] ? [] : [Goes] extends [never] ? [Stays] : [] | [Stays];

type PartitionEach<T extends List, G> = T extends unknown
  ? Checked<T, [Filter<T, G>, FilterNot<T, G>], GuardProblem<'HList.partition', T, G>>
  : never;

function sift(name: string, tuple: unknown, guard: unknown): [unknown[], unknown[]] {
  expectArray(name, 'tuple', tuple);
  const test = testOf(name, guard);
  const sides: [unknown[], unknown[]] = [[], []];
  for (const element of tuple) sides[test(element) ? 0 : 1].push(element);
  return sides;
}

/**
 * The elements that the guard accepts. One that only may match makes the result a union.
 *
 * @example
 * ```ts
 * import { HList, Is } from 'motley-ts';
 *
 * HList.filter([1, 'a', 2], Is.number); // type: [1, 2] => [1, 2]
 * ```
 */
export function filter<const T extends List, G extends GuardFor<Element<T>>>(
  tuple: T,
  guard: Refuse<GuardProblem<'HList.filter', T, G>> & G,
): Filter<[...T], G> {
  return sift('HList.filter', tuple, guard)[0] as never;
}

/**
 * The elements that the guard rejects.
 *
 * @example
 * ```ts
 * import { HList, Is } from 'motley-ts';
 *
 * HList.filterNot([1, 'a', 2], Is.number); // type: ['a'] => ['a']
 * ```
 */
export function filterNot<const T extends List, G extends GuardFor<Element<T>>>(
  tuple: T,
  guard: Refuse<GuardProblem<'HList.filterNot', T, G>> & G,
): FilterNot<[...T], G> {
  return sift('HList.filterNot', tuple, guard)[1] as never;
}

/**
 * Both `filter` and `filterNot`.
 *
 * @example
 * ```ts
 * import { HList, Is } from 'motley-ts';
 *
 * HList.partition([1, 'a', 2], Is.number); // type: [[1, 2], ['a']] => [[1, 2], ['a']]
 * ```
 */
export function partition<const T extends List, G extends GuardFor<Element<T>>>(
  tuple: T,
  guard: Refuse<GuardProblem<'HList.partition', T, G>> & G,
): Partition<[...T], G> {
  return sift('HList.partition', tuple, guard) as never;
}
