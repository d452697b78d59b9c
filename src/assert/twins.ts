// The compiler's own test of identity has a flaw: it tells `[P, P]` from `[{ x: 1 }, { x: 1 }]` even when `P` is
// `{ x: 1 }`, because the elements of one form a union and those of the other do not. So where it says no, the types are
// compared part by part.
import type { IsAny, IsUnion, Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';

/** Whether two types that are assignable to each other are identical. */
export type Twins<A, B, Depth extends unknown[]> =
  Identical<A, B> extends true
    ? true
    : true extends IsAny<A> | IsAny<B> | (Depth['length'] extends 6 ? true : false)
      ? false
      : false extends
            | EachHasTwin<A, B, [...Depth, 0]>
            | (true extends IsUnion<A> | IsUnion<B> ? EachHasTwin<B, A, [...Depth, 0]> : never)
        ? false
        : true;

/** Whether the compiler holds the two as one type, so that nothing in them can differ. Only then does `&` drop one. */
export type IsOneType<A, B> = Identical<[A] & [B], [A]>;

type EachHasTwin<A, B, Depth extends unknown[]> = A extends unknown
  ? true extends (B extends unknown ? ([A, B] extends [B, A] ? SameParts<A, B, Depth> : false) : never)
    ? true
    : false
  : never;

type SameParts<A, B, Depth extends unknown[]> =
  Identical<A, B> extends true
    ? true
    : A extends Primitive | Function
      ? false
      : [IsFlat<A>, IsFlat<B>, Identical<KeysAlone<A>, KeysAlone<B>>] extends [true, true, true]
        ? false extends SameValues<A, B, A extends readonly unknown[] ? Positions<A> : keyof A, Depth>
          ? false
          : true
        : false;

type Positions<T extends readonly unknown[]> = (keyof T & `${number}`) | (number extends T['length'] ? number : never);

type SameValues<A, B, Key, Depth extends unknown[]> = Key extends keyof A & keyof B
  ? Twins<A[Key], B[Key], Depth>
  : false;

// An intersection, or a class with private members, is not what its keys add up to.
type IsFlat<T> = Identical<T, { [K in keyof T]: T[K] }>;

// The keys and their modifiers alone.
export type KeysAlone<T> = { [K in keyof T]: 0 };
