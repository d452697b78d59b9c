import type { ListOf, UndefinedProblem } from './elements.js';
import type { Refuse } from '../internal/misuse.js';
import { expectArray } from '../internal/expect.js';
import type { Checked, List, Plain, Shaped, Variants } from '../internal/shape.js';

type Pair = readonly [unknown, unknown];

/**
 * The type of `unzip`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Sides = HList.Unzip<[[1, 'a'], [2, 'b']]>; // type: [[1, 2], ['a', 'b']]
 * ```
 */
export type Unzip<T extends ListOf<Pair>> = Plain<T> extends unknown ? UnzipEach<Plain<T>> : never;

type UnzipEach<T extends List> = T extends unknown
  ? Checked<T, [Shaped<T, Side<Variants<T>, 0>>, Shaped<T, Side<Variants<T>, 1>>], UndefinedProblem<'HList.unzip', T>>
  : never;

type Side<V extends List, Which extends 0 | 1> = { [K in keyof V]: Extract<V[K], Pair>[Which] };

/**
 * Turns a tuple of pairs into a pair of tuples. For wider rows, see `transpose`.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.unzip([[1, 'a'], [2, 'b']]); // type: [[1, 2], ['a', 'b']] => [[1, 2], ['a', 'b']]
 * ```
 */
export function unzip<const T extends ListOf<Pair>>(
  pairs: Refuse<UndefinedProblem<'HList.unzip', T>> & T,
): Unzip<[...T]> {
  expectArray('HList.unzip', 'pairs', pairs);
  const sides: [unknown[], unknown[]] = [[], []];
  for (const [position, pair] of pairs.entries()) {
    expectArray('HList.unzip', `position ${position}`, pair, 2);
    sides[0].push(pair[0]);
    sides[1].push(pair[1]);
  }
  return sides as never;
}
