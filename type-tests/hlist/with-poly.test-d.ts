import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import type { Loose } from '../flags.js';

declare function some<T>(): T;
type Box = <X>(x: X) => { x: X };
type Nest = <A, X>(acc: A, x: X) => [A, X];
const size = Poly.on(Is.string, (s) => s.length);
const row = some<[number, string, boolean]>();

export type Maps = [
  Expect<Equal<HList.Map<[], Box>, []>>,
  Expect<Equal<HList.Map<[1, 2?], Box>, [{ x: 1 }, { x: Loose<2> }?]>>,
  Expect<Equal<HList.Map<[1, ...2[], 3], Box>, [{ x: 1 }, ...{ x: 2 }[], { x: 3 }]>>,
  Expect<Equal<HList.Map<readonly 1[], Box>, readonly { x: 1 }[]>>,
  Expect<
    Equal<HList.Map<[1], (s: string) => 0>, Misuse<'HList.map: the function does not accept position 0 (number)'>>
  >,
  Expect<Equal<HList.FlatMap<[1, ...2[]], <X>(x: X) => [X, 0]>, [1, 0, ...(0 | 2)[]]>>,
  Expect<Equal<HList.Collect<[1, string | null, 'a'], typeof size>, [number] | [number, number]>>,
  Expect<Equal<HList.Collect<(1 | 'a')[], typeof size>, number[]>>,
];

export type Folds = [
  Expect<Equal<HList.FoldLeft<[], 0, Nest>, 0>>,
  Expect<Equal<HList.FoldLeft<[1, 2?], 0, Nest>, [0, 1] | [[0, 1], Loose<2>]>>,
  Expect<Equal<HList.FoldLeft<1[], 0, <X>(acc: unknown, x: X) => X>, 0 | 1>>,
  Expect<Equal<HList.FoldLeft<1[], 0, Nest>, 0 | [unknown, unknown]>>,
  Expect<Equal<HList.FoldRight<[1, 2], 0, Nest>, [[0, 2], 1]>>,
  Expect<Equal<HList.ReduceLeft<[1], Nest>, 1>>,
  Expect<Equal<HList.ReduceRight<[1, 2, 3], Nest>, [[3, 2], 1]>>,
  Expect<Equal<HList.ScanLeft<[], 0, Nest>, [0]>>,
  Expect<Equal<HList.ScanLeft<[1, 2], 0, Nest>, [0, [0, 1], [[0, 1], 2]]>>,
  Expect<Equal<HList.ScanRight<1[], 0, () => 2>, [...2[], 0]>>,
  Expect<Equal<HList.FoldMap<['a'], number, typeof size>, number>>,
];

assertType(HList.map(row, String)).is<[string, string, string]>();
assertType(HList.map(some<[number, number]>(), (x) => ({ x }))).is<[{ x: number }, { x: number }]>();
assertType(HList.map(some<[string, string?]>(), (s) => s?.length)).is<
  Loose<1> extends 1 ? [number, number?] : [number | undefined, number?]
>();
assertType(HList.flatMap(row, (x) => [x, x])).is<[number, number, string, string, boolean, boolean]>();
assertType(HList.flatMap(row, () => [])).is<[]>();
assertType(HList.collect(row, size)).is<[number]>();
assertType(HList.foldLeft(row, '', (text, x) => text + x)).is<string>();
assertType(HList.foldLeft(row, 0, (count) => count + 1)).is<number>();
assertType(HList.foldLeft(some<number[]>(), 0, (sum, n) => sum + n)).is<number>();
assertType(HList.foldLeft(row, [], (acc, x) => [...acc, x] as const)).is<readonly [number, string, boolean]>();
assertType(HList.foldLeft(some<number[]>(), [], (acc, x) => [...acc, x])).is<number[]>();
assertType(HList.foldLeft(row, some<string[]>(), (acc, x) => [...acc, String(x)])).is<string[]>();
assertType(HList.foldLeft(row, { count: 0 }, (acc) => ({ count: acc.count + 1 }))).is<{ count: number }>();
assertType(HList.foldLeft(row, new Set<unknown>(), (acc, x) => acc.add(x))).is<Set<unknown>>();
assertType(HList.foldLeft(row, false, (seen, x) => seen || x === 1)).is<boolean>();
assertType(HList.foldLeft(row, undefined, (_, x) => x)).is<boolean>();
assertType(HList.foldLeft(some<[{ a: 1 }, { b: 2 }]>(), {}, (acc, x) => ({ ...acc, ...x }))).is<{ a: 1 } & { b: 2 }>();
assertType(HList.foldRight(row, [], (acc, x) => [...acc, x] as const)).is<readonly [boolean, string, number]>();
assertType(HList.reduceLeft([1, 2, 3], (a, b) => a + b)).is<number>();
assertType(HList.reduceRight(some<string[]>(), (a, b) => a + b)).is<string>();
assertType(HList.scanLeft([1, 2], 0, (sum, n) => sum + n)).is<[number, number, number]>();
assertType(HList.scanRight([1, 2], '', (text, n) => text + n)).is<[string, string, string]>();
assertType(
  HList.foldMap(row, { empty: 0, combine: (a: number, b: number) => a + b }, (x) => String(x).length),
).is<number>();
