// The operators that act on the first element that a guard accepts.
import { expectArray } from '../internal/expect.js';
import type { ProblemOf, Refuse, Refused } from '../internal/misuse.js';
import type { Checked, Element, List, Plain, Shaped, Variants } from '../internal/shape.js';
import { type AsGuard, type Find, type GuardFor, type GuardProblem, testOf } from './find.js';

/**
 * The type of `select`. `Wanted` is the type to look for, or the type of a guard.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Text = HList.Select<[1, 'a', 'b'], string>; // type: 'a'
 * ```
 */
export type Select<T extends List, Wanted> =
  First<'select', Plain<T>, AsGuard<Wanted>> extends infer Outcome ? Outcome : never;

/**
 * The type of `pluck`. `Wanted` is the type to look for, or the type of a guard.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Plucked = HList.Pluck<[1, 'a', 2], string>; // type: ['a', [1, 2]]
 * ```
 */
export type Pluck<T extends List, Wanted> = [Plain<T>, Wanted] extends [unknown, unknown]
  ? First<'pluck', Plain<T>, AsGuard<Wanted>>
  : never;

/**
 * The type of `replace`. `Wanted` is the type to look for, or the type of a guard.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Replaced = HList.Replace<[1, 'a', 'b'], string, null>; // type: [1, null, 'b']
 * ```
 */
export type Replace<T extends List, Wanted, Item> =
  First<'replace', Plain<T>, AsGuard<Wanted>, Item> extends infer Outcome extends List
    ? Outcome
    : Refused<ProblemOf<First<'replace', Plain<T>, AsGuard<Wanted>, Item>>>;

/**
 * The type of `splitWhere`. `Wanted` is the type to look for, or the type of a guard.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Halves = HList.SplitWhere<[1, 'a', 2], string>; // type: [[1], ['a', 2]]
 * ```
 */
export type SplitWhere<T extends List, Wanted> = [Plain<T>, Wanted] extends [unknown, unknown]
  ? First<'splitWhere', Plain<T>, AsGuard<Wanted>>
  : never;

type Operation = keyof OnMiss<[], []>;

type First<Name extends Operation, T extends List, G, Item = never> = T extends unknown
  ? Checked<T, Ending<Name, T, Find<Variants<T>, G>, Item>, SelectProblem<Name, T, G>>
  : never;

type SelectProblem<Name extends Operation, T extends List, G> = Function extends G
  ? never
  : T extends unknown
    ? [GuardProblem<Name, T, G>] extends [never]
      ? [Find<Variants<T>, G>] extends [[unknown]]
        ? 0 extends 1 & T
          ? never
          : `HList.${Name}: no element matches the guard`
        : never
      : GuardProblem<`HList.${Name}`, T, G>
    : never;

type Ending<Name extends Operation, T extends List, Found, Item> = Found extends [
  infer Before extends List,
  infer Match,
  infer After extends List,
]
  ? OnMatch<T, Before, Match, After, Item>[Name]
  : Found extends [infer All extends List]
    ? OnMiss<T, All>[Name]
    : never;

interface OnMatch<T extends List, Before extends List, Match, After extends List, Item> {
  select: Match;
  pluck: [Match, Shaped<T, [...Before, ...After]>];
  replace: Shaped<T, [...Before, Item, ...After]>;
  splitWhere: [Shaped<T, Before>, Shaped<T, [Match, ...After]>];
}

// `never` stands for a thrown error.
interface OnMiss<T extends List, All extends List> {
  select: undefined;
  pluck: never;
  replace: never;
  splitWhere: [Shaped<T, All>, Shaped<T, []>];
}

function firstMatch(name: string, tuple: unknown, guard: unknown, required = false): number {
  expectArray(name, 'tuple', tuple);
  const position = tuple.findIndex(testOf(name, guard));
  if (position < 0 && required) throw new TypeError(`${name}: no element matches the guard`);
  return position < 0 ? tuple.length : position;
}

/**
 * The first element that the guard accepts. Where only run time can tell, there may be none, and the result is
 * `undefined`.
 *
 * @example
 * ```ts
 * import { HList, Is } from 'motley-ts';
 *
 * HList.select([1, 'a', 'b'], Is.string); // type: 'a' => 'a'
 * ```
 */
export function select<const T extends List, G extends GuardFor<Element<T>>>(
  tuple: T,
  guard: Refuse<SelectProblem<'select', T, G>> & G,
): Select<T, G> {
  const position = firstMatch('HList.select', tuple, guard);
  return tuple[position] as never;
}

/**
 * The first element that the guard accepts, and the others. Throws if there turns out to be none.
 *
 * @example
 * ```ts
 * import { HList, Is } from 'motley-ts';
 *
 * HList.pluck([1, 'a', 2], Is.string); // type: ['a', [1, 2]] => ['a', [1, 2]]
 * ```
 */
export function pluck<const T extends List, G extends GuardFor<Element<T>>>(
  tuple: T,
  guard: Refuse<SelectProblem<'pluck', T, G>> & G,
): Pluck<[...T], G> {
  const position = firstMatch('HList.pluck', tuple, guard, true);
  return [tuple[position], tuple.toSpliced(position, 1)] as never;
}

/**
 * Replaces the first element that the guard accepts. Throws if there turns out to be none.
 *
 * @example
 * ```ts
 * import { HList, Is } from 'motley-ts';
 *
 * HList.replace([1, 'a', 'b'], Is.string, null); // type: [1, null, 'b'] => [1, null, 'b']
 * ```
 */
export function replace<const T extends List, G extends GuardFor<Element<T>>, const Item>(
  tuple: T,
  guard: Refuse<SelectProblem<'replace', T, G>> & G,
  item: Item,
): Replace<[...T], G, Item> {
  const position = firstMatch('HList.replace', tuple, guard, true);
  return tuple.with(position, item) as never;
}

/**
 * Cuts the tuple before the first element that the guard accepts. If there turns out to be none, the second part is
 * empty.
 *
 * @example
 * ```ts
 * import { HList, Is } from 'motley-ts';
 *
 * HList.splitWhere([1, 'a', 2], Is.string); // type: [[1], ['a', 2]] => [[1], ['a', 2]]
 * ```
 */
export function splitWhere<const T extends List, G extends GuardFor<Element<T>>>(
  tuple: T,
  guard: Refuse<SelectProblem<'splitWhere', T, G>> & G,
): SplitWhere<[...T], G> {
  const position = firstMatch('HList.splitWhere', tuple, guard);
  return [tuple.slice(0, position), tuple.slice(position)] as never;
}
