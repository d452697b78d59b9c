// Named functions: overloaded, generic, and guards.
import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as HMap from 'motley-ts/hmap';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import * as V from 'motley-ts/validator';

declare function some<T>(): T;
declare const row: [number, string];

// The overload that a direct call picks.
declare function add(a: number): (b: number) => number;
declare function add(a: number, b: number): number;
assertType(HList.zipWith([1, 2], [10, 20], add)).is<[number, number]>();
assertType(HList.map([1], add)).is<[(b: number) => number]>();
assertType(HList.foldLeft([1, 2], 0, add)).is<number>();
// No direct call takes these two, and the overload that ignores one is not the one that runs.
assertType(HList.zipWith([1], [null], add)).is<[unknown]>();

declare function ref<T>(value: T): { value: T };
declare function ref<T = any>(): { value: T | undefined };
assertType(HList.map(row, ref)).is<[{ value: number }, { value: string }]>();

assertType(HList.map(some<[Record<string, number>, Record<string, Date>]>(), Object.values)).is<[number[], Date[]]>();

// Only the type parameter is replaced, or nothing is.
declare function traced<T>(value: T): { value: T; cause: unknown };
declare function traced(): undefined;
assertType(HList.map(row, traced)).is<[{ value: unknown; cause: unknown }, { value: unknown; cause: unknown }]>();

// Results that hold callbacks.
declare function signal<T>(initial: T): { get(): T; set(next: T): void };
declare function useState<S>(initial: S): [S, (next: S) => void];
assertType(HList.map(row, signal)).is<[ReturnType<typeof signal<number>>, ReturnType<typeof signal<string>>]>();
assertType(HList.map(row, useState)).is<[[number, (next: number) => void], [string, (next: string) => void]]>();
// @ts-expect-error The first signal holds a number.
HList.map(row, signal)[0].set('a');

// Type parameters inside the parameter.
declare const api: { find: (id: number) => string; now: () => Date };
assertType(
  HRecord.mapValues(
    api,
    <A extends unknown[], R>(f: (...a: A) => R) =>
      async (...a: A) =>
        f(...a),
  ),
).is<{
  find: (id: number) => Promise<string>;
  now: () => Promise<Date>;
}>();
const shape = { name: V.string(), age: V.number() };
const loose = { name: V.optional(shape.name), age: V.optional(shape.age) };
assertType(HRecord.mapValues(shape, V.optional)).is<typeof loose>();

assertType(HList.zipWith(row, [true, null], HList.of)).is<[[number, true], [string, null]]>();

export type Inferred = [
  Expect<Equal<Poly.Call<<T>(x: T | undefined) => T, [Date | undefined]>, Date>>,
  Expect<Equal<Poly.Call<<K extends string, T>(entry: [K, T]) => Record<K, T>, [['a', 1]]>, Record<'a', 1>>>,
  Expect<Equal<Poly.Call<<A, B, C>(all: [A, B, C]) => [C, B, A], [[1, unknown, any]]>, [any, unknown, 1]>>,
  Expect<Equal<Poly.Call<<T>(xs: T[], x: T) => T[], [number[], 1]>, number[]>>,
  Expect<Equal<Poly.Call<<T extends object>(p: Promise<T>) => keyof T, [Promise<{ a: 1 }>]>, 'a'>>,
  // One constraint mentions another, so the result is guessed and confirmed.
  Expect<Equal<Poly.Call<<T, K extends keyof T>(x: T, key?: K) => T[], [Date]>, Date[]>>,
];

// Generic guards, wherever a guard is taken.
declare const isText: <T>(x: T) => x is Extract<T, string>;
declare const isSet: <T>(x: T | undefined) => x is T;
declare const cells: [number, string, undefined];
assertType(HList.filter(cells, isText)).is<[string]>();
assertType(HList.filterNot(cells, isText)).is<[number, undefined]>();
assertType(HList.filter(cells, isSet)).is<[number, string]>();
assertType(HList.partition(cells, isSet)).is<[[number, string], [undefined]]>();
assertType(HList.select(cells, isText)).is<string>();
assertType(HList.diff(some<[undefined, 1, 2]>(), [isSet])).is<[undefined, 2]>();
assertType(HList.filter(some<(string | 1)[]>(), isText)).is<string[]>();
assertType(HList.filter(some<[unknown]>(), isText)).is<[] | [string]>();
assertType(HRecord.filter(some<{ a: 1; b: 'x' }>(), isText)).is<{ b: 'x' }>();
assertType(HRecord.filter(some<{ a: undefined; b: 1 | undefined }>(), isSet)).is<{ b?: 1 }>();
assertType(HMap.filter(some<HMap.HMap<['a', 1] | ['b', 'x']>>(), isText)).is<HMap.HMap<['b', 'x']>>();
assertType(
  HList.collect(
    cells,
    Poly.on(isText, (s) => s.length),
  ),
).is<[number]>();
assertType(
  HList.collect(
    cells,
    Poly.on(isSet, (x) => [x]),
  ),
).is<[number[], string[]]>();

// A guard that takes `any` is not generic.
assertType(HList.filter(some<[number, string[]]>(), Array.isArray)).is<[string[]]>();

// A guard made by a call, with an annotated handler.
assertType(Poly.on(Is.instanceOf(Date), (d: Date) => d.getTime())(new Date())).is<number>();
assertType(
  Poly.on([Is.instanceOf(Date), Is.number], (d: Date, n: number) => d.getTime() + n)(new Date(), 1),
).is<number>();

// Up to six type parameters, and a second that depends on the first.
declare const things: [{ id: number; name: string }, { at: Date }];
declare function read<T, K extends keyof T>(from: T, key: K): T[K];
declare function only<T extends object, K extends keyof T>(from: T, keys: readonly K[]): Pick<T, K>;
declare function namesOf<T extends object, K extends keyof T>(from: T): K[];
declare function narrower<T, U extends T>(wide: T, narrow: U): [T, U];
declare function query<Data, Failure, Selected, Key extends readonly unknown[]>(options: {
  load: () => Data;
  key?: Key;
  select?: (data: Data) => Selected;
  fail?: () => Failure;
}): { data: Data | undefined };
declare function ends<A, B, C, D, E, F>(row: readonly [A, B, C, D, E, F]): [F, A];
declare function turned<T extends object, K extends string, V>(entry: readonly [T, K, V]): [V, K, T];
assertType(HList.zipWith(things, ['id', 'at'], read)).is<[number, Date]>();
assertType(HList.zipWith(things, [['name'], ['at']], only)).is<[{ name: string }, { at: Date }]>();
assertType(HList.map(things, namesOf)).is<[('id' | 'name')[], 'at'[]]>();
assertType(HList.zipWith(some<[number, string]>(), [1, 'a'], narrower)).is<[[number, 1], [string, 'a']]>();
assertType(HList.map(some<[{ load: () => Date }, { load: () => URL }]>(), query)).is<
  [{ data: Date | undefined }, { data: URL | undefined }]
>();
assertType(HList.map(some<[[1, 2, 3, 4, 5, 6], [Date, 2, 3, 4, 5, URL]]>(), ends)).is<[[6, 1], [URL, Date]]>();
assertType(HList.map(some<[[Date, 'a', 1], [URL, 'b', 2]]>(), turned)).is<[[1, 'a', Date], [2, 'b', URL]]>();
// @ts-expect-error The second thing has no `id`.
HList.zipWith(things, ['id', 'id'], read);
