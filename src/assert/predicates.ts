import type { Comparison } from './second-look.js';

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
 * Whether two types are identical. `any`, `unknown`, `never`, `readonly`, optionality and the `this` of a function all
 * count, and an intersection differs from its flat form.
 *
 * @example
 * ```ts
 * import type { Equal, Expect, Not } from 'motley-ts/assert';
 *
 * type Test = Expect<Not<Equal<{ a: any }, { a: string }>>>;
 * ```
 */
// Not a pair of tuples, which would stay unresolved for a type parameter even when compared with itself.
export type Equal<A, B> = { a: A; b: B } extends { a: B; b: A }
  ? Comparison<A, B> extends { differs: false }
    ? true
    : false
  : false;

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
