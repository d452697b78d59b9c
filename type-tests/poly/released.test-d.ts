// Programs that the first release compiles, of kinds that a change to the typing of arrows easily breaks.
import * as HList from 'motley-ts/hlist';
import { assertType } from 'motley-ts/assert';

declare const lists: [number[], string[]];
declare const thunks: [() => number, () => string];
declare const checks: [{ test(value: number): boolean }, { test(value: string): boolean }];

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
