// Elements, parts and keys that may be `null` or `undefined`, or may be missing.
import { assertType } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as HRecord from 'motley-ts/record';

declare function some<T>(): T;
declare function isPresent<T>(value: T | null | undefined): value is T;
declare function orElse<T>(value: T | null | undefined, fallback: T): T;
declare function toss(value: unknown): boolean;

// A field of one type, which only some elements may lack.
declare const people: [{ id: number; name: string | null }, { id: string; name: string }];
declare const drafts: [{ id: number; name?: string }, { id: string; name: string }];
assertType(HList.map(people, (x) => x.name && x.name.trim())).is<[string | null, string | null]>();
assertType(HList.map(drafts, (x) => x.name && x.name.trim())).is<[string | undefined, string | undefined]>();
assertType(HList.map(people, (x) => (isPresent(x.name) ? x.name.length : x.id))).is<[number, number | string]>();
assertType(HList.map(drafts, (x) => orElse(x.name, 'none').trim())).is<[string, string]>();
assertType(HList.map([{ at: new Date() }, { at: null }], (x) => x.at && x.at.getTime())).is<
  [number | null, number | null]
>();

// Fields of different types, and the results of calls, keep their own `null`.
assertType(HList.map(some<[{ value: Date | null }, { value: URL }]>(), (x) => x.value)).is<[Date | null, URL]>();
assertType(HList.map(some<[() => string | null, () => string]>(), (f) => f())).is<[string | null, string]>();

// A `null` that all share is seen by a generic function.
declare function required<T>(value: T | null): T;
assertType(HList.map(some<[() => Date | null, () => URL | null]>(), (f) => required(f()))).is<[Date, URL]>();
assertType(HList.map(some<[(Date | null)[], (URL | null)[]]>(), (xs) => xs.filter(isPresent))).is<[Date[], URL[]]>();

// The items of lists.
declare const lists: [(string | null)[], number[]];
declare const pages: [{ items: readonly (Date | undefined)[] }, { items: readonly URL[] }];
assertType(HList.map(lists, (xs) => xs.filter(isPresent))).is<[string[], number[]]>();
assertType(HList.map(lists, (xs) => xs.find(isPresent))).is<[string | undefined, number | undefined]>();
assertType(HList.map(lists, (xs) => xs.filter((x) => x !== null))).is<[string[], number[]]>();
assertType(HList.map(lists, (xs) => xs.filter((x, at, all) => toss([x, at, all])))).is<[(string | null)[], number[]]>();
assertType(HList.map(pages, (page) => page.items.filter(isPresent))).is<[Date[], URL[]]>();

// Optional keys spread over defaults, with `exactOptionalPropertyTypes` on or off.
interface Config {
  port: number;
  host: string;
}
declare const defaults: Config;
declare const layers: [Partial<Config>, { port?: number }];
assertType(HList.foldLeft(some<Partial<Config>[]>(), defaults, (all, x) => ({ ...all, ...x }))).is<Config>();
assertType(HList.foldLeft(layers, defaults, (all, x) => ({ ...all, ...x }))).is<{ port: number; host: string }>();
assertType(HRecord.fold(some<Record<string, { port?: number }>>(), { port: 0 }, (all, x) => ({ ...all, ...x }))).is<{
  port: number;
}>();
assertType(HList.map(layers, (x) => ({ ...defaults, ...x }))[1]).is<{ port: number; host: string }>();

// A spread of elements that may all be absent admits the values of their keys.
const [first] = HList.map(some<[{ id: number } | undefined, { id: string } | undefined]>(), (x) => ({
  ...x,
  ...(toss(x) && { id: null }),
}));
assertType(some<{ id: number }>()).extends<typeof first>();

// There is nothing to compare.
assertType(HList.zipWith([], [], (a, b) => a === b)).is<[]>();

// A rest parameter keeps an element's `undefined`.
assertType(HList.map(some<[unknown, Date | undefined]>(), (...args) => args[0])).is<[unknown, Date | undefined]>();
