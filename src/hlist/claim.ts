// The operators that take a list of guards. Each guard in turn claims the first element that it accepts and that no
// earlier guard claimed, so a tuple is treated as a multiset of types.
import type { IsEqual } from 'type-fest';
import { expectArray } from '../internal/expect.js';
import type { Failing, ListedGuard, Matching } from '../internal/guard.js';
import type { ProblemOf, Refuse, Refused } from '../internal/misuse.js';
import type { Checked, IsFixed, List, Plain, Shaped, Variants } from '../internal/shape.js';
import { type AsGuard, type Find, type GuardProblem, testOf } from './find.js';

/**
 * The type of `sculpt`. `Wanted` lists the types to look for, or the types of guards.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Sculpted = HList.Sculpt<[1, 'a', true], [string, number]>; // type: [['a', 1], [true]]
 * ```
 */
export type Sculpt<T extends List, Wanted extends List> = [Plain<T>, Wanted] extends [unknown, unknown]
  ? SculptEach<Plain<T>, Wanted>
  : never;

/**
 * The type of `diff`. `Unwanted` lists the types to look for, or the types of guards.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Left = HList.Diff<[1, 'a', 2], [number]>; // type: ['a', 2]
 * ```
 */
export type Diff<T extends List, Unwanted extends List> =
  DiffEach<Plain<T>, Unwanted> extends infer Outcome extends List
    ? Outcome
    : Refused<ProblemOf<DiffEach<Plain<T>, Unwanted>>>;

/**
 * The type of `intersect`. `Wanted` lists the types to look for, or the types of guards.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Shared = HList.Intersect<[1, 'a', 2], [string, number]>; // type: [1, 'a']
 * ```
 */
export type Intersect<T extends List, Wanted extends List> =
  IntersectEach<Plain<T>, Wanted> extends infer Outcome extends List
    ? Outcome
    : Refused<ProblemOf<IntersectEach<Plain<T>, Wanted>>>;

/**
 * The type of `union`. `Kinds` lists the types to look for, or the types of guards.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Both = HList.Union<[1], [2, 'a'], [number, string]>; // type: [1, 'a']
 * ```
 */
export type Union<Left extends List, Right extends List, Kinds extends List> =
  UnionEach<Plain<Left>, Plain<Right>, Kinds> extends infer Outcome extends List
    ? Outcome
    : Refused<ProblemOf<UnionEach<Plain<Left>, Plain<Right>, Kinds>>>;

// The second member marks the constraint, which stands in for the guards until the compiler has resolved calls among them.
type GuardList = readonly ListedGuard[] | readonly [ListedGuard];

interface Claims {
  /** The claimed elements, in the order of the guards. */
  taken: List;
  left: List;
  /** The guards that claimed one. */
  lucky: List;
  /** The position of the first guard that did not, if any. */
  missed: [number] | [];
}

// Every way in which the claiming can end.
type Claim<
  V extends List,
  Wanted,
  Taken extends List = [],
  Lucky extends List = [],
  Missed = [],
> = Wanted extends readonly [infer Next, ...infer Later]
  ? Find<V, AsGuard<Next>> extends infer Found
    ? Found extends [infer Before extends List, infer Match, infer After extends List]
      ? Claim<[...Before, ...After], Later, [...Taken, Match], [...Lucky, Next], Missed>
      : Found extends [infer All extends List]
        ? Claim<All, Later, Taken, Lucky, Missed extends [] ? [Taken['length']] : Missed>
        : never
    : never
  : { taken: Taken; left: V; lucky: Lucky; missed: Missed };

type ClaimsOf<T extends List, Wanted> = Extract<Claim<Variants<T>, Wanted>, Claims>;

type ClaimProblem<Name extends string, T extends List, Wanted extends List> =
  IsEqual<Wanted, GuardList> extends true
    ? never
    : IsFixed<Wanted> extends true
      ? { [K in keyof Wanted]: GuardProblem<Name, T, AsGuard<Wanted[K]>> }[number]
      : `${Name}: the number of guards is not fixed`;

type SculptEach<T extends List, Wanted extends List> = T extends unknown
  ? [ClaimProblem<'HList.sculpt', T, Wanted>] extends [never]
    ? [Sculpted<T, ClaimsOf<T, Wanted>>] extends [never]
      ? Checked<
          T,
          never,
          `HList.sculpt: no element is left for the guard at position ${ClaimsOf<T, Wanted>['missed'][number]}`
        >
      : Sculpted<T, ClaimsOf<T, Wanted>>
    : Refused<ClaimProblem<'HList.sculpt', T, Wanted>>
  : never;

type Sculpted<T extends List, End extends Claims> = End extends { missed: [] }
  ? [Shaped<T, End['taken']>, Shaped<T, End['left']>]
  : never;

type DiffEach<T extends List, Unwanted extends List> = T extends unknown
  ? Shaped<T, ClaimsOf<T, Unwanted>['left'], ClaimProblem<'HList.diff', T, Unwanted>>
  : never;

type IntersectEach<T extends List, Wanted extends List> = T extends unknown
  ? Shaped<T, Keep<Variants<T>, Wanted, []>, ClaimProblem<'HList.intersect', T, Wanted>>
  : never;

