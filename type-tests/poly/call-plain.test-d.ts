import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import type { Call } from 'motley-ts/poly';
import type { Validated } from 'motley-ts/validated';

declare const row: [number, string, boolean];
declare const pair: [number, string];
declare const flip: boolean;
declare function check<A>(value: A): Validated<A, string>;

// An unannotated arrow, through every kind of container.
assertType(HList.map(row, (x) => x)).is<[number, string, boolean]>();
assertType(HList.map(row, (x) => ({ value: x }))).is<[{ value: number }, { value: string }, { value: boolean }]>();
assertType(HList.map(pair, (x) => [x])).is<[number[], string[]]>();
assertType(HList.map(pair, (x) => [x, 0] as const)).is<[readonly [number, 0], readonly [string, 0]]>();
assertType(HList.map(pair, (x) => [x, null])).is<[(number | null)[], (string | null)[]]>();
assertType(HList.map(pair, async (x) => x)).is<[Promise<number>, Promise<string>]>();
assertType(HList.map(pair, (x) => Promise.resolve(x))).is<[Promise<number>, Promise<string>]>();
assertType(HList.map(pair, (x) => new Set([x]))).is<[Set<number>, Set<string>]>();
assertType(HList.map(pair, (x) => new Map([[x, [x]]]))).is<[Map<number, number[]>, Map<string, string[]>]>();
assertType(HList.map(pair, (x) => new Map([['key', x]]))).is<[Map<string, number>, Map<string, string>]>();
assertType(HList.map(pair, (x) => () => x)).is<[() => number, () => string]>();
assertType(HList.map(pair, (x) => (y: typeof x) => x === y)).is<[(y: number) => boolean, (y: string) => boolean]>();
assertType(HList.map(pair, (x) => (use: (y: typeof x) => void) => use(x))).is<
  [(use: (y: number) => void) => void, (use: (y: string) => void) => void]
>();
assertType(HList.map(pair, (x) => check(x))).is<[Validated<number, string>, Validated<string, string>]>();
assertType(HList.map(pair, (x) => ({ a: [{ b: async () => new Set([x]) }] }))).is<
  [{ a: { b: () => Promise<Set<number>> }[] }, { a: { b: () => Promise<Set<string>> }[] }]
>();
assertType(HList.map(pair, (x) => (flip ? x : undefined))).is<[number | undefined, string | undefined]>();
assertType(HList.map(pair, (x) => (flip ? x : [x]))).is<[number | number[], string | string[]]>();
assertType(HList.map(pair, (x) => (flip ? { x } : null))).is<[{ x: number } | null, { x: string } | null]>();
assertType(HList.map(pair, (x) => `${x}`)).is<[string, string]>();
assertType(HList.map([1, 'a'], (x) => ({ x }))).is<[{ x: 1 }, { x: 'a' }]>();
assertType(HList.map([null, undefined, 1], (x) => ({ x }))).is<[{ x: null }, { x: undefined }, { x: 1 }]>();

declare const mixed: [Promise<number>, string, Date | null];
assertType(HList.map(mixed, (x) => Promise.resolve(x))).is<[Promise<number>, Promise<string>, Promise<Date | null>]>();
assertType(HList.map(mixed, (x) => x ?? 0)).is<[Promise<number> | 0, string | 0, Date | 0]>();

declare const objects: [{ a: number }, { b: string }];
assertType(HList.map(objects, (x) => ({ x }))).is<[{ x: { a: number } }, { x: { b: string } }]>();
assertType(HList.map(objects, (x) => ({ ...x, id: 1 }))).is<
  [{ a: number } & { id: number }, { b: string } & { id: number }]
>();
declare const nested: [number[], number[][], unknown[]];
assertType(HList.map(nested, (x) => [x])).is<[number[][], number[][][], unknown[][]]>();

declare const loose: [unknown, 1];
assertType(HList.map(loose, (x) => new Set([x]))).is<[Set<unknown>, Set<1>]>();
declare const anything: any;
assertType(HList.map(anything, (x) => [x])).is<any[][]>();

