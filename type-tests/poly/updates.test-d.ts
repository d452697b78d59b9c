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

// A spread beside the element itself is kept if it changes the type of a key, and absorbed if not.
assertType(HList.map(rows, (x) => (toss() ? { ...x, at: x.at.toISOString() } : x))[1]).is<
  Row<URL> | { at: string; value: URL }
>();
assertType(HList.map(rows, (x) => [x, { ...x, value: [x.value] }])[1]).is<(Row<URL> | { at: Date; value: URL[] })[]>();
assertType(HList.map(rows, (x) => (toss() ? { ...x, at: new Date() } : x))).is<[Row<string>, Row<URL>]>();
assertType(HList.map(rows, (x) => (toss() ? { ...x, seen: true } : x))).is<[Row<string>, Row<URL>]>();
assertType(HList.reduceLeft(rows, (all) => (toss() ? { ...all, at: 0 } : all))).is<
  Row<string> | { at: number; value: string }
>();

// So is one that puts `null` or a literal in the place of another type.
assertType(HList.map(rows, (x) => (toss() ? { ...x, at: null } : x))[1]).is<Row<URL> | { at: null; value: URL }>();
assertType(HList.map(rows, (x) => (toss() ? { ...x, value: false } : undefined))[1]).is<
  { at: Date; value: boolean } | undefined
>();
assertType(HList.foldLeft([rows[1], { at: new Date() }], [], (all, x) => [...all, { ...x, at: null }])).is<
  ({ at: null; value: URL } | { at: null })[]
>();
// @ts-expect-error As with `reduce`: the body was checked for a `best` that is `null`.
HList.foldLeft([1, 2], { best: null }, (all, x) => (toss() ? { ...all, best: x } : all));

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

// Each member of a union is spread.
assertType(
  HList.foldLeft(some<[{ port?: number } | { port: bigint }]>(), { port: 0 }, (all, x) => ({ ...all, ...x })),
).is<{ port: number } | { port: bigint }>();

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
