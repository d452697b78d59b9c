// Bodies that the compiler types wrongly, or refuses, when they are generic.
import { assertType, type Equal, type Equivalent, type Expect } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';

declare function some<T>(): T;

// With one element type, the arrow is typed as the native method types it.
assertType(HList.map(some<(Date | null)[]>(), (d) => d && d.toISOString())).is<(string | null)[]>();
assertType(HRecord.mapValues(some<Record<string, string>>(), (s) => s && s.length)).is<Record<string, number | ''>>();
assertType(HList.map(some<[{ n: 1 }, { n: 1 }]>(), (x) => [x])).is<[{ n: 1 }[], { n: 1 }[]]>();
assertType(
  HList.map(some<{ id: string }[]>(), (r) => {
    const n = { ...r, id: Number(r.id) };
    return { n: n.id };
  }),
).is<{ n: number }[]>();
const switched = HList.map(some<[{ port: number } | undefined]>(), (x) => ({ ...x, on: true }));
const native = some<[{ port: number } | undefined]>().map((x) => ({ ...x, on: true }));
assertType(switched).is<[(typeof native)[number]]>();

// `null` and `undefined`.
assertType(HList.map(some<[string | null, number | undefined]>(), (x) => (x === null ? '' : x))).is<
  [string, number | '' | undefined]
>();
assertType(HList.map(some<[Date | null, URL | null]>(), (x) => x && x.toJSON())).is<[string | null, string | null]>();
assertType(HList.map(some<[{ at: Date | null }, { at: URL | null }]>(), (x) => x.at && [x.at])).is<
  [Date[] | null, URL[] | null]
>();

// Bigints.
assertType(Poly.on(Is.bigint, (n) => -n)(5n)).is<bigint>();
assertType(HList.zipWith([5n], [2n], (a, b) => a - b)).is<[bigint]>();
assertType(HList.zipWith([5n, 3n], [2n, 1n], (a, b) => a - b)).is<[bigint, bigint]>();
assertType(HList.map([5n, 3], (n) => -n)).is<[number | bigint, number | bigint]>();

// Spreads.
assertType(HList.map(some<[{ port: number } | undefined, { host: string }]>(), (x) => ({ ...x, on: true }))[0]).is<{
  port?: number;
  on: boolean;
}>();
assertType(HList.map(some<[{ s: 'new'; a: 1 }, { s: 'old' }]>(), (x) => (x.s ? { ...x, s: 'done' } : undefined))).is<
  [{ s: string; a: 1 } | undefined, { s: string } | undefined]
>();
assertType(
  HList.map(some<[Promise<{ id: string; a: 1 }>, Promise<{ id: 1 }>]>(), async (p) => ({
    ...(await p),
    id: new Date(),
  })),
).is<[Promise<{ id: Date; a: 1 }>, Promise<{ id: Date }>]>();
assertType(HList.map(some<[{ id: string; a: 1 }[], { id: 1 }[]]>(), (xs) => xs.map((x) => ({ ...x, id: null })))).is<
  [{ id: null; a: 1 }[], { id: null }[]]
>();
assertType(HList.map(some<[{ size?: 'big' }, { a: 1 }]>(), (x) => ({ size: 0, ...x }))[0]).extends<{
  size: number | 'big' | undefined;
}>();
assertType(HList.map(some<[{ m: { id: string; a: 1 } }, { m: { id: 1 } }]>(), (x) => ({ ...x.m, id: null }))).is<
  [{ id: null; a: 1 }, { id: null }]
>();
assertType(
  HList.map(some<[{ id: string; a: 1 }, { id: 1; b: 2 }]>(), ({ id, ...rest }) => ({ ...rest, id: [id].length })),
).is<[{ id: number; a: 1 }, { id: number; b: 2 }]>();
assertType(
  HList.map(some<[{ m: { id: 0; a: 1 } }, { m: { id: 0; b: 2 } }]>(), ({ m: { id: _id, ...rest } }) => rest),
).is<[{ a: 1 }, { b: 2 }]>();

// Promises never nest.
assertType(HList.map(some<[Promise<1>, 2]>(), (x) => async () => x)).is<[() => Promise<1>, () => Promise<2>]>();
assertType(HList.map(some<[() => Promise<1>, () => Promise<2>]>(), async (f) => f())).is<[Promise<1>, Promise<2>]>();
assertType(HList.map(some<[{ p: Promise<1> }, { p: 2 }]>(), (x) => ({ load: async () => x.p }))).is<
  [{ load: () => Promise<1> }, { load: () => Promise<2> }]
