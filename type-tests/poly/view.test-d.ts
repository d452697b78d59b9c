// What an arrow can take out of its parameter, in each operator, and what it can still do with the parameter itself.
import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as Coproduct from 'motley-ts/coproduct';
import * as HList from 'motley-ts/hlist';
import * as HMap from 'motley-ts/hmap';
import * as Is from 'motley-ts/is';
import * as Iso from 'motley-ts/iso';
import type * as Lens from 'motley-ts/lens';
import type * as Prism from 'motley-ts/prism';
import * as V from 'motley-ts/validator';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import * as Validated from 'motley-ts/validated';

declare function some<T>(): T;

interface Holder<T> {
  value: T;
}
declare const holders: [Holder<Date>, Holder<URL>];
declare const named: { at: Holder<Date>; to: Holder<URL> };
declare const checked: [Validated.Validated<Holder<Date>, 0>, Validated.Validated<Holder<URL>, 0>];
declare const keyed: HMap.HMap<['at', Holder<Date>] | ['to', Holder<URL>]>;

assertType(HList.flatMap(holders, (x) => [x.value, x.value])).is<[Date, Date, URL, URL]>();
assertType(HList.collect(holders, (x) => x.value)).is<[Date, URL]>();
assertType(HList.mapWithIndex(holders, (x, at) => [at, x.value] as const)).is<
  [readonly [0, Date], readonly [1, URL]]
>();
assertType(HList.zipWith(holders, HList.reverse(holders), (a, b) => ({ a: a.value, b: b.value }))).is<
  [{ a: Date; b: URL }, { a: URL; b: Date }]
>();
assertType(HList.foldLeft(holders, [], (acc, x) => [...acc, x.value] as const)).is<readonly [Date, URL]>();
assertType(HList.scanLeft(holders, null, (_, x) => x.value)).is<[null, Date, URL]>();
assertType(HList.updateAtWith(holders, 1, (x) => x.value)).is<[Holder<Date>, URL]>();
assertType(HRecord.collect(named, (x) => x.value)).is<{ at: Date; to: URL }>();
assertType(HRecord.mergeWith(named, named, (a, b) => [a.value, b.value])).is<{ at: Date[]; to: URL[] }>();
assertType(HMap.mapValues(keyed, (x) => x.value)).is<HMap.HMap<['at', Date] | ['to', URL]>>();
assertType(Coproduct.fold(some<Holder<Date> | Holder<URL>>(), (x) => [x.value])).is<Date[] | URL[]>();
assertType(Validated.traverse(named, (x) => Validated.valid(x.value))).is<
  Validated.Validated<{ at: Date; to: URL }, never>
>();
assertType(Validated.traverseAsync(holders, async (x) => Validated.valid(x.value))).is<
  Promise<Validated.Validated<[Date, URL], never>>
>();
assertType(Validated.zipWith(checked, checked, (a, b) => [a.value, b.value])).is<
  Validated.Validated<[Date[], URL[]], 0>
>();

// The handler of a case.
declare const isHolder: (x: unknown) => x is Holder<unknown>;
declare const isThunk: (x: unknown) => x is () => unknown;
const open = Poly.on(isHolder, (x) => x.value)
  .on(isThunk, (f) => f())
  .on(Is.array, (xs) => xs.at(0));
assertType(HList.map(some<[Holder<Date>, () => URL, string[]]>(), open)).is<[Date, URL, string | undefined]>();
// `with` of a narrower array does not take the 5, so its result says nothing.
assertType(Poly.on(Is.array, (xs) => xs.with(0, 5))(some<'a'[]>())).is<unknown[]>();

// Deeper parts, and elements that lack them.
assertType(HList.map([{ value: 1 }, { value: 'a' }], (x) => x.value)).is<[1, 'a']>();
assertType(HList.map(some<[Holder<Date>, Holder<URL>, null]>(), (x) => x?.value)).is<
  [Date | undefined, URL | undefined, undefined]
>();
assertType(HList.map(some<[Holder<Date[]>, Holder<URL[]>]>(), (x) => x.value.map((item) => ({ item })))).is<
  [{ item: Date }[], { item: URL }[]]
