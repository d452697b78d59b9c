import { expectArray, expectFunction } from '../internal/expect.js';
import type { List } from '../internal/shape.js';

/**
 * The type of `tupled`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Add = HList.Tupled<(a: 1, b: 2) => 3>; // type: (args: readonly [1, 2]) => 3
 * ```
 */
export type Tupled<F extends (...args: never) => unknown> = 0 extends 1 & F
  ? any
  : F extends (...args: infer Args) => infer Value
    ? (args: readonly [...Args]) => Value
    : never;

/**
 * The type of `untupled`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Add = HList.Untupled<(args: [1, 2]) => 3>; // type: (a: 1, b: 2) => 3
 * ```
 */
export type Untupled<F extends (args: never) => unknown> = 0 extends 1 & F
  ? any
  : F extends (args: infer Args extends List) => infer Value
    ? (...args: [...Args]) => Value
    : never;

/**
 * Makes a function take its arguments as one tuple. A generic function stays generic.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * const repeat = HList.tupled((text: string, times: number) => text.repeat(times));
 * repeat(['ab', 2]); // type: string => 'abab'
 * ```
 */
export function tupled<Args extends List, Value>(f: (...args: Args) => Value): (args: readonly [...Args]) => Value {
  expectFunction('HList.tupled', 'f', f);
  return (args) => {
    expectArray('HList.tupled', 'arguments', args);
    return f(...(args as unknown as Args));
  };
}

/**
 * Makes a function of one tuple take separate arguments. A generic function stays generic.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * const repeat = HList.untupled(([text, times]: [string, number]) => text.repeat(times));
 * repeat('ab', 2); // type: string => 'abab'
 * ```
 */
export function untupled<Args extends List, Value>(f: (args: Args) => Value): (...args: [...Args]) => Value {
  expectFunction('HList.untupled', 'f', f);
  return (...args) => f(args as unknown as Args);
}
