// What the operators that go by a guard share. Their type operators take the type of a guard, or simply the type to look for.
import { expectFunction } from '../internal/expect.js';
import type { ClassGuard, Domain, Failing, Guard, Guarded, Matching } from '../internal/guard.js';
import type { KindText } from '../internal/kind-text.js';
import type { Inferring, List, Parts, Variants } from '../internal/shape.js';
import type { PlaceText } from './elements.js';

/** A guard for `Wanted`, unless it is one already. */
export type AsGuard<Wanted> = 0 extends 1 & Wanted
  ? (value: unknown) => value is unknown
  : [Wanted] extends [never]
    ? (value: unknown) => value is never
    : [Wanted] extends [Guard]
      ? Wanted
      : (value: unknown) => value is Wanted;

/** A type all of whose values the guard accepts. */
export type AlwaysAccepted<G> = [Failing<Guarded<G>, G>] extends [never]
  ? G extends ClassGuard<unknown>
    ? never
    : Guarded<G>
  : never;

/** The kinds of primitive that the guard never accepts. */
export type NeverAccepted<G> = [Guarded<G>] extends [never]
  ? never
  : | ([Guarded<G>] extends [string] ? number | boolean | null | undefined : never)
    | ([Guarded<G>] extends [number] ? string | boolean | null | undefined : never);

/** The constraint for a guard. An inline one sees the type of the elements, and any other function meets our own check. */
export type GuardFor<X> = ((value: X) => unknown) | Function;

/** Why the function is no guard for these elements, or `never`. One with a narrow parameter must not be asked about others. */
export type GuardProblem<Name extends string, T extends List, G> = Function extends G
  ? never
  : [G] extends [Guard]
    ? unknown extends Domain<G>
      ? never
      : GuardRefusals<Name, Variants<T>, Domain<G>>
    : `${Name}: the function is not a type guard; to pick by value, use the array's own methods`;

type GuardRefusals<Name extends string, V extends List, Accepted> = {
  [K in keyof V]: [V[K]] extends [Accepted]
    ? never
    : `${Name}: the guard does not accept ${PlaceText<K>} (${KindText<V[K]>})`;
}[number];

/**
 * Every way in which a search of a variant can end: `[before, match, after]`, or `[all]` if nothing matches. The
 * elements that were passed over are narrowed by having failed the guard.
 */
export type Find<V extends List, G, Before extends List = [], Found = never> = '7' extends keyof V
  ? V extends Inferring<[infer A, infer B, infer C, infer D, infer E, infer F, infer H, infer I, ...infer Rest]>
    ? [Matching<A | B | C | D | E | F | H | I, G>] extends [never]
      ? Find<Rest, G, [...Before, A, B, C, D, E, F, H, I], Found>
      : FindAmong<[A, B, C, D, E, F, H, I], Rest, G, Before, Found>
    : never
  : FindNext<V, G, Before, Found>;

type FindNext<V extends List, G, Before extends List, Found> = V extends readonly [infer Next, ...infer Rest]
  ? FindAmong<[Next], Rest, G, Before, Found>
  : V extends readonly []
    ? Found | [Before]
    : Parts<V> extends [unknown, infer Rest extends List, infer Suffix extends List]
      ? (
          [Failing<Rest[number], G>] extends [never] ? Before : [...Before, ...Failing<Rest[number], G>[]]
        ) extends infer Passed extends List
        ? Find<Suffix, G, Passed, Found | Hit<Passed, Matching<Rest[number], G>, [], V>>
        : never
      : never;

// Steps through a few elements apart from those after them, since each step costs as much as the tuple is long.
type FindAmong<Few, After extends List, G, Before extends List, Found> = Few extends [infer Next, ...infer Others]
  ? [Failing<Next, G>] extends [never]
    ? Found | Hit<Before, Matching<Next, G>, Others, After>
    : FindAmong<Others, After, G, [...Before, Failing<Next, G>], Found | Hit<Before, Matching<Next, G>, Others, After>>
  : Find<After, G, Before, Found>;

type Hit<Before, Match, Near extends List, Far extends List> = [Match] extends [never]
  ? never
  : [Before, Match, [...Near, ...Far]];

type Test = (value: unknown) => boolean;

/** The guard, as a callback that passes it no index. */
export function testOf(name: string, guard: unknown, place = 'guard'): Test {
  expectFunction(name, place, guard);
  return (value) => (guard as Test)(value);
}
