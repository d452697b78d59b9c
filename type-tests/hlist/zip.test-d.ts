import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import type { Loose } from '../flags.js';

declare function some<T>(): T;

export type Zips = [
  Expect<Equal<HList.Zip<[], []>, []>>,
  Expect<Equal<HList.Zip<[1, 2], 'a'[]>, [[1, 'a'], [2, 'a']]>>,
  Expect<Equal<HList.Zip<1[], 'a'[]>, [1, 'a'][]>>,
  Expect<Equal<HList.Zip<[1, ...2[]], 'a'[]>, [[1, 'a'], ...[2, 'a'][]]>>,
  Expect<Equal<HList.Zip<[1, ...2[], 3], ['a', ...'b'[], 'c']>, [[1, 'a'], ...[2, 'b'][], [3, 'c']]>>,
  Expect<Equal<HList.Zip<[1, 2?], ['a']>, [[1, 'a']]>>,
  Expect<Equal<HList.Zip<[1, 2?], ['a', 'b'?]>, [[1, 'a'], [Loose<2>, Loose<'b'>]?]>>,
  Expect<Equal<HList.Zip<[1, 2], [1, 2, 3]>, Misuse<'HList.zip: lengths differ (2 and 3)'>>>,
  Expect<Equal<HList.Unzip<[]>, [[], []]>>,
  Expect<Equal<HList.Unzip<[1, 'a'][]>, [1[], 'a'[]]>>,
  Expect<Equal<HList.Unzip<readonly [[1, 'a'], ...[2, 'b'][]]>, [readonly [1, ...2[]], readonly ['a', ...'b'[]]]>>,
  Expect<Equal<HList.ZipWith<[1, ...2[]], 'a'[], <A, B>(a: A, b: B) => [B, A]>, [['a', 1], ...['a', 2][]]>>,
  Expect<Equal<HList.ZipApply<((n: number) => 'a')[], [1, 2]>, ['a', 'a']>>,
  Expect<Equal<HList.ZipConst<[1, 2?], 0>, [[1, 0], [Loose<2>, 0]?]>>,
  Expect<Equal<HList.ZipWithIndex<[1, ...2[], 3]>, [[1, 0], ...[2, number][], [3, number]]>>,
];

export type Functions = [
  Expect<Equal<HList.Tupled<(a: 1, b?: 2) => 3>, (args: readonly [1, (2 | undefined)?]) => 3>>,
  Expect<Equal<HList.Untupled<(args: readonly [1, ...2[]]) => 3>, (a: 1, ...b: 2[]) => 3>>,
];

assertType(HList.zip([1, 2], ['a', 'b'])).is<[[1, 'a'], [2, 'b']]>();
assertType(
  HList.unzip([
    [1, 'a'],
    [2, 'b'],
  ]),
).is<[[1, 2], ['a', 'b']]>();
assertType(HList.unzip([[1, () => 0]])).is<[[1], [() => 0]]>();
assertType(HList.zipWith(some<[number, string]>(), some<[string, number]>(), (a, b) => [b, a] as const)).is<
  [readonly [string, number], readonly [number, string]]
>();
assertType(HList.zipWith([1, 2], [3, 4], (a, b) => a + b)).is<[number, number]>();
assertType(HList.zipApply([(n: number) => n > 0, <T>(x: T) => [x]], [1, 'a'])).is<[boolean, 'a'[]]>();
assertType(HList.zipConst([1, 2], 'a')).is<[[1, 'a'], [2, 'a']]>();
assertType(HList.zipWithIndex(['a', 'b'])).is<[['a', 0], ['b', 1]]>();
assertType(HList.tupled((a: string, b: number) => a.repeat(b))).is<(args: readonly [string, number]) => string>();
assertType(HList.tupled(<T>(a: T, b: T) => [a, b])([1, 2])).is<number[]>();
assertType(HList.untupled(([a, b]: [string, number]) => a.repeat(b))).is<(a: string, b: number) => string>();
