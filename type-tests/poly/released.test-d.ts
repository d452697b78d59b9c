// Programs that the first release compiles, of kinds that a change to the typing of arrows easily breaks.
import * as HList from 'motley-ts/hlist';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import { assertType } from 'motley-ts/assert';

interface User {
  id: number;
  email: string | null;
}
interface Post {
  id: string;
  email?: string;
}
declare const rows: [User, Post];
declare const lists: [number[], string[]];
declare const thunks: [() => number, () => string];
declare const checks: [{ test(value: number): boolean }, { test(value: string): boolean }];
declare const mixed: [number, string[]];
declare function title(row: User | Post): string;

// Items and results narrow.
assertType(HList.map(lists, (x) => x.map((v) => (typeof v === 'string' ? v.length : v * 2)))).is<
  [number[], number[]]
>();
export const texts: [string[], string[]] = HList.map(lists, (x) => x.filter((v): v is string => typeof v === 'string'));
assertType(HList.map(thunks, (f) => [f()].map((v) => (typeof v === 'string' ? v.length : v)))).is<
  [number[], number[]]
>();

// Methods stay callable, and items compare.
assertType(HList.map([[1, 2], [3]], (x) => x.reduce((sum, n) => sum + n, 0))).is<[number, number]>();
assertType(HList.map(lists, (x) => [...x].includes('a'))).is<[boolean, boolean]>();
assertType(HList.zipWith(lists, lists, (a, b) => a.every((v, i) => v === b[i]))).is<[boolean, boolean]>();
assertType(HList.map(checks, (x) => x.test.bind(x).length)).is<[number, number]>();

// A guard may take `any`.
assertType(HList.filter(mixed, Array.isArray)).is<[string[]]>();
assertType(
  HRecord.collect(
    { a: mixed[1], b: 2 },
    Poly.on(Array.isArray, (a) => a.length),
  ),
).is<{ a: number }>();

// A generic function can use a result.
export const boxed = <A>(f: (text: string) => A): { value: A }[] => HList.map(rows, (x) => ({ value: f(title(x)) }));
export const shown = <A, B>(a: A, b: B): [string, string] => HList.map([a, b], (x) => String(x));

// A type parameter that no argument decides takes its default.
declare function get<T = number>(path: string): Promise<T>;
assertType(HList.map(rows, async (x) => await get(title(x)))).is<[Promise<number>, Promise<number>]>();
assertType(HList.map(rows, (x) => get(title(x)))).is<[Promise<number>, Promise<number>]>();

// A field that is read through the library can be used.
assertType(HList.map(rows, (x) => HRecord.get(x, 'id').toString())).is<[string, string]>();

// A dictionary beside a record keeps the type of its values.
declare const layers: [Record<string, number>, { port: 80 }];
assertType(HList.map(layers, (x) => (x['port'] ?? 0) + 1)).is<[number, number]>();

// A method can be invoked through `call` and `apply`.
declare const routes: [{ handle(id: number): null }, { handle(id: number): URL }];
assertType(HList.map(routes, (route) => route.handle.call(route, 1))).is<[null, URL]>();
assertType(HList.map(routes, (route) => route.handle.apply(route, [1]))).is<[null, URL]>();
// @ts-expect-error The arguments are still checked.
HList.map(routes, (route) => route.handle.call(route, 'a'));
// @ts-expect-error They cannot be left out.
HList.map(routes, (route) => route.handle.apply(route));
