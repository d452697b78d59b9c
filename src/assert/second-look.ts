// The compiler takes some types as identical that are not. It ignores a `this` parameter that only one of two functions
// declares, and it stops comparing at the third array, or other generic type, that is nested in one like it. So where it
// says yes, the two are walked together, and it is asked again about each pair of parts.
import type { Identical } from '../internal/identical.js';
import type { IsOneType, KeysAlone, Twins } from './twins.js';
import type { Atom, OnlySignature, PartAt, PartKeys, PartsOf } from './inside.js';
import type { Partners, PartPairs, Uncompared } from './pairs.js';

/** Whether two types that are assignable to each other differ. */
// In an object, so that the answer can be read even where a type parameter leaves the walk unfinished.
export type Comparison<A, B> =
  Twins<A, B, []> extends true ? { differs: Settled<SecondLook<A, B>> } : { differs: true };

// While `Found` is unresolved, the compiler reads this as `false`.
type Settled<Found> = [Found] extends [infer Known] ? (unknown extends Known ? false : Known) : false;

type SecondLook<A, B> = [B] extends [Simple]
  ? false
  : IsOneType<A, B> extends true
    ? false
    : SecondSearch<SecondStep<A, B, []>>;

/** Data with no function in it and at most two nested containers, about which the compiler is right. */
type Simple = Tree<Container<Tree<Container<Tree<never>>>>>;
type Tree<Leaf> = Atom | void | Leaf | { readonly [key: string | symbol]: Tree<Leaf> };
type Container<Item> = readonly Item[] | Promise<Item>;

// One level at a time. A step gives the pairs of the next level, and `true` for each difference that it finds.
type SecondSearch<Pairs, Depth extends 0[] = []> = [Pairs] extends [never]
  ? false
  : true extends Pairs
    ? true
    : Depth['length'] extends 16
      ? false
      : SecondSearch<Pairs extends Uncompared ? Check<Pairs[0], Pairs[1], Pairs[2]> : never, [...Depth, 0]>;

type Check<A, B, Functions extends 0[]> =
  Identical<A, B> extends true
    ? SecondStep<A, B, Functions>
    : PlainlyDiffer<A, B> extends true
      ? true
      : SecondStep<A, B, Functions>;

// Parts may fail the test of identity though their holders rightly pass it, as two copies of a generic method can. So
// only a plain difference counts.
type PlainlyDiffer<A, B> = 0 extends 1 & (A | B)
  ? true
  : [Extract<A, Function>] extends [never]
    ? [A, B, Identical<KeysAlone<A>, KeysAlone<B>>] extends [B, A, true]
      ? false
      : true
    : false;

type SecondStep<A, B, Functions extends 0[]> = A extends Simple ? never : MemberStep<A, Partners<A, B>, Functions>;

// A member of a union with several possible partners is left alone.
type MemberStep<A, B, Functions extends 0[], All = B> = B extends unknown
  ? [IsOneType<B, All>, IsOneType<A, B>] extends [true, false]
    ? ObjectStep<A, B, Functions>
    : never
  : never;

// The methods of a generic type can make new types without end. So only two functions deep are opened, and no method
// of an interface or a class.
type ObjectStep<A, B, Functions extends 0[]> = A extends readonly unknown[] | Record<string, unknown>
  ? PartPairs<A, B, Functions>
  : A extends Function
    ? FunctionStep<A, B, Functions>
    : PartsOf<A> extends Record<string, unknown>
      ? PartPairs<PartsOf<A>, PartsOf<B>, Functions>
      : PairsToRevisit<PartsOf<A>, PartsOf<B>>;

// A class from a library can have a hundred generic methods. Those with no `this` on either side are dropped at once.
type PairsToRevisit<A, B, Key = PartKeys<A>> = Key extends unknown
  ? PartAt<A, Key> | PartAt<B, Key> extends (this: unknown, ...args: any) => any
    ? never
    : PartPairs<A, B, [0, 0], Key>
  : never;

type FunctionStep<A, B, Functions extends 0[]> =
  Identical<ThisParameterType<A>, ThisParameterType<B>> extends false
    ? [ThisParameterType<A>, ThisParameterType<B>, [0, 0]]
    : Functions['length'] extends 2
      ? never
      : OnlySignature<B> extends [unknown, Simple, Simple]
        ? never
        : PartPairs<PartsOf<A>, PartsOf<B>, [...Functions, 0]>;
