import { assertType } from 'motley-ts/assert';
import * as V from 'motley-ts/validated';
import type { Validated } from 'motley-ts/validated';
import { type Count, count, flag, type Word, word } from './fixtures.js';

declare function of<T>(): T;
type Both = 'count' | 'word';

// Tuples.
assertType(V.sequence([count, word])).is<Validated<[number, string], Both>>();
assertType(V.sequence([V.valid(7), V.valid('x')])).is<Validated<[number, string], never>>();
assertType(V.sequence([V.valid(7), V.valid('x')] as const)).is<Validated<[number, string], never>>();
assertType(V.sequence([V.valid(['a', 'b']), V.invalid([1])])).is<Validated<[string[], never], number[]>>();
assertType(V.sequence([])).is<Validated<[], never>>();
assertType(V.sequence(of<Count[]>())).is<Validated<number[], 'count'>>();
assertType(V.sequence(of<readonly (Count | Word)[]>())).is<Validated<(number | string)[], Both>>();
assertType(V.sequence(of<[Count, Word?]>())).is<Validated<[number, string?], Both>>();
assertType(V.sequence(of<[Count, ...Word[]]>())).is<Validated<[number, ...string[]], Both>>();
assertType(V.sequence(of<readonly [...Word[], Count]>())).is<Validated<[...string[], number], Both>>();
assertType(V.sequence(of<[Count, ...Word[], Count]>())).is<Validated<[number, ...string[], number], Both>>();
assertType(V.sequence(of<[Count] | [Word, Word]>())).is<Validated<[number] | [string, string], Both>>();
assertType(V.sequence([flag ? count : word])).is<Validated<[number | string], Both>>();
assertType(V.sequence([V.sequence([count]), V.sequence({ word })])).is<Validated<[[number], { word: string }], Both>>();
assertType(V.sequence([V.map(count, (n) => [n]), V.andThen(count, () => word)])).is<
  Validated<[number[], string], Both>
>();
assertType(V.sequence(of<Validated<any, 1>[]>())).is<Validated<any[], 1>>();

assertType(V.sequence(of<any>())).is<Validated<any, unknown>>();

// Records.
declare const symbol: unique symbol;
interface Fields {
  readonly count: Count;
  word?: Word;
}
assertType(V.sequence({ count, word })).is<Validated<{ count: number; word: string }, Both>>();
assertType(V.sequence({})).is<Validated<{}, never>>();
assertType(V.sequence(of<Fields>())).is<Validated<{ count: number; word?: string }, Both>>();
assertType(V.sequence({ 1: count, [symbol]: word })).is<Validated<{ 1: number; [symbol]: string }, Both>>();
assertType(V.sequence(of<Record<string, Count>>())).is<Validated<{ [key: string]: number }, 'count'>>();
assertType(V.sequence(of<{ a: Count } | { b: Word }>())).is<Validated<{ a: number } | { b: string }, Both>>();
assertType(V.sequence(of<{ a: Count } & { b: Word }>())).is<Validated<{ a: number; b: string }, Both>>();
assertType(V.sequence({ ok: count, value: word, length: count })).is<
  Validated<{ ok: number; value: string; length: number }, Both>
>();
assertType(V.sequence({ at: V.valid(new Date()), run: V.valid((n: number) => n) })).is<
  Validated<{ at: Date; run: (n: number) => number }, never>
>();

// mapN.
assertType(V.mapN([count, word], (n, s) => s.repeat(n))).is<Validated<string, Both>>();
assertType(V.mapN([count, word], (...all) => all)).is<Validated<[number, string], Both>>();
assertType(V.mapN([count, word], (n) => n)).is<Validated<number, Both>>();
assertType(V.mapN([], () => 'none')).is<Validated<string, never>>();
assertType(V.mapN(of<Count[]>(), Math.max)).is<Validated<number, 'count'>>();
assertType(V.mapN([count, word], <A, B>(a: A, b: B) => ({ a, b }))).is<Validated<{ a: number; b: string }, Both>>();

// sequenceByKey.
const form = V.sequenceByKey({ count, word });
if (form.ok) assertType(form.value).is<{ count: number; word: string }>();
else {
  assertType(form.errors).is<readonly [Both, ...Both[]]>();
  assertType(form.errorsByKey).is<{
    count?: readonly ['count', ...'count'[]];
    word?: readonly ['word', ...'word'[]];
  }>();
  assertType(form.partial).is<{ count?: number; word?: string }>();
}
assertType(V.map(form, (fields) => fields.count)).is<Validated<number, Both>>();
assertType(V.getOrThrow(V.sequenceByKey(of<Fields>()))).is<{ count: number; word?: string }>();

// separate and combine.
assertType(V.separate([count, word])).is<{ values: (number | string)[]; errors: Both[] }>();
assertType(V.separate(of<Set<Count>>())).is<{ values: number[]; errors: 'count'[] }>();
const sum = { empty: 0, combine: (a: number, b: number) => a + b };
assertType(V.combine([count, V.valid(1), V.invalid(new Error())], sum)).is<Validated<number, 'count' | Error>>();
assertType(V.combine([], sum)).is<Validated<number, never>>();

// Generic wrappers can state their result.
export const pair = <A, B, E>(a: Validated<A, E>, b: Validated<B, E>): Validated<[A, B], E> => V.sequence([a, b]);
export const all = <A, E>(items: readonly Validated<A, E>[]): Validated<A[], E> => V.sequence(items);
export const named = <A, E>(a: Validated<A, E>): Validated<{ a: A }, E> => V.sequence({ a });
export const lift = <A, B, C, E>(a: Validated<A, E>, b: Validated<B, E>, f: (a: A, b: B) => C): Validated<C, E> =>
  V.mapN([a, b], f);

// An array with a brand or extra members gives a plain one.
interface NonEmpty<A> extends Array<A> {
  0: A;
}
declare const branded: Count[] & { readonly brand: 'sorted' };
declare const nonEmpty: NonEmpty<Count>;
declare function uninferred(): NoInfer<Count[]>;
assertType(V.sequence(branded)).is<Validated<number[], 'count'>>();
assertType(V.sequence(nonEmpty)).is<Validated<[number, ...number[]], 'count'>>();
assertType(V.sequence(uninferred())).is<Validated<number[], 'count'>>();
assertType(V.sequenceAsync(branded)).is<Promise<Validated<number[], 'count'>>>();