>();
assertType(HList.map(some<[Holder<Promise<1>>, Holder<Promise<2>>]>(), (x) => x.value.then((n) => [n]))).is<
  [Promise<1[]>, Promise<2[]>]
>();

assertType(HList.map(some<[[Date, number], [URL, boolean]]>(), ([a, b]) => ({ a, b }))).is<
  [{ a: Date; b: number }, { a: URL; b: boolean }]
>();
assertType(HList.map(some<[[string, number], [string, boolean]]>(), ([, ...rest]) => rest)).extends<
  ([number] | [boolean])[]
>();

assertType(HList.map(some<[[number, string], [string, number]]>(), (xs) => new Set(xs))).is<
  [Set<string | number>, Set<string | number>]
>();

// One element's part includes the other's, so inference from the whole parameter succeeds.
declare function unwrap<T>(holder: Holder<T>): T;
assertType(HList.map(some<[Holder<string | number>, Holder<string>]>(), (x) => unwrap(x))).is<
  [string | number, string]
>();

assertType(HList.map(some<[Date[], URL[]]>(), (xs) => list(xs.slice(1)))).is<[3, 3]>();
assertType(HList.map(some<[Date[], URL[]]>(), (xs) => xs.slice(1))).is<[Date[], URL[]]>();

// The items of a list narrow, and a copy of them takes what the union takes.
declare const lists: [number[], string[]];
assertType(HList.map(lists, (xs) => xs.map((x) => (typeof x === 'string' ? x.length : x * 2)))).is<
  [number[], number[]]
>();
assertType(HList.map(lists, (xs) => xs.filter((x): x is string => typeof x === 'string'))).is<[string[], string[]]>();
assertType(HList.map(lists, (xs) => [...xs].includes('a'))).is<[boolean, boolean]>();
assertType(HList.map([[1, 2], [3]], (xs) => xs.reduce((a: number, b) => a + b, 0))).is<[number, number]>();
assertType(HList.map(some<[{ get(): 1 }, { get(): Date }]>(), (x) => x.get.bind(x))).is<[() => 1, () => Date]>();
assertType(HList.map(some<[() => 1, () => Date]>(), (f) => f.bind(null))).is<[() => 1, () => Date]>();
assertType(HList.map(lists, (xs) => xs.concat([1]))).is<[(string | number)[], (string | number)[]]>();

// The parameter still narrows, is still the union, and can still be written to.
declare class Text {
  protected text: 1;
  kind: 'text';
  value: string;
}
declare class Count {
  protected count: 1;
  kind: 'count';
  value: number;
}
declare const fields: [Text, Count];
declare function edit(text: Text): 1;
declare function either(field: Text | Count): 2;
declare function list(items: Date[] | URL[]): 3;
assertType(HList.map(fields, (x) => (x.kind === 'text' ? edit(x) : x.value.toFixed()))).is<[string | 1, string | 1]>();
assertType(HList.map(fields, (x) => (x instanceof Text ? x.value.length : either(x)))).is<[number, number]>();
assertType(HList.map(fields, (x) => (x.kind === 'text' ? (x.value = '') : (x.value = 0)))).is<['' | 0, '' | 0]>();
assertType(HList.map(some<[Date[], URL[]]>(), (xs) => list(xs))).is<[3, 3]>();
assertType(HList.map(some<[Set<string>, Set<string | 1>]>(), (set) => set.has('a'))).is<[boolean, boolean]>();
// @ts-expect-error Only the first list holds dates.
HList.map(some<[Date[], URL[]]>(), (xs) => xs.push(new Date()));
// @ts-expect-error Only the first field is a text.
HList.map(fields, (x) => edit(x));