// To keep the order of the tuple, go by elements: each takes the first free guard that accepts it, which comes to the
// same claims. Among the items of a rest element, order is lost.
type Keep<V extends List, Free extends List, Done extends List> = Free extends readonly []
  ? Done
  : SkipEights<V, AsGuards<Free>[number]> extends infer Left extends List
    ? Left extends readonly [infer Next, ...infer Rest]
      ? Offer<Next, Free, []> extends infer Outcome
        ? Outcome extends [infer Kept extends List, infer StillFree extends List]
          ? Keep<Rest, StillFree, [...Done, ...Kept]>
          : never
        : never
      : [Matching<Left[number], AsGuards<Free>[number]>] extends [never]
        ? Done
        : [...Done, ...Matching<Left[number], AsGuards<Free>[number]>[]]
    : never;

type SkipEights<V, G> = V extends readonly [
  infer A,
  infer B,
  infer C,
  infer D,
  infer E,
  infer F,
  infer H,
  infer I,
  ...infer Rest,
]
  ? [Matching<A | B | C | D | E | F | H | I, G>] extends [never]
    ? SkipEights<Rest, G>
    : V
  : V;

type AsGuards<Wanted extends List> = { [K in keyof Wanted]: AsGuard<Wanted[K]> };

type Offer<X, Free, Passed extends List> = [X] extends [never]
  ? never
  : Free extends readonly [infer Next, ...infer Later]
    ? | ([Matching<X, AsGuard<Next>>] extends [never] ? never : [[Matching<X, AsGuard<Next>>], [...Passed, ...Later]])
      | Offer<Failing<X, AsGuard<Next>>, Later, [...Passed, Next]>
    : [[], Passed];

type UnionEach<Left extends List, Right extends List, Kinds extends List> = 0 extends 1 & Right
  ? any
  : Left extends unknown
    ? Shaped<Left, United<Variants<Left>, Right, Kinds>, ClaimProblem<'HList.union', Left | Right, Kinds>>
    : never;

type United<V extends List, Right extends List, Kinds> = V extends unknown
  ? [...V, ...ClaimsOf<Right, ClaimsOf<V, Kinds>['lucky']>['left']]
  : never;

/** For each guard the position that it claims, or -1. */
function claim(name: string, tuple: unknown, guards: unknown): number[] {
  expectArray(name, 'tuple', tuple);
  expectArray(name, 'guards', guards);
  const claimed = new Set<number>();
  return Array.from(guards, (guard, index) => {
    const test = testOf(name, guard, `guard at position ${index}`);
    const found = tuple.findIndex((element, position) => !claimed.has(position) && test(element));
    claimed.add(found);
    return found;
  });
}

function pick(tuple: List, positions: readonly number[], claimed: boolean): unknown[] {
  const set = new Set(positions);
  return [...tuple].filter((_, position) => set.has(position) === claimed);
}

/**
 * One element for each guard, in the order of the guards, and the others. Throws if one turns out to be missing.
 *
 * @example
 * ```ts
 * import { HList, Is } from 'motley-ts';
 *
 * HList.sculpt([1, 'a', true], [Is.string, Is.number]); // type: [['a', 1], [true]] => [['a', 1], [true]]
 * ```
 */
export function sculpt<const T extends List, const Guards extends GuardList>(
  tuple: T,
  guards: Refuse<ProblemOf<Sculpt<[...T], Guards>>> & Guards,
): Sculpt<[...T], Guards> {
  const positions = claim('HList.sculpt', tuple, guards);
  const missed = positions.indexOf(-1);
  if (missed >= 0) throw new TypeError(`HList.sculpt: no element is left for the guard at position ${missed}`);
  return [positions.map((position) => tuple[position]), pick(tuple, positions, false)] as never;
}

/**
 * Removes one element for each guard, where there is one.
 *
 * @example
 * ```ts
 * import { HList, Is } from 'motley-ts';
 *
 * HList.diff([1, 'a', 2], [Is.number, Is.null]); // type: ['a', 2] => ['a', 2]
 * ```
 */
export function diff<const T extends List, const Guards extends GuardList>(
  tuple: T,
  guards: Refuse<ClaimProblem<'HList.diff', T, Guards>> & Guards,
): Diff<[...T], Guards> {
  return pick(tuple, claim('HList.diff', tuple, guards), false) as never;
}

/**
 * Keeps one element for each guard, where there is one, in the order of the tuple.
 *
 * @example
 * ```ts
 * import { HList, Is } from 'motley-ts';
 *
 * HList.intersect([1, 'a', 2], [Is.string, Is.number]); // type: [1, 'a'] => [1, 'a']
 * ```
 */
export function intersect<const T extends List, const Guards extends GuardList>(
  tuple: T,
  guards: Refuse<ClaimProblem<'HList.intersect', T, Guards>> & Guards,
): Intersect<[...T], Guards> {
  return pick(tuple, claim('HList.intersect', tuple, guards), true) as never;
}

/**
 * All of `left`, then `right` without one element for each guard that found one in `left`. Values do not carry their
 * types, so the guards say which elements are of one kind.
 *
 * @example
 * ```ts
 * import { HList, Is } from 'motley-ts';
 *
 * HList.union([1], [2, 'a'], [Is.number, Is.string]); // type: [1, 'a'] => [1, 'a']
 * ```
 */
export function union<const Left extends List, const Right extends List, const Guards extends GuardList>(
  left: Left,
  right: Right,
  guards: Refuse<ClaimProblem<'HList.union', Left | Right, Guards>> & Guards,
): Union<[...Left], [...Right], Guards> {
  const inLeft = claim('HList.union', left, guards);
  const lucky = guards.filter((_, index) => inLeft[index] !== -1);
  return [...left, ...pick(right, claim('HList.union', right, lucky), false)] as never;
}