// Where the compiler's own signature is untrue, the result is not.
declare const keyed: [{ id: string; a: 1 }, { id: 7; b: 2 }];
assertType(HList.map(keyed, (x) => ({ ...x, id: 1 }))).is<[{ id: number; a: 1 }, { id: number; b: 2 }]>();
assertType(HList.map(keyed, (x) => [{ ...x, id: new Date() }])).is<[{ id: Date; a: 1 }[], { id: Date; b: 2 }[]]>();
declare const one: [{ n: 1; done: false }];
assertType(HList.map(one, (x) => ({ ...x, n: x.n + 1 }))).is<[{ n: number; done: false }]>();
assertType(HList.map(one, (x) => ({ ...x, done: !x.done }))).is<[{ n: 1; done: boolean }]>();
assertType(HList.map(one, (x) => ({ ...x, n: 'one' }))).is<[{ n: string; done: false }]>();
assertType(HList.map(one, (x) => ({ inner: { ...x, n: 'one' } }))).is<[{ inner: { n: string; done: false } }]>();
assertType(HList.map(one, <T extends object>(x: T) => ({ ...x, n: 'one' }))).is<[{ n: string; done: false }]>();
assertType(HList.map([{ id: 1 }, { id: 'a' }], (x) => ({ ...x, id: String(x.id) }))).is<
  [{ id: string }, { id: string }]
>();
assertType(HList.map([{ id: 1 }, { id: 2 }], async (x) => ({ ...x, id: 'a' }))).is<
  [Promise<{ id: string }>, Promise<{ id: string }>]
>();
assertType(HList.map([{ n: 1 }, { n: 1 }], (x) => ({ ...x, n: x.n + 1 }))).is<[{ n: number }, { n: number }]>();
assertType(HList.foldLeft([{ a: 1 }, { a: 2 }], {}, (acc, x) => ({ ...acc, ...x }))).is<{ a: 2 }>();
assertType(HList.zipWith(one, [{ n: 2 as number }], (a, b) => ({ ...a, ...b }))).is<[{ n: number; done: false }]>();
assertType(
  HList.map(one, (): never => {
    throw new Error('always');
  }),
).is<[never]>();
assertType(HList.map(mixed, async (x) => x)).is<[Promise<number>, Promise<string>, Promise<Date | null>]>();

// Two arguments can be compared.
assertType(HList.zipWith(row, row, (a, b) => a === b)).is<[boolean, boolean, boolean]>();
assertType(HList.reduceLeft(['a', 'b'], (a, b) => (a < b ? a : b))).is<'a' | 'b'>();
export const repeated = <L extends string[], R extends number[]>(l: L, r: R) =>
  HList.zipWith(l, r, (a, b) => a.repeat(b));

// A part that only looks like the erased parameter stays as it is.
declare const other: number | string;
assertType(HList.map(pair, (x) => ({ x, other }))).is<
  [{ x: number; other: number | string }, { x: string; other: number | string }]
>();
assertType(HList.map(pair, () => other)).is<[number | string, number | string]>();
assertType(HList.map(pair, (x) => (_other: number | string) => x)).is<
  [(_: number | string) => number, (_: number | string) => string]
>();

// A body that narrows returns more than its argument.
assertType(HList.map(row, (x) => (typeof x === 'string' ? x.length : x))).is<
  [number, number | string, number | boolean]
>();

// An instance keeps its class, and other types keep theirs.
declare class Cell<T> {
  protected secret: T;
  constructor(value: T);
  get(): T;
}
assertType(HList.map(pair, (x) => new Cell(x))).is<[Cell<number>, Cell<string>]>();
assertType(HList.map(pair, (x) => ({ x, at: new Date() }))).is<[{ x: number; at: Date }, { x: string; at: Date }]>();

interface Box<T> {
  readonly value: T;
  note?: T;
}
type Json = string | number | null | Json[] | { [key: string]: Json };
type Tree<T> = { value: T; children: Tree<T>[] };

export type Named = [
  Expect<Equal<Call<<T>(x: T) => T[], [number]>, number[]>>,
  Expect<Equal<Call<<T>(x: T) => T | undefined, [Date]>, Date | undefined>>,
  Expect<Equal<Call<<T>(x: T) => Box<T>, [1]>, Box<1>>>,
  Expect<Equal<Call<<T>(x: T) => { x: T; json: Json }, [1]>, { x: 1; json: Json }>>,
  Expect<Equal<Call<<T>(x: T) => { x: T; extra: unknown }, [1]>, { x: 1; extra: unknown }>>,
  Expect<Equal<Call<<T>(x: T) => Record<string, T>, [1]>, Record<string, 1>>>,
  Expect<Equal<Call<<T>(x: T) => [T, ...T[]], [1]>, [1, ...1[]]>>,
  Expect<Equal<Call<<T>(x: T) => ReadonlyMap<string, ReadonlySet<T>>, [1]>, ReadonlyMap<string, ReadonlySet<1>>>>,
  Expect<Equal<Call<<T>(x: T) => Validated<never, T>, [1]>, Validated<never, 1>>>,
  Expect<Equal<Call<<T>(x: T) => T[], [string | number]>, (string | number)[]>>,
  Expect<Equal<Call<<T>(x: T) => T[], [unknown]>, unknown[]>>,
  Expect<Equal<Call<<T>(x: T) => T[], [never]>, never[]>>,
  Expect<Equal<Call<<T>(x: T) => T[], [any]>, any[]>>,
  Expect<Equal<Call<<T>(x: T) => Tree<T>, [1]>, Tree<1>>>,
];

