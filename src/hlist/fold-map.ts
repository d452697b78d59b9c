import { expectArray, expectMethods } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import type { Monoid } from '../internal/monoid.js';
import type { Checked, List, Plain, Variants } from '../internal/shape.js';
import { caller, type Result, type Unary } from '../poly/offers.js';
import type { PlaceText } from './elements.js';
import type { MapProblem } from './map.js';
import type { Elements } from './sides.js';

/**
 * The type of `foldMap` with a monoid of `A`: that is `A`, if every result is one.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Total = HList.FoldMap<[1, 'a'], number, (x: unknown) => 1>; // type: number
 * ```
 */
export type FoldMap<T extends List, A, F> = [Plain<T>, A, F] extends [unknown, unknown, unknown]
  ? [Plain<T>] extends [never]
    ? never
    : Checked<Plain<T>, A, FoldMapProblem<Variants<Plain<T>>, A, F>>
  : never;

type FoldMapProblem<V extends List, A, F> = Function extends F
  ? never
  : | MapProblem<'HList.foldMap', V, F>
    | {
        [K in keyof V]: [Result<F, [V[K]]>] extends [A]
          ? never
          : `HList.foldMap: the result for ${PlaceText<K>} does not fit the monoid`;
      }[number];

/**
 * Maps each element into a monoid, and combines the results from the left.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * const sum = { empty: 0, combine: (a: number, b: number) => a + b };
 * HList.foldMap([10, 'abc'], sum, (x) => String(x).length); // type: number => 5
 * ```
 */
export function foldMap<const T extends List, A, F extends Unary<Elements<T>>>(
  tuple: T,
  monoid: Monoid<A>,
  f: Refuse<FoldMapProblem<Variants<Plain<T>>, NoInfer<A>, F>> & F,
): A {
  expectArray('HList.foldMap', 'tuple', tuple);
  expectMethods('HList.foldMap', 'monoid', monoid, 'a Monoid', ['combine']);
  const call = caller('HList.foldMap', f);
  let total = monoid.empty;
  for (let position = 0; position < tuple.length; position++) {
    total = monoid.combine(total, call(position, tuple[position]) as A);
  }
  return total;
}
