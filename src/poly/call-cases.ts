// Which lists of arguments the guards of one case take, leave to the next, or cannot be asked about.
import type { Domain, Failing, Matching } from '../internal/guard.js';

// `[1 | 2, 3]` becomes `[1, 3] | [2, 3]`, since each combination may meet another case.
export type EachCombination<Args, Done extends unknown[] = []> = Args extends readonly [infer Head, ...infer Rest]
  ? Head extends unknown
    ? EachCombination<Rest, [...Done, Head]>
    : never
  : Args extends readonly []
    ? Done
    : [...Done, ...Extract<Args, readonly unknown[]>];

// The reverse, so that a handler sees `boolean` and not `true` and `false` in turn.
export type Recombined<Lists> = Extract<RecombinedAs<Lists, Lists>, readonly unknown[]>;
type RecombinedAs<Shape, Lists> = { [K in keyof Shape]: Lists[K & keyof Lists] };

export type Taken<Args, Guards extends readonly unknown[]> = Guards extends readonly []
  ? Args
  : Args extends { [K in keyof Guards as K & `${number}`]: unknown }
    ? { -readonly [K in keyof Guards]: Matching<Args[K & keyof Args], Guards[K]> } extends infer Hit extends unknown[]
      ? true extends { [K in keyof Hit]: [Hit[K]] extends [never] ? true : false }[number]
        ? never
        : Hit
      : never
    : never;

export type Untaken<Args, Guards extends readonly unknown[]> = Args extends unknown
  ? true extends {
      [K in keyof Guards]: K extends keyof Args ? ([Failing<Args[K], Guards[K]>] extends [never] ? false : true) : true;
    }[number]
    ? Args
    : never
  : never;

// A guard with a narrow parameter may throw or answer wrongly for other values.
export type OutsideDomain<Args, Guards extends readonly unknown[]> =
  unknown extends Domain<Guards[number]>
    ? never
    : Args extends unknown
      ? false extends { [K in keyof Guards]: [Args[K & keyof Args]] extends [Domain<Guards[K]>] ? true : false }[number]
        ? ['a guard does not accept', Args]
        : never
      : never;
