import type { Reversed } from './reverse.js';
import { expectInteger, type HasIndex, type IndexProblem, type IsWide } from '../internal/count.js';
import { expectArray } from '../internal/expect.js';
import type { ProblemOf, Refuse } from '../internal/misuse.js';
import type { Checked, IsFixed, List, Parts, Plain, Shaped, Variants } from '../internal/shape.js';
import type { CutAfter, CutAt } from './cut.js';
import { mapElements } from './elements.js';

/**
 * The type of `at`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Second = HList.At<[1, 'a', true], -2>; // type: 'a'
 * ```
 */
export type At<T extends List, Index extends number> = [T, Index] extends [unknown, unknown]
  ? AtEach<'HList.at', T, Index>
  : never;

type AtEach<Name extends string, T extends List, Index extends number> = T extends unknown
  ? Index extends unknown
    ? [`${Index}`, IsFixed<T>] extends [keyof T, true]
      ? T[Index]
      : Checked<T, ElementAt<Variants<T>, Index>, IndexProblem<Name, T, Index>>
    : never
  : never;

/** The element of a variant at an index, with `undefined` if there may be none. */
export type ElementAt<V extends List, Index extends number> = V extends unknown
  ? IsWide<Index> extends true
    ? V[number] | undefined
    : `${Index}` extends `-${infer Back extends number}`
      ? [IsFixed<V>, HasIndex<V, Index>] extends [true, true]
        ? CutAt<V, Index>[1][0]
        : FromStart<[never, ...Reversed<V>], Back>
      : FromStart<V, Index>
  : never;

// Past the prefix, the index meets the rest element or, when that is short, the start of the suffix.
type FromStart<V extends List, Index extends number> = `${Index}` extends keyof V
  ? V[Index]
  : Parts<V> extends [infer Prefix extends List, infer Rest extends List, infer Suffix extends List]
    ? `${Index}` extends keyof [...Prefix, ...Suffix]
      ? | Rest[number]
        | [...Prefix, ...Suffix][Index]
        | CutAfter<CutAfter<[...Prefix, ...Suffix], Index>[0], Prefix['length']>[1][number]
      : Rest[number] | Suffix[number] | undefined
    : never;

/**
 * The type of `selectMany`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Picked = HList.SelectMany<['a', 'b', 'c'], [2, 0]>; // type: ['c', 'a']
 * ```
 */
export type SelectMany<T extends List, Indices extends readonly number[]> = [Plain<T>, Indices] extends [
  unknown,
  unknown,
]
  ? SelectEach<Plain<T>, Variants<Indices>>
  : never;

type SelectEach<T extends List, Indices extends List> = T extends unknown
  ? Shaped<T, Selected<T, Indices>, ProblemOf<AtEach<'HList.selectMany', Blank<T>, Indices[number] & number>>>
  : never;

// An element of type `unknown` would swallow the `Misuse` beside it.
type Blank<T extends List> = Zeros<Plain<T>>;
type Zeros<T extends List> = Extract<{ [K in keyof T]: 0 }, List>;

type Selected<T extends List, Indices extends List> = {
  [K in keyof Indices]: Indices[K] extends infer Index
    ? Index extends number
      ? ElementAt<Variants<T>, Index>
      : never
    : never;
};

/**
 * The element at an index. A negative index counts from the end. Where only run time knows the length, there may be
 * none, and the result is `undefined`.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.at([1, 'a', true], -1); // type: true => true
 * ```
 */
export function at<const T extends List, const Index extends number>(
  tuple: T,
  index: Refuse<ProblemOf<AtEach<'HList.at', Blank<T>, Index>>> & Index,
): At<T, Index> {
  expectArray('HList.at', 'tuple', tuple);
  expectInteger('HList.at', 'index', index);
  return tuple.at(index) as never;
}

/**
 * The elements at several indices, each read as by `at`.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.selectMany(['a', 'b', 'c'], [2, 0]); // type: ['c', 'a'] => ['c', 'a']
 * ```
 */
export function selectMany<const T extends List, const Indices extends readonly number[]>(
  tuple: T,
  indices: Refuse<ProblemOf<SelectMany<[...T], [...Indices]>>> & Indices,
): SelectMany<[...T], [...Indices]> {
  expectArray('HList.selectMany', 'tuple', tuple);
  expectArray('HList.selectMany', 'indices', indices);
  return mapElements(indices, (index) => {
    expectInteger('HList.selectMany', 'index', index);
    return tuple.at(index as number);
  }) as never;
}
