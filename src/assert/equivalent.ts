import type { IsAny, IsUnion, Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';
import type { KeysAlone } from './twins.js';
import type { MethodKeys, PartKeys, PartsOf } from './inside.js';
import type { Partners, PartPairs, Uncompared } from './pairs.js';
import type { Equal } from './predicates.js';

/**
 * Like `Equal`, but an intersection of object types equals its flat form, wherever it stands: in an object, an array, a
 * function or a generic type such as `Promise`.
 *
 * @example
 * ```ts
 * import type { Equivalent, Expect } from 'motley-ts/assert';
 *
 * type Test = Expect<Equivalent<Promise<{ a: 1 } & { b: 2 }>, Promise<{ a: 1; b: 2 }>>>;
 * ```
 */
export type Equivalent<A, B> = Equal<A, B> extends true ? true : Search<[A, B, []]>;

// One level at a time. A step gives the pairs of the next level, and `false` for each difference that it finds.
type Search<Pairs, Depth extends 0[] = []> = [Pairs] extends [never]
  ? true
  : false extends Pairs
    ? false
    : Depth['length'] extends 30
      ? true
      : Search<Pairs extends Uncompared ? Step<Pairs[0], Pairs[1], Pairs[2]> : never, [...Depth, 0]>;

type Step<A, B, Functions extends 0[]> =
  IsAny<A | B> extends true
    ? false
    : [A, B] extends [B, A]
      ? MemberSteps<A, B, Functions> | (true extends IsUnion<B> ? MemberSteps<B, A, Functions> : never)
      : false;

/** Each member of a union needs a partner in the other: an equal one, or else one with equivalent parts. */
type MemberSteps<A, Others, Functions extends 0[]> = A extends unknown
  ? true extends (Others extends A ? Equal<A, Others> : never)
    ? never
    : [Partners<A, Others>] extends [never]
      ? false
      : PartSteps<A, Partners<A, Others>, Functions>
  : never;

type PartSteps<A, B, Functions extends 0[]> = B extends Primitive
  ? false
  : Identical<KeysAlone<PartsOf<A>>, KeysAlone<PartsOf<B>>> extends true
    ? A extends Function
      ? Functions extends [0, 0, 0, 0, ...0[]]
        ? never
        : PartPairs<PartsOf<A>, PartsOf<B>, [...Functions, 0]>
      : MemberPairs<PartsOf<A>, PartsOf<B>, Functions>
    : false;

// The methods of a generic interface or class can make new types without end, so each counts as three functions.
type MemberPairs<A, B, Functions extends 0[]> = A extends readonly unknown[] | Record<string, unknown>
  ? PartPairs<A, B, Functions>
  : | PartPairs<A, B, Functions, Exclude<PartKeys<A>, MethodKeys<A>>>
    | PartPairs<A, B, [...Functions, 0, 0], MethodKeys<A>>;