export type Unwrapping = [
  Expect<Equal<Call<<T>(x: Box<T>) => T, [Box<number>]>, number>>,
  Expect<Equal<Call<<T>(x: readonly T[]) => T | undefined, [string[]]>, string | undefined>>,
  Expect<Equal<Call<<T extends { id: string }>(x: T[]) => T, [{ id: 'a'; n: 1 }[]]>, { id: 'a'; n: 1 }>>,
  Expect<Equal<Call<<T extends { id: string }>(x: T) => T['id'], [{ id: 'a'; n: 1 }]>, 'a'>>,
  Expect<Equal<Call<<T>(x: Set<T>) => T[], [Set<Date>]>, Date[]>>,
  Expect<Equal<Call<<K, V>(x: Map<K, V>) => Map<V, K>, [Map<string, number>]>, Map<number, string>>>,
  Expect<Equal<Call<<T>(x: () => T) => T, [() => 1]>, 1>>,
  Expect<Equal<Call<<T>(x: Promise<T>) => Promise<T[]>, [Promise<1>]>, Promise<1[]>>>,
  Expect<Equal<Call<<A, B>(x: [A, B]) => [B, A], [[1, 'a']]>, ['a', 1]>>,
  Expect<Equal<Call<<A, E>(x: Validated<A, E>) => A | undefined, [Validated<1, 'e'>]>, 1 | undefined>>,
];

export type TwoArguments = [
  Expect<Equal<Call<<A, B>(a: A, b: B) => [B, A], [1, 'a']>, ['a', 1]>>,
  Expect<Equal<Call<<A, B>(a: A, b: B) => { a: A; b: B }, [number, 1]>, { a: number; b: 1 }>>,
  Expect<Equal<Call<<A, B>(a: A, b: B) => A | B, [1, 'a']>, 1 | 'a'>>,
  Expect<Equal<Call<<A, B>(a: A, b: B) => A & B, [{ a: 1 }, { b: 2 }]>, { a: 1 } & { b: 2 }>>,
  Expect<Equal<Call<<A extends unknown[], B>(a: A, b: B) => [...A, B], [[1, 2], 3]>, [1, 2, 3]>>,
  Expect<Equal<Call<<A extends unknown[], B>(a: A, b: B) => [B, ...A], [[1, 2], 3]>, [3, 1, 2]>>,
];

// Results computed from the argument, and type parameters that no argument decides.
export type Computed = [
  Expect<Equal<Call<<T>(x: T) => T extends string ? 'text' : 'other', [string]>, 'text'>>,
  Expect<Equal<Call<<T>(x: T) => T extends string ? 'text' : 'other', [number]>, 'other'>>,
  Expect<Equal<Call<<T extends string>(x: T) => Uppercase<T>, ['a']>, 'A'>>,
  Expect<Equal<Call<<T>(x: unknown) => T, [string]>, unknown>>,
  Expect<Equal<Call<<T, U>(x: T) => [T, U], [string]>, [string, unknown]>>,
  Expect<Equal<Call<<T>(x: T) => keyof T, [{ a: 1 }]>, 'a'>>,
  Expect<Equal<Call<<T>(x: T) => (keyof T)[], [{ a: 1 }]>, 'a'[]>>,
  Expect<Equal<Call<<T>(x: T) => Extract<T, string>, ['a']>, 'a'>>,
  Expect<Equal<Call<any, [1]>, unknown>>,
  Expect<Equal<Call<<T>(x: T) => any, [1]>, any>>,
  Expect<Equal<Call<<T>(x: T) => never, [1]>, never>>,
  Expect<Equal<Call<<T>(x: T) => void, [1]>, void>>,
  Expect<Equal<Call<<T>(x: T) => { x: T; loose: any }, [1]>, { x: 1; loose: any }>>,
];

interface Overloaded {
  (x: string): number;
  (x: number): boolean;
}
export type NotGeneric = [
  Expect<Equal<Call<(x: string) => number, ['a']>, number>>,
  Expect<Equal<Call<StringConstructor, [1]>, string>>,
  Expect<Equal<Call<Overloaded, ['a']>, number>>,
  Expect<Equal<Call<Overloaded, [1]>, boolean>>,
  Expect<Equal<Call<(() => 1) | (() => 2), []>, 1 | 2>>,
  Expect<Equal<Call<(x: string) => 1, [1]>, Misuse<'Poly.Call: the function does not accept the arguments (number)'>>>,
];
