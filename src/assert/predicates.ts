import type { IsAny } from 'type-fest';
import type { Same } from './same.js';

/**
 * Compiles only when given `true`.
 *
 * @example
 * ```ts
 * import type { Equal, Expect } from 'motley-ts/assert';
 *
 * type Test = Expect<Equal<Uppercase<'a'>, 'A'>>;
 * ```
 */
export type Expect<Condition extends true> = Condition;

/**
 * Whether two types are identical. `any`, `unknown`, `never`, `readonly` and optionality all count, and an intersection
 * differs from its flat form.
 *
 * @example
 * ```ts
 * import type { Equal, Expect, Not } from 'motley-ts/assert';
 *
 * type Test = Expect<Not<Equal<{ a: any }, { a: string }>>>;
 * ```
 */
// Not a pair of tuples, which would stay unresolved for a type parameter even when compared with itself.
export type Equal<A, B> = { a: A; b: B } extends { a: B; b: A } ? Same<A, B, []> : false;

/**
 * Like `Equal`, but an intersection of object types equals its flat form, at any depth of objects and tuples.
 *
 * @example
 * ```ts
 * import type { Equivalent, Expect } from 'motley-ts/assert';
 *
 * type Test = Expect<Equivalent<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>>;
 * ```
 */
export type Equivalent<A, B> =
  Equal<A, B> extends true ? true : [A, B] extends [B, A] ? Equal<Flat<A>, Flat<B>> : false;

// The depth is bounded because a mapped array type is expanded eagerly, which a recursive type would never finish.
type Flat<T, Depth extends unknown[] = []> =
  IsAny<T> extends true
    ? T
    : Depth['length'] extends 10
      ? T
      : T extends string | number | bigint | boolean | symbol | Function
        ? T
        : T extends object
          ? { [K in keyof T]: Flat<T[K], [...Depth, 0]> }
          : T;

/**
 * Whether `A` is assignable to `B`. A union is taken whole, so the answer is never `boolean`.
 *
 * @example
 * ```ts
 * import type { Expect, Extends } from 'motley-ts/assert';
 *
 * type Test = Expect<Extends<'a' | 'b', string>>;
 * ```
 */
export type Extends<A, B> = [A] extends [B] ? true : false;

/**
 * `true` for `false`, and `false` for anything else, so `Not<boolean>`, `Not<any>` and `Not<never>` fail an `Expect`.
 *
 * @example
 * ```ts
 * import type { Expect, Extends, Not } from 'motley-ts/assert';
 *
 * type Test = Expect<Not<Extends<string, 'a'>>>;
 * ```
 */
export type Not<Condition extends boolean> = Equal<Condition, false>;

/**
 * Whether a function can be called with these arguments. It follows generic signatures and up to six overloads.
 *
 * @example
 * ```ts
 * import type { Accepts, Expect, Not } from 'motley-ts/assert';
 *
 * type Yes = Expect<Accepts<typeof parseInt, [string, number]>>;
 * type No = Expect<Not<Accepts<typeof parseInt, [number]>>>;
 * ```
 */
export type Accepts<F, Args extends readonly unknown[]> = [F] extends [(...args: Args) => unknown]
  ? TakesCount<F, Args['length']>
  : false;

// A function is assignable to one that takes more arguments, but a call with more is an error.
type TakesCount<F, Count> = F extends {
  (...args: infer A): unknown;
  (...args: infer B): unknown;
  (...args: infer C): unknown;
  (...args: infer D): unknown;
  (...args: infer E): unknown;
  (...args: infer G): unknown;
}
  ? Extends<Count, (A | B | C | D | E | G)['length']>
  : true;
