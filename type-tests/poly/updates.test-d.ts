// Bodies that update an element by a spread, or assign to something.
import { assertType } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as HRecord from 'motley-ts/record';

declare function some<T>(): T;
declare function toss(): boolean;

interface Row<T> {
  at: Date;
  value: T;
}
declare const rows: [Row<string>, Row<URL>];

// An update that keeps the type of each field keeps that of the element.
declare const jobs: [Row<string> & { state: 'new' | 'done' }, Row<URL> & { state: 'new' | 'done' }];
assertType(HList.map(jobs, (x) => (toss() ? { ...x, state: 'done' } : x))).is<typeof jobs>();
assertType(HList.map(rows, (x) => ({ on: 1, ...(toss() && x) }))[1].value).extends<URL | undefined>();

// A key of an element that may be `null` can be replaced once it is known not to be.
assertType(HList.map(some<[Row<URL> | null, Row<string>]>(), (x) => (x ? { ...x, at: null } : null))[0]).is<{
  at: null;
  value: URL;
} | null>();

// Generic helpers can take the element apart and write to it.
declare function omit<T, K extends keyof T>(record: T, key: K): Omit<T, K>;
declare function set<T, K extends keyof T>(record: T, key: K, value: T[K]): T;
assertType(HList.map(rows, (x) => omit(x, 'value').at.getTime())).is<[number, number]>();
assertType(HList.map(rows, (x) => set(x, 'at', new Date()))).is<typeof rows>();

// A record operator is no spread, and its result is taken as it is.
assertType(HList.foldLeft([{ a: 1 }, { a: 'x', b: 2 }], {}, (all, x) => HRecord.merge(all, x))).is<{
  readonly a: 'x';
  readonly b: 2;
}>();
assertType(HList.map(rows, (x) => HRecord.merge(x, { state: 'done' }))[1]).is<{
  at: Date;
  value: URL;
  state: 'done';
}>();

// The parameter can still be walked by key, and a promise as the accumulator can be awaited.
assertType(
  HList.map(rows, (x) => {
    for (const key in x) return x[key];
    return null;
  })[1],
).is<Date | URL | null>();
assertType(HList.foldLeft(rows, Promise.resolve(0), async (count) => (await count) + 1)).is<Promise<number>>();

// A new value that is made from the old one is exact.
assertType(HList.map(rows, (x) => ({ ...x, value: [x.value] }))).is<
  [{ at: Date; value: string[] }, { at: Date; value: URL[] }]
>();

// A layer that may be absent has optional keys, even as the first.
assertType(HList.foldLeft(some<[{ port: number } | undefined]>(), {}, (all, x) => ({ ...all, ...x })).port).is<
  number | undefined
>();

// An accumulator that may be `null` stays so, and one that starts as a tuple stays one.
assertType(HList.foldLeft(rows, some<{ n: number } | null>(), (all) => all && { n: all.n + 1 })).is<{
  n: number;
} | null>();
assertType(HList.foldLeft(some<number[]>(), [0, 0], ([sum, count], x) => [sum + x, count + 1])).is<[number, number]>();
declare function add(a: [number, number], b: [number, number]): [number, number];
assertType(HList.foldLeft(rows, [0, 0], (point) => add(point, [1, 1]))).is<[number, number]>();

// A class that `Generics` does not list can hold an argument that is not spread. One that is gives a wider type.
declare class Lazy<T> {
  constructor(make: () => T);
  get(): T;
}
assertType(HList.foldLeft([1, null], { last: some<unknown>() }, (all, x) => ({ ...all, last: new Lazy(() => x) }))).is<{
  last: Lazy<null>;
}>();
assertType(HList.map(rows, (x) => ({ ...x, at: 0, old: new Lazy(() => x) }))).is<[unknown, unknown]>();

// What every element may be can be assigned to the parameter.
declare const texts: [string, string | undefined];
assertType(HList.map(texts, (text = '') => text.length)).is<[number, number]>();
assertType(HList.map(texts, (text) => (text ??= ''))).is<[string, string]>();
assertType(HList.map(texts, (text) => text && text.length)[0]).is<number | ''>();
// @ts-expect-error The result would claim that the second is a number.
HList.map(some<[string | undefined, number | undefined]>(), (x = '') => x);

// A dictionary takes keys that are numbers.
assertType(
  HList.foldLeft([1, 'a'], some<Record<string, number>>(), (counts, key) => {
    counts[key] = (counts[key] ?? 0) + 1;
    return counts;
  }),
).is<Record<string, number>>();

// A key that a fold gains from an optional field may hold `undefined`.
assertType(HList.foldLeft(some<{ name?: string }[]>(), { n: 0 }, (all, x) => ({ ...all, last: x.name }))).is<{
  n: number;
  last?: string | undefined;
}>();

// A type that is written twice in a union is still one type, and gets the language's own spread.
interface Door {
  open: boolean;
}
declare const twice: [Door | { open: boolean }, { open: boolean }];
assertType(HList.map(twice, (x) => (x.open ? { ...x, open: 'was' as const } : undefined))[1]?.open).is<
  'was' | undefined
>();
