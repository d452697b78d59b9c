import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import type { Loose } from '../flags.js';

// An unresolved result must not pass for `any`, as it does when a type tests for `any` with `unknown extends T`.
export function results<T extends readonly unknown[]>(tuple: T): symbol[] {
  return [
    // @ts-expect-error not a symbol
    HList.head(tuple),
    // @ts-expect-error not a symbol
    HList.at(tuple, 0),
    // @ts-expect-error not a symbol
    HList.prepend(tuple, 1),
    // @ts-expect-error not a symbol
    HList.append(tuple, 1),
    // @ts-expect-error not a symbol
    HList.concat([1], tuple),
    // @ts-expect-error not a symbol
    HList.take(tuple, 1),
    // @ts-expect-error not a symbol
    HList.removeAt(tuple, 0),
    // @ts-expect-error not a symbol
    HList.patch([1], 0, tuple, 1),
    // @ts-expect-error not a symbol
    HList.reverse(tuple),
    // @ts-expect-error not a symbol
    HList.flatten(tuple),
    // @ts-expect-error not a symbol
    HList.select(tuple, Is.string),
    // @ts-expect-error not a symbol
    HList.filter(tuple, Is.string),
    // @ts-expect-error not a symbol
    HList.map(tuple, (x) => [x]),
  ];
}

// What variadic tuples can state, generic code gets.
type List = readonly unknown[];

export const tail = <T extends unknown[]>(t: [string, ...T]): T => HList.tail(t);
export const tailTwice = <T extends List>(t: readonly [1, 2, ...T]): [...T] => HList.tail(HList.tail(t));
export const init = <T extends unknown[]>(t: [...T, string]): T => HList.init(t);
export const head = <H, T extends List>(t: readonly [H, ...T]): H => HList.head(t);
export const last = <T extends List, L>(t: readonly [...T, L]): L => HList.last(t);
export const prepend = <X, T extends List>(t: T, x: X): [X, ...T] => HList.prepend(t, x);
export const undo = <T extends unknown[]>(t: T): T => HList.tail(HList.prepend(t, 1));
export const append = <T extends List, X>(t: T, x: X): [...T, X] => HList.append(t, x);
export const concat = <A extends List, B extends List>(a: A, b: B): [...A, ...B] => HList.concat(a, b);
export const after = <T extends List>(t: T): [1, 2, ...T] => HList.concat([1, 2], t);
export const call = <A extends List, B extends List, R>(f: (...args: [...A, ...B]) => R, a: A, b: B): R =>
  f(...HList.concat(a, b));
export const callWith = <A extends List, R>(f: (...args: [...A, 1]) => R, a: A): R => f(...HList.append(a, 1));
export const apply = <A extends List, R>(f: (...args: A) => R, args: A): R => HList.tupled(f)(args);
export const spread = <A extends unknown[], R>(f: (args: A) => R): ((...args: A) => R) => HList.untupled(f);

type Thunks<T extends List> = { [K in keyof T]: () => T[K] };
export const mapped = <T extends List>(t: Thunks<T>): [1, ...Thunks<T>] => HList.prepend(t, 1);
export const mappedTail = <T extends List>(t: [1, ...Thunks<T>]): [...Thunks<T>] => HList.tail(t);

// @ts-expect-error the item is at the other end
export const misplaced = <T extends List>(t: T): [1, ...T] => HList.append(t, 1);
// @ts-expect-error the halves are swapped
export const swapped = <A extends List, B extends List>(a: A, b: B): [...B, ...A] => HList.concat(a, b);
// @ts-expect-error the first element is still there
export const whole = <T extends unknown[]>(t: [1, 2, ...T]): T => HList.tail(t);

// The constraint of the tuple carries through, and so do the elements of an array.
export const numbers = <T extends readonly number[]>(t: T): number[] => HList.tail(t);
export const pairs = <A, B>(a: A[], b: B[]): [A, B][] => HList.zip(a, b);
export const groups = <A>(a: A[]): A[][] => HList.group(a, 2);

// A result that is left to inference is exact for the caller, even where the language's spread would be wrong.
const withZero = <T extends List>(t: T) => HList.append(t, 0);
declare const short: [1, 2?];
assertType(withZero(short)).is<[1, 0] | [1, Loose<2>, 0]>();

// An operator waits for a type that is only known to be a list.
type IfList<T> = T extends [unknown, ...unknown[]] ? [HList.Reverse<T>, HList.Tail<T>, HList.Init<T>] : never;
type Nested<T extends List> = HList.Reverse<HList.Tail<T>>;
type Narrowed<T> = HList.Reverse<T & List>;
export type Waiting = [
  Expect<Equal<IfList<[1, 2]>, [[2, 1], [2], [1]]>>,
  Expect<Equal<Nested<[1, 2, 3]>, [3, 2]>>,
  Expect<Equal<Narrowed<[1, 2]>, [2, 1]>>,
];