>();

// Narrowing leaves no intersection behind.
declare const mixed: [[1, 2], 'a', Date];
assertType(HList.map(mixed, (x) => (typeof x === 'object' ? x : null))).is<[[1, 2] | null, null, Date | null]>();
assertType(HList.map(mixed, (x) => (typeof x === 'string' ? x : null))).is<[null, 'a' | null, null]>();

assertType(HList.map(some<[Promise<1>, string[]]>(), (x) => (Array.isArray(x) ? x : null))).is<
  [null, string[] | null]
>();

// A type parameter that nothing decides.
declare function parse<T>(text: unknown): T;
assertType(HList.map(mixed, (x) => parse(x))).is<[unknown, unknown, unknown]>();
assertType(HList.map([1, 'a'], async (x) => parse(x))).is<[Promise<unknown>, Promise<unknown>]>();
assertType(HList.flatMap([1, 'a'], (x) => parse(x))).is<unknown[]>();

// An arrow that omits or annotates one of two parameters.
declare const rows: [{ id: string; a: 1 }, { id: 1 }];
assertType(HList.mapWithIndex(rows, (x) => [{ ...x, id: null }])).is<[{ id: null; a: 1 }[], { id: null }[]]>();
assertType(HList.mapWithIndex(rows, (x, at: number) => ({ id: x.id, at }))).is<
  [{ id: string; at: number }, { id: 1; at: number }]
>();
assertType(HList.zipWith(some<[number | bigint, bigint]>(), rows, (n) => `${n}`)).is<[string, string]>();

// A spread of nothing.
assertType(HList.map(some<[null, { a: 1 }]>(), (x) => [{ ...x, on: true }])[0]).is<{ on: boolean }[]>();

// Folds.
assertType(HList.foldLeft(some<[Promise<1>]>(), [], (acc, x) => [...acc, async () => x])).is<(() => Promise<1>)[]>();
assertType(HList.foldLeft(some<[0, Promise<1>]>(), [], (acc, x) => [...acc, async () => x])).is<
  ((() => Promise<0>) | (() => Promise<1>))[]
>();
const layered = HList.foldLeft(some<{ port: string }[]>(), {}, (acc, x) => ({ ...acc, ...x }));
const after = HList.foldLeft(some<[Record<string, number>, { port: string }]>(), {}, (acc, x) => ({ ...acc, ...x }));
const before = HList.foldLeft(some<[{ port: string }, Record<string, number>]>(), {}, (acc, x) => ({ ...acc, ...x }));
const counted = HList.foldLeft([1, 2], some<Record<string, number>>(), (acc, x) => ({ ...acc, last: x }));
export type Folded = [
  Expect<Equal<typeof layered, { port?: string }>>,
  Expect<Equal<typeof after, { [key: string]: string | number; port: string }>>,
  Expect<Equal<typeof before, { [key: string]: string | number; port: string | number }>>,
  Expect<Equivalent<typeof counted, Record<string, number> & { last: 2 }>>,
];
assertType(
  HRecord.fold(some<{ a: { port: false }; b: Record<string, Date> }>(), {}, (acc, x) => ({ ...acc, ...x })),
).is<Record<string, false | Date>>();
assertType(HList.foldLeft([1, 'a'], [], (acc, x) => [...acc, x])).is<(1 | 'a')[]>();
assertType(HList.foldLeft([1, 2], 0, (acc, x) => (acc += x))).is<number>();
assertType(HList.foldLeft([1n, 2n], 1n, (acc, x) => acc * x)).is<bigint>();
assertType(HList.reduceLeft([1n, 2n], (acc, x) => acc * x)).is<bigint>();
assertType(
  HList.foldLeft(['a', 'b'], some<Record<string, number>>(), (acc, x) => {
    acc[x] = 1;
    return acc;
  }),
).is<Record<string, number>>();
assertType(HList.zipWith([1, 2], [3, 4], (a, b) => a === b)).is<[boolean, boolean]>();
// @ts-expect-error A number is never a string.
HList.zipWith([1, 2], ['a', 'b'], (a, b) => a === b);