// Our own generic types need no entry.
declare const lenses: [Lens.Lens<Date, number>, Lens.Lens<Date, string>];
declare const isos: [Iso.Iso<string, number>, Iso.Iso<string, Date>];
declare const prisms: [Prism.Prism<string, number>, Prism.Prism<string, Date>];
declare function page<T>(item: V.Validator<unknown, T>): T[];
assertType(HList.map(lenses, (lens) => lens.set(new Date(), lens.get(new Date())))).is<[Date, Date]>();
assertType(HList.map(isos, (iso) => Iso.reverse(iso))).is<[Iso.Iso<number, string>, Iso.Iso<Date, string>]>();
assertType(HList.map(prisms, (prism) => [prism.match(''), prism.build(prism.match('')!)] as const)).is<
  [readonly [number | undefined, string], readonly [Date | undefined, string]]
>();
assertType(HRecord.mapValues({ a: V.number(), b: V.string() }, (item) => page(item))).is<{
  a: number[];
  b: string[];
}>();

// An entry that does not describe the elements does no harm.
interface Tagged<T> {
  tag: T;
  read<R>(use: (tag: T) => R): R;
}
declare module 'motley-ts/poly' {
  interface Generics<A, B> {
    wrongTagged: Tagged<A[]>;
  }
}
assertType(HList.map(some<[Tagged<Date>, Tagged<URL>]>(), (x) => x.tag)).is<[Date, URL]>();
assertType(HList.map(some<[Tagged<Date[]>, Tagged<URL[]>]>(), (x) => x.read((tag) => tag))).is<[Date[], URL[]]>();

// Generic code.
export type Known = Expect<Equal<Poly.View<Date | null>, Date | null>>;
export const mapped = <A, B>(xs: A[], f: (a: A) => B): B[] => HList.map(xs, f);
export const wrapped = <A>(xs: readonly A[]): A[][] => HList.map(xs, (x) => [x]);
export const paired = <A, B>(xs: A[], ys: B[]): [A, B][] => HList.zipWith(xs, ys, (x, y): [A, B] => [x, y]);
export const summed = <A>(xs: A[], f: (a: A) => number): number => HList.foldLeft(xs, 0, (n, x) => n + f(x));
export const applied = <A>(f: (x: Date | URL) => A): [A, A] => HList.map(holders, (x) => f(x.value));
export const beside = <A>(a: A): [Promise<{ a: A; x: Date }>, Promise<{ a: A; x: URL }>] =>
  HList.map(holders, async (x) => ({ a, x: x.value }));
export const doubled = <T extends readonly number[][]>(t: T) => HList.map(t, (xs) => xs.map((x) => x * 2));

type Parser<T> = (text: string) => T;
const seq = <T extends unknown[]>(ps: { [K in keyof T]: Parser<T[K]> }, text: string) => HList.map(ps, (p) => p(text));
assertType(seq([Number, (text: string) => new URL(text)], '')).is<[number, URL]>();
const decode = <T extends object>(ps: { [K in keyof T]: Parser<Validated.Validated<T[K], 0>> }) =>
  Validated.traverse(ps, (p) => p(''));
assertType(decode(some<{ at: Parser<Validated.Validated<Date, 0>>; n: Parser<Validated.Validated<number, 0>> }>())).is<
  Validated.Validated<{ at: Date; n: number }, 0>
>();
const initials = <K extends string>(r: Record<K, { initial?: string }>) => HRecord.mapValues(r, (f) => f.initial);
assertType(initials({ a: {} })).is<{ a: string | undefined }>();
const values = <T extends readonly Holder<unknown>[]>(t: T) => HList.map(t, (x) => x.value);
assertType(values(holders)).is<[Date, URL]>();

// A method is replaced in an arrow of two arguments.
assertType(
  HList.mapWithIndex(some<[{ get(): Date }, { get(): URL }]>(), (x, at) => ({ at, copy: { ...x, get: () => 0 } })),
).is<[{ at: 0; copy: { get: () => number } }, { at: 1; copy: { get: () => number } }]>();

// One list's items include the other's.
assertType(HList.map(some<[Holder<number[]>, Holder<1[]>]>(), (x) => x.value.reduce((a, b) => a + b))).is<
  [number, number]
>();

// A guard narrows beside a bigint.
assertType(HList.map(some<[bigint, bigint[]]>(), (x) => (Array.isArray(x) ? x : null))[1]).is<bigint[] | null>();
