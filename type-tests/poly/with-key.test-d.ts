import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import * as Validated from 'motley-ts/validated';

declare function some<T>(): T;
declare const token: unique symbol;
declare const second: <T, K>(x: T, key: K) => K;
declare const blame: <T, K>(x: T, key: K) => Validated.Validated<T, K>;
type Brand = { readonly brand: 'sorted' };

assertType(HList.mapWithIndex([], second)).is<[]>();
assertType(HList.mapWithIndex(some<readonly ['a', 'b'?]>(), second)).is<[0, 1?]>();
assertType(HList.mapWithIndex(some<['a', ...'b'[], 'c']>(), (_, at) => at)).is<[0, ...number[], number]>();
assertType(HList.mapWithIndex(some<string[] & Brand>(), (x, at) => x.repeat(at))).is<string[]>();
assertType(HList.mapWithIndex(some<[1] | ['a', 2]>(), (x, at) => ({ x, at }))).is<
  [{ x: 1; at: 0 }] | [{ x: 'a'; at: 0 }, { x: 2; at: 1 }]
>();
assertType(HList.mapWithIndex([1, 'a'], (x) => [x])).is<[1[], 'a'[]]>();
assertType(
  HList.mapWithIndex(
    [1, 'a'],
    Poly.on([Is.string, Is.number], (_, at) => at).otherwise(() => null),
  ),
).is<[null, 1]>();

assertType(HRecord.mapWithKey(some<{ readonly a: 1; b?: 2; 3: 3; [token]: 4 }>(), second)).is<{
  readonly a: 'a';
  b?: 'b';
  3: '3';
  [token]: typeof token;
}>();
assertType(HRecord.mapWithKey(some<Record<string, number>>(), (n, key) => key.repeat(n))).is<Record<string, string>>();
assertType(HRecord.mapWithKey(some<Record<number, 1>>(), (_, key) => key)).is<Record<number, `${number}`>>();
assertType(HRecord.mapWithKey(some<{ a: 1; [key: string]: number }>(), (_, key) => key)).extends<
  Record<string, string>
>();
assertType(HRecord.mapWithKey(some<{ a: 1 } | { b: 2 }>(), (_, key) => key)).is<{ a: 'a' } | { b: 'b' }>();

assertType(Validated.traverseWithKey(some<[1, 'a']>(), blame)).is<Validated.Validated<[1, 'a'], 0 | 1>>();
assertType(Validated.traverseWithKey(some<string[]>(), (x, at) => blame(x, at))).is<
  Validated.Validated<string[], number>
>();
assertType(Validated.traverseWithKey(some<{ a: 1; 2: 'b' }>(), (x, key) => blame(x, key))).is<
  Validated.Validated<{ a: 1; 2: 'b' }, 'a' | '2'>
>();

// Arrays that are not plain, and an `undefined` that an optional element declares.
interface NonEmpty<A> extends Array<A> {
  0: A;
}
declare const check: <T>(x: T) => Validated.Validated<T, 0>;
assertType(Validated.traverse(some<number[] & Brand>(), check)).is<Validated.Validated<number[], 0>>();
assertType(Validated.traverse(some<NonEmpty<number>>(), check)).is<Validated.Validated<[number, ...number[]], 0>>();
assertType(Validated.traverse(some<[1, (2 | undefined)?]>(), (x) => check([x]))).is<
  Validated.Validated<[1[], (2 | undefined)[]?], 0>
>();
assertType(HList.map(some<[1, (2 | undefined)?]>(), (x) => [x])).is<[1[], (2 | undefined)[]?]>();
assertType(HList.map(some<NoInfer<number[]>>(), (x) => [x])).is<number[][]>();
assertType(HList.zipWith(some<NoInfer<1[]>>(), some<2[] & Brand>(), (a, b) => a + b)).is<number[]>();
assertType(HList.foldLeft(some<NoInfer<number[]>>(), '', (acc, x) => acc + x)).is<string>();

export type Operators = [
  Expect<Equal<HList.MapWithIndex<readonly ['a'], typeof second>, readonly [0]>>,
  Expect<Equal<HList.MapWithIndex<any, typeof second>, any>>,
  Expect<Equal<HList.MapWithIndex<never, typeof second>, never>>,
  Expect<Equal<HRecord.MapWithKey<any, typeof second>, any>>,
  Expect<Equal<HRecord.MapWithKey<never, typeof second>, never>>,
  Expect<Equal<Validated.ResultsWithKey<{ a: 1 }, typeof blame>, { a: Validated.Validated<1, 'a'> }>>,
];
