import { expectArray } from '../internal/expect.js';
import type { ProblemOf, Refuse, Refused } from '../internal/misuse.js';
import type { List, Plain, Shaped, Variants } from '../internal/shape.js';
import { type Binary, caller, type CallProblem, type Places, type Result, type Whole } from '../poly/offers.js';
import { mapElements, type PlaceText } from './elements.js';
import type { Elements } from './sides.js';

/**
 * The type of `mapWithIndex`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Ranked = HList.MapWithIndex<['a', 'b'], <T, I>(x: T, index: I) => [I, T]>; // type: [[0, 'a'], [1, 'b']]
 * ```
 */
export type MapWithIndex<T extends List, F> =
  MapWithIndexEach<Plain<T>, F> extends infer Outcome extends List
    ? Outcome
    : Refused<ProblemOf<MapWithIndexEach<Plain<T>, F>>>;

type MapWithIndexEach<T extends List, F> = T extends unknown
  ? Shaped<T, IndexedResults<Variants<T>, F>, MapWithIndexProblem<Variants<T>, F>>
  : never;

type IndexedResults<V extends List, F> = { [K in keyof V]: Result<F, [V[K], Index<K>]> };

type MapWithIndexProblem<V extends List, F> = Function extends F
  ? never
  : { [K in keyof V]: CallProblem<'HList.mapWithIndex', PlaceText<K>, F, [V[K], Index<K>]> }[number];

// From a rest element on, a position is only known to be a number.
type Index<Key> = Key extends `${infer Position extends number}` ? Position : number;

type Indexes<V extends List> = Places<{ [K in keyof V]: Whole<Index<K>> }[number], number>;

/**
 * Like `map`, and the function gets each position too, as a literal type.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.mapWithIndex(['a', true], (x, at) => ({ x, at })); // type: [{ x: 'a'; at: 0 }, { x: true; at: 1 }] => [{ x: 'a', at: 0 }, { x: true, at: 1 }]
 * ```
 */
export function mapWithIndex<const T extends List, F extends Binary<Elements<T>, Indexes<Variants<Plain<T>>>>>(
  tuple: T,
  f: Refuse<MapWithIndexProblem<Variants<Plain<T>>, F>> & F,
): MapWithIndex<[...T], F> {
  expectArray('HList.mapWithIndex', 'tuple', tuple);
  const call = caller('HList.mapWithIndex', f);
  return mapElements(tuple, (element, position) => call(position, element, position)) as never;
}
