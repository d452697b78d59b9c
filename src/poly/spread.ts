// Places in the result of a generic call where the arguments were spread into a tuple or an object.
import type { IsEqual, Primitive, Simplify } from 'type-fest';
import type { Narrowest } from './guess.js';
import type { Fits, Hole, Path, Site } from './probe.js';

/** The type at this place, boxed, if it is a spread of the arguments, and otherwise `never`. */
export type Spread<Node, At extends Site, Way extends Path> = [At['args'][number]] extends [Primitive | Hole<unknown>]
  ? never
  : [Node] extends [never]
    ? Objects<Node, At, Way>
    : [Node] extends [readonly unknown[]]
      ? Narrowest<Fitting<TupleSpreads<Node, At['args']>, Node, At, Way>>
      : [Node] extends [Primitive]
        ? never
        : Objects<Node, At, Way>;

// If the keys of a spread clash, the compiler takes it for `never`, and what was added may be lost with it. A place that
// really is `never` is so for `any` too.
type Objects<Node, At extends Site, Way extends Path> =
  ObjectSpread<Node, At, Way> extends infer Found
    ? [Found, Fits<At, Way, never>] extends [never, true]
      ? Fits<{ fn: At['fn']; params: At['params']; args: any[] }, Way, never> extends true
        ? never
        : [unknown]
      : Found
    : never;

type Fitting<Candidate, Node, At extends Site, Way extends Path> = Candidate extends Node
  ? Fits<At, Way, Candidate> extends true
    ? [Candidate]
    : never
  : never;

type TupleSpreads<Node, Args> = Args extends readonly [infer A, infer B]
  ? [Node] extends [unknown[]]
    ? Joined<A, B> | Joined<B, A>
    : Readonly<Joined<A, B> | Joined<B, A>>
  : never;

type Joined<A, B> = [A] extends [readonly unknown[]]
  ? [...A, B] | [B, ...A] | ([B] extends [readonly unknown[]] ? [...A, ...B] : never)
  : never;

// The compiler types `{ ...x, id: 1 }` as `X & { id: number }`, which is untrue if `X` has an `id` too. So the
// intersection is taken apart, and put together again as an overlay.
type ObjectSpread<Node, At extends Site, Way extends Path> = [
  Holds<At['fn'], At['params'], Way, 0>,
  Holds<At['fn'], At['params'], Way, 1>,
] extends infer Held
  ? Held extends [true, true]
    ? [Overlay<Overlay<At['args'][0], At['args'][1]>, Without<Without<Node, At['params'][0]>, At['params'][1]>>]
    : Held extends [true, false]
      ? Extended<At['args'][0], Without<Node, At['params'][0]>, Fits<At, Way, never>>
      : Held extends [false, true]
        ? Extended<At['args'][1], Without<Node, At['params'][1]>, Fits<At, Way, never>>
        : never
  : never;

// Whether that argument is part of what stands at the place, asked with marked arguments.
type Holds<
  Fn,
  Params extends readonly unknown[],
  Way extends Path,
  Position extends 0 | 1,
> = `${Position}` extends keyof Params
  ? Fits<{ fn: Fn; params: Params; args: Marked<Params> }, Way, Hole<Position>>
  : false;

type Marked<Params extends readonly unknown[]> = {
  [K in keyof Params]: Params[K] & Hole<K extends '0' ? 0 : K extends '1' ? 1 : 2>;
};

// If the keys clash and what was found does not explain that, something added was missed.
type Extended<Actual, Added, Clashes> = [Actual] extends [Primitive]
  ? never
  : [KeysOf<Added>] extends [never]
    ? never
    : Clashes extends true
      ? [Actual & Added] extends [never]
        ? [Overlay<Actual, Added>]
        : never
      : [Overlay<Actual, Added>];
type KeysOf<T> = T extends unknown ? keyof T : never;

// What an intersection has besides the erased parameter. Inference drops the members that match.
type Without<Node, Erased> = [KeysOf<Erased>] extends [never]
  ? Node
  : Remainders<Node, Erased> extends infer Found extends [unknown]
    ? [Found] extends [never]
      ? {}
      : Found[0]
    : never;

// Taken whole, a single clashing spread still shows its parts. Beside `undefined`, a union is taken apart even if clashes
// have left it one member.
type Remainders<Node, Erased> = [Node | undefined] extends [infer Members]
  ? Erased extends unknown
    ? Remainder<Node, Erased> | (Members extends Erased & object ? Remainder<Members, Erased> : never)
    : never
  : never;

type Remainder<Node, Member> = [Node] extends [Member & (infer Rest)]
  ? IsEqual<Rest, Node> extends true
    ? never
    : unknown extends Rest
      ? never
      : [Rest]
  : never;

// A type does not tell which of the two came last, so a key that both have may hold either value.
type Overlay<A, B> = A extends unknown
  ? B extends unknown
    ? [keyof B] extends [never]
      ? A
      : keyof A & keyof B extends infer Shared extends keyof A & keyof B
        ? [Shared] extends [never]
          ? A & B
          : Simplify<Omit<A, Shared> & Omit<B, Shared> & EitherAt<Pick<A, Shared>, B>>
        : never
    : never
  : never;

type EitherAt<A, B> = { -readonly [K in keyof A]: A[K] | B[K & keyof B] };
