import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';

declare function some<T>(): T;
enum Level {
  Low = 'low',
  High = 'high',
}
enum Code {
  Ok = 200,
  Gone = 410,
}
type Id = string & { readonly brand: 'id' };
declare const one: unique symbol;
declare const other: unique symbol;

export type IndexOf = [
  Expect<Equal<HList.IndexOf<['a', 'b', 'a'], 'a'>, 0>>,
  Expect<Equal<HList.IndexOf<['a', 'b'], 'c'>, -1>>,
  Expect<Equal<HList.IndexOf<[], 'c'>, -1>>,
  Expect<Equal<HList.IndexOf<['a', 'b'], 'a' | 'b'>, 0 | 1>>,
  Expect<Equal<HList.IndexOf<['a', 1, 'b'], string>, -1 | 0 | 2>>,
  Expect<Equal<HList.IndexOf<[string, 'b', string], 'b'>, 0 | 1>>,
  Expect<Equal<HList.IndexOf<[boolean, true], true>, 0 | 1>>,
  Expect<Equal<HList.IndexOf<[1, 2?], 2>, -1 | 1>>,
  Expect<Equal<HList.IndexOf<[1, ...number[]], 1>, 0>>,
  Expect<Equal<HList.IndexOf<[1, ...number[]], 2>, number>>,
  Expect<Equal<HList.IndexOf<string[], 1>, -1>>,
  Expect<Equal<HList.IndexOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 10], 10>, 10>>,
  Expect<Equal<HList.IndexOf<[null, undefined, 0n], undefined>, 1>>,
  Expect<Equal<HList.IndexOf<[typeof one, typeof other], typeof other>, 1>>,
];

export type Includes = [
  Expect<Equal<HList.Includes<readonly [1, 'a'], 'a'>, true>>,
  Expect<Equal<HList.Includes<[1, 'a'], 'b'>, false>>,
  Expect<Equal<HList.Includes<[1, 'a'], number>, boolean>>,
  Expect<Equal<HList.Includes<[1] | [2], 1>, boolean>>,
  Expect<Equal<HList.Includes<number[], 1>, boolean>>,
  // The same type is not the same value.
  Expect<Equal<HList.Includes<[string], string>, boolean>>,
  Expect<Equal<HList.Includes<[`a${string}`], `a${string}`>, boolean>>,
  Expect<Equal<HList.Includes<[{ a: 1 }], { a: 1 }>, boolean>>,
  Expect<Equal<HList.Includes<[1 | 2], 1 | 2>, boolean>>,
  // Different types may hold the same value.
  Expect<Equal<HList.Includes<[Level.Low], 'low'>, true>>,
  Expect<Equal<HList.Includes<[200], Code.Ok>, true>>,
  Expect<Equal<HList.Includes<[Id], 'a'>, boolean>>,
  Expect<Equal<HList.Includes<[number & { brand: 'n' }], 1>, boolean>>,
  Expect<Equal<HList.Includes<[{ length: number }], 'a'>, boolean>>,
  Expect<Equal<HList.Includes<[unknown], 1>, boolean>>,
  Expect<Equal<HList.Includes<[1], any>, boolean>>,
  Expect<Equal<HList.Includes<[Date], 'a'>, false>>,
];

assertType(HList.indexOf([1, 'a'], 'a')).is<1>();
assertType(HList.includes([1, 'a'], 'a')).is<true>();
assertType(HList.includes([1, 'a'], null)).is<false>();
assertType(HList.includes(some<string[]>(), 'a')).is<boolean>();

const text = some<string | undefined>();
if (HList.includes(['GET', 'HEAD', 1], text)) assertType(text).is<'GET' | 'HEAD'>();
else assertType(text).is<string | undefined>();

const state = some<'new' | 'busy' | 'done'>();
if (HList.includes(['new', 'busy'], state)) assertType(state).is<'new' | 'busy'>();
else assertType(state).is<'done'>();

const raw = some<string>();
if (HList.includes([Level.Low, Level.High], raw)) assertType(raw).is<Level>();

// An item that is absent from these may still be of their elements' type.
if (!HList.includes(some<'new'[]>(), state)) assertType(state).is<'new' | 'busy' | 'done'>();
if (!HList.includes(some<['new' | 'busy']>(), state)) assertType(state).is<'new' | 'busy' | 'done'>();
if (!HList.includes(some<['new'] | ['busy']>(), state)) assertType(state).is<'new' | 'busy' | 'done'>();
if (!HList.includes(some<['new', 'busy'?]>(), state)) assertType(state).is<'new' | 'busy' | 'done'>();

const level = some<Level>();
if (HList.includes(['low'], level)) assertType(level).is<Level.Low>();
const code = some<Code>();
if (HList.includes([200], code)) assertType(code).is<Code.Ok>();
const status = some<200 | 410>();
if (HList.includes([Code.Ok], status)) assertType(status).is<200>();

export const has = <A>(items: readonly A[], item: A): boolean => HList.includes(items, item);
export const where = <T extends readonly unknown[]>(items: T, item: unknown): number => HList.indexOf(items, item);
