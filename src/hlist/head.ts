import { expectArray } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import type { Checked, List, Parts, Plain, Shaped, Variants } from '../internal/shape.js';
import type { ElementAt } from './at.js';

/**
 * The type of `head`. It includes `undefined` if the tuple may be empty.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type First = HList.Head<[1, 2]>; // type: 1
 * ```
 */
export type Head<T extends List> = T extends readonly [infer First, ...unknown[]]
  ? First
  : Checked<T, ElementAt<Variants<T>, 0>, EmptyProblem<'HList.head', T>>;

/**
 * The type of `last`. It includes `undefined` if the tuple may be empty.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type End = HList.Last<[1, ...string[]]>; // type: 1 | string
 * ```
 */
export type Last<T extends List> = T extends readonly [...unknown[], infer End]
  ? [...T] extends T
    ? End
    : ElementAt<Variants<Plain<T>>, -1> // Nothing is inferred from the end of a branded tuple.
  : Checked<T, ElementAt<Variants<T>, -1>, EmptyProblem<'HList.last', T>>;

/**
 * The type of `tail`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Others = HList.Tail<readonly [1, 2, 3]>; // type: readonly [2, 3]
 * ```
 */
export type Tail<T extends List> =
  PeelFirst<T> extends infer Found ? (Found extends [unknown] ? Found[0] : TailEach<Plain<T>>) : never;

/**
 * The type of `init`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Others = HList.Init<[1, 2, 3]>; // type: [1, 2]
 * ```
 */
export type Init<T extends List> =
  PeelLast<T> extends infer Found ? (Found extends [unknown] ? Found[0] : InitEach<Plain<T>>) : never;

// What is left of a tuple whose first element is written out, in a box: `[string, ...T]` gives `[T]`. The conditions are
// on `T[]`, since the compiler puts off any on a generic tuple. The parts fit together again only if they were inferred.
type PeelFirst<T extends List> = T[] extends [infer First, ...infer Rest extends List][]
  ? [First, ...Rest][] extends T[]
    ? Boxed<T, Rest>
    : Unpeeled<T>
  : Unpeeled<T>;

type PeelLast<T extends List> = T[] extends [...infer Rest extends List, infer End][]
  ? [...Rest, End][] extends T[]
    ? Boxed<T, Rest>
    : Unpeeled<T>
  : Unpeeled<T>;

type Boxed<T, Rest extends List> = 0[] extends T[] ? [any] : [[...Rest]];

// `false`, but only once `T` is known, so that until then the operator stays unresolved under its own name.
type Unpeeled<T extends List> = Plain<T> extends unknown ? false : never;

type TailEach<T extends List> = T extends unknown
  ? Shaped<T, WithoutFirst<Variants<T>>, EmptyProblem<'HList.tail', T>>
  : never;

type InitEach<T extends List> = T extends unknown
  ? Shaped<T, WithoutLast<Variants<T>>, EmptyProblem<'HList.init', T>>
  : never;

type EmptyProblem<Name extends string, T> = T extends readonly [] ? `${Name}: the tuple is empty` : never;

// Where a rest element comes first, what is removed is one of its items or, if it has none, the next element.
type WithoutFirst<V extends List> = V extends readonly [unknown, ...infer Rest]
  ? Rest
  : V | (Parts<V>[2] extends [unknown, ...infer Rest] ? Rest : never);

type WithoutLast<V extends List> = V extends readonly [...infer Rest, unknown]
  ? Rest
  : V | (Parts<V>[0] extends [...infer Rest, unknown] ? Rest : never);

/**
 * The first element. An array that turns out to be empty gives `undefined`.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.head([1, 'a']); // type: 1 => 1
 * ```
 */
export function head<const T extends List>(tuple: Refuse<EmptyProblem<'HList.head', T>> & T): Head<T> {
  expectArray('HList.head', 'tuple', tuple);
  return tuple[0] as never;
}

/**
 * The last element. An array that turns out to be empty gives `undefined`.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.last([1, 'a']); // type: 'a' => 'a'
 * ```
 */
export function last<const T extends List>(tuple: Refuse<EmptyProblem<'HList.last', T>> & T): Last<T> {
  expectArray('HList.last', 'tuple', tuple);
  return tuple.at(-1) as never;
}

/**
 * All but the first element. An array that turns out to be empty gives `[]`.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.tail([1, 'a', true]); // type: ['a', true] => ['a', true]
 * ```
 */
export function tail<const T extends List>(tuple: Refuse<EmptyProblem<'HList.tail', T>> & T): Tail<[...T]> {
  expectArray('HList.tail', 'tuple', tuple);
  return tuple.slice(1) as never;
}

/**
 * All but the last element. An array that turns out to be empty gives `[]`.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.init([1, 'a', true]); // type: [1, 'a'] => [1, 'a']
 * ```
 */
export function init<const T extends List>(tuple: Refuse<EmptyProblem<'HList.init', T>> & T): Init<[...T]> {
  expectArray('HList.init', 'tuple', tuple);
  return tuple.slice(0, -1) as never;
}
