import { expectArray } from '../internal/expect.js';
import type { Element, List, Plain, Shaped, Variants } from '../internal/shape.js';
import type { MayHideArray } from './flatten.js';
import type { Chained } from './chain.js';
import type { IsSingle } from './unit.js';

/**
 * The type of `flattenDeep`. A nested tuple that has several possible forms, or holds itself, counts as an array.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Flat = HList.FlattenDeep<[1, [2, [3, string[]]]]>; // type: [1, 2, 3, ...string[]]
 * ```
 */
export type FlattenDeep<T extends List> =
  FlattenDeepEach<Plain<T>> extends infer Outcome extends List ? Outcome : never;

type FlattenDeepEach<T extends List> = T extends unknown ? Shaped<T, Flattened<T, never>> : never;

// `Above` holds the arrays that lead to this one, by which a recursive type is noticed.
type Flattened<T extends List, Above> =
  DeepChunks<Variants<T>, Above | T> extends infer All extends readonly List[] ? Chained<All> : never;

type DeepChunks<V extends List, Above> = { [K in keyof V]: DeepChunk<V[K], Above> };

type DeepChunk<X, Above> = 0 extends 1 & X
  ? X[]
  : true extends MayHideArray<X>
    ? unknown[]
    : Inner<Extract<X, List>, Above> | ([X] extends [List] ? never : [Exclude<X, List>]);

type Inner<T extends List, Above> = T extends Above
  ? Leaves<T, never>[]
  : Flattened<Plain<T>, Above> extends infer Forms extends List
    ? IsSingle<Forms> extends true
      ? Forms
      : Forms[number][]
    : never;

type Leaves<X, Above> = 0 extends 1 & X
  ? X
  : X extends List
    ? X extends Above
      ? never
      : Leaves<Element<X>, Above | X>
    : true extends MayHideArray<X>
      ? unknown
      : X;

/**
 * Spreads each element that is an array, at every depth.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.flattenDeep([1, ['a', [[true]], []]]); // type: [1, 'a', true] => [1, 'a', true]
 * ```
 */
export function flattenDeep<const T extends List>(tuple: T): FlattenDeep<[...T]> {
  expectArray('HList.flattenDeep', 'tuple', tuple);
  const flat: unknown[] = [];
  const path: { array: List; next: number }[] = [{ array: tuple, next: 0 }];
  const onPath = new Set<unknown>([tuple]);
  for (let place = path.at(-1); place; place = path.at(-1)) {
    if (place.next === place.array.length) {
      onPath.delete(place.array);
      path.pop();
      continue;
    }
    const element = place.array[place.next++];
    if (!Array.isArray(element)) flat.push(element);
    else if (onPath.has(element)) throw new TypeError('HList.flattenDeep: an array holds itself');
    else {
      onPath.add(element);
      path.push({ array: element, next: 0 });
    }
  }
  return flat as never;
}
