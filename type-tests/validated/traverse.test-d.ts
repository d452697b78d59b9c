import { assertType } from 'motley-ts/assert';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as V from 'motley-ts/validated';
import type { Validated } from 'motley-ts/validated';
import type { Loose } from '../flags.js';
import { type Count, count, flag, word } from './fixtures.js';

declare function of<T>(): T;
type Both = 'count' | 'word';
declare const row: [number, string];
declare const numbers: readonly number[];
declare const toCount: (x: unknown) => Count;
const swap = Poly.on(Is.number, () => word).on(Is.string, () => count);

interface Named extends Poly.Fn<string> {
  result: Validated<`#${this['arg']}`, never>;
}
const named = Poly.typed<Named>((name) => V.valid(`#${name}` as const));

// The three kinds of function, on a tuple.
assertType(V.traverse(row, toCount)).is<Validated<[number, number], 'count'>>();
assertType(V.traverse(row, V.valid)).is<Validated<[number, string], never>>();
assertType(V.traverse(row, (x) => V.valid({ x }))).is<Validated<[{ x: number }, { x: string }], never>>();
assertType(V.traverse(row, (x) => (flag ? V.valid(x) : V.invalid(0)))).is<Validated<[number, string], number>>();
assertType(V.traverse(row, swap)).is<Validated<[string, number], Both>>();
assertType(V.traverse(['a', 'b'], named)).is<Validated<['#a', '#b'], never>>();

// And on an array.
assertType(V.traverse(numbers, (n) => (n > 1 ? count : n > 0 ? word : V.valid([n])))).is<
  Validated<(number | string | number[])[], Both>
>();
assertType(V.traverse(numbers, V.valid)).is<Validated<number[], never>>();
assertType(V.traverse(numbers, swap)).is<Validated<string[], 'word'>>();
assertType(V.traverse(of<(number | string)[]>(), swap)).is<Validated<(string | number)[], Both>>();
assertType(V.traverse(of<'a'[]>(), named)).is<Validated<'#a'[], never>>();

// Nothing is claimed for a function of unknown type.
assertType(V.traverse(numbers, of<any>())).is<Validated<unknown[], unknown>>();
assertType(V.traverse(row, of<Function>())).is<Validated<[unknown, unknown], unknown>>();

// Every shape.
assertType(V.traverse([], swap)).is<Validated<[], never>>();
assertType(V.traverse(of<readonly [number, string]>(), swap)).is<Validated<[string, number], Both>>();
assertType(V.traverse(of<[number, string?]>(), V.valid)).is<Validated<[number, Loose<string>?], never>>();
assertType(V.traverse(of<[number, ...string[]]>(), swap)).is<Validated<[string, ...number[]], Both>>();
assertType(V.traverse(of<[...string[], number]>(), swap)).is<Validated<[...number[], string], Both>>();
assertType(V.traverse(of<[number, ...string[], number]>(), swap)).is<Validated<[string, ...number[], string], Both>>();
assertType(V.traverse(of<[number] | [string, string]>(), swap)).is<Validated<[string] | [number, number], Both>>();
assertType(V.traverse(of<[number] | string[]>(), swap)).is<Validated<[string] | number[], Both>>();
assertType(V.traverse({ a: 1, b: 'x' }, swap)).is<Validated<{ a: string; b: number }, Both>>();
assertType(V.traverse(of<{ readonly a: 1; b?: 2 }>(), toCount)).is<Validated<{ a: number; b?: number }, 'count'>>();
assertType(V.traverse(of<Record<string, number>>(), (n) => V.valid([n]))).is<
  Validated<{ [key: string]: number[] }, never>
>();

assertType(V.traverseFilter(numbers, (n) => (n ? word : V.valid(undefined)))).is<Validated<string[], 'word'>>();
assertType(V.traverseFilter([1, null, undefined], V.valid)).is<Validated<(1 | null)[], never>>();
assertType(V.traverseFilter(row, swap)).is<Validated<(string | number)[], Both>>();

assertType(V.traverseUntilInvalid(row, swap)).is<Validated<[string, number], Both>>();
assertType(V.traverseUntilInvalid(numbers, (n) => V.valid(n > 0))).is<Validated<boolean[], never>>();
assertType(V.traverseUntilInvalid(of<Set<number>>(), swap)).is<Validated<string[], 'word'>>();
assertType(V.traverseUntilInvalid(of<Generator<Date>>(), (x) => V.valid(x))).is<Validated<Date[], never>>();

assertType(V.traverseAsync(numbers, async (n) => (n ? count : word))).is<
  Promise<Validated<(number | string)[], Both>>
>();
assertType(V.traverseAsync(row, async (x) => V.valid(x))).is<Promise<Validated<[number, string], never>>>();
assertType(V.traverseAsync({ a: 1 }, swap, { concurrency: 1 })).is<Promise<Validated<{ a: string }, 'word'>>>();

// Generic wrappers can state their result.
export const each = <A, B, E>(items: A[], f: (a: A) => Validated<B, E>): Validated<B[], E> => V.traverse(items, f);
export const until = <A, B, E>(items: Iterable<A>, f: (a: A) => Validated<B, E>): Validated<B[], E> =>
  V.traverseUntilInvalid(items, f);
export const later = <A, B, E>(
  items: readonly A[],
  f: (a: A) => Promise<Validated<B, E>>,
): Promise<Validated<B[], E>> => V.traverseAsync(items, f);
