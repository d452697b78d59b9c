// A spread of what may be `null` is a union: `{ ...x, n: 1 }` is `{ n: number } | (X & { n: number })`. When `instance.ts`
// sets `X`, the compiler lets the first member absorb the second. The erased result still has both, and shows what was lost.
import type { Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';
import type { Indexed } from '../internal/shape.js';
import type { ResultAt } from './instance.js';
import type { Leads, Rest, Spread } from './overlay.js';

/** A record that was spread, and whether it came before the other keys. */
export interface Absorbed<Source = unknown, IsFirst = unknown> {
  readonly source: Source;
  readonly isFirst: IsFirst;
}

/** `true` or `never`: a cheap sign that a function of one type parameter loses something. One member includes the others. */
export type MayAbsorb<Erased, Member = Erased> = Member extends object
  ? [Erased] extends [Member]
    ? Identical<Erased, Member> extends true
      ? never
      : true
    : never
  : never;

/** The full test, for two. In `{ ...x, ...y }`, each type of `y` absorbs members of its own. */
export type Absorbs<F, Bounds extends Indexed, Erased> = AbsorbedIn<F, Bounds, Erased> extends never ? never : true;

/** What the results of `F` lose, given the erased one: `Absorbed<A, true> | Absorbed<B, true>` for the body above. */
export type AbsorbedIn<F, Bounds extends Indexed, Erased, Member = Erased> = Member extends Primitive
  ? never
  : Identical<Member, Erased> extends true
    ? never
    : Missing<Member, ResultAt<F, Bounds, Bounds>>;

// The spread of a part, `{ ...x.options, n: 1 }`, is one object and no intersection.
type Missing<Member, Kept> = true extends Identical<Member, Kept> | Identical<Kept | Member, Kept>
  ? never
  : Identical<Rest<Member, Kept>, Member> extends false
    ? Absorbed<Rest<Member, Kept>, Leads<Member, Rest<Member, Kept>>>
    : Member extends Record<string, unknown>
      ? Absorbed<Member, true>
      : never;

/**
 * The result for the arguments `Types`, with what it absorbed: `{ id?: string; n: number }` for `{ id: string } | null`.
 * Nothing tells which element a part belongs to, so the spread of a part gives the union over all.
 */
export type WithAbsorbed<Result, Bounds extends Indexed, Types extends Indexed, Lost extends Absorbed> = [
  Lost,
] extends [never]
  ? Result
  : IsArgument<Lost['source'], Bounds[0], Result> extends true
    ? Beside<Result, Optional<Types[0]>, Lost['isFirst']>
    : IsArgument<Lost['source'], Bounds[1], Result> extends true
      ? Beside<Result, Optional<Types[1]>, Lost['isFirst']>
      : Result | Beside<Result, Lost['source'], Lost['isFirst']>;

// Whether the sources are the records in `Bound`. One that contradicts the other keys is not among them.
type IsArgument<Source, Bound, Result> = unknown extends Bound
  ? false
  : Identical<Bound | Source, Bound> extends true
    ? [Exclude<Bound, Source | Primitive> & Result] extends [never]
      ? true
      : false
    : false;

type Optional<Argument> = [Argument] extends [Primitive] ? {} : Partial<Exclude<Argument, Primitive>>;

type Beside<Result, Source, IsFirst> = Result extends Primitive
  ? Result
  : Source extends unknown
    ? IsFirst extends true
      ? Spread<Source, Result>
      : Spread<Result, Source>
    : never;
