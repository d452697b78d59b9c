// Counts and indices, as types and as values. A type-level number is the length of a tuple.
import { unexpected } from './expect.js';
import type { Indexed, IsFixed, List } from './shape.js';

/** A tuple of `N` times `Item`, for a whole `N` below 10,000. It takes one step for each decimal digit. */
export type Copies<N extends number, Item = unknown> = N extends Digit
  ? Few<Item>[N]
  : `${N}` extends `${infer First extends Digit}${infer Rest}`
    ? WithDigits<Few<Item>[First], Rest, Few<Item>>
    : [];

export type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

type WithDigits<Done extends List, Digits, Table extends Indexed> = Digits extends `${Digit}`
  ? [...Done, ...Done, ...Done, ...Done, ...Done, ...Done, ...Done, ...Done, ...Done, ...Done, ...Table[Digits]]
  : Digits extends `${infer First extends `${Digit}`}${infer Rest}`
    ? WithDigits<WithDigits<Done, First, Table>, Rest, Table>
    : Done;

interface Few<X> {
  0: [];
  1: [X];
  2: [X, X];
  3: [X, X, X];
  4: [X, X, X, X];
  5: [X, X, X, X, X];
  6: [X, X, X, X, X, X];
  7: [X, X, X, X, X, X, X];
  8: [X, X, X, X, X, X, X, X];
  9: [X, X, X, X, X, X, X, X, X];
}

/** Whether only run time knows the number. A branded number counts. */
export type IsWide<N> = number extends N ? true : N extends object ? true : false;

/** Whether the compiler could hold no tuple that long. */
export type IsHuge<N extends number> = `${N}` extends `${infer _1}${infer _2}${infer _3}${infer _4}${infer _5}${string}`
  ? true
  : false;

/** `0` to the length of a fixed tuple, as text. The names of array members come along and do no harm. */
export type UpTo<T extends List> = keyof T | `${T['length']}`;

/** Why `N` is no count, or `never`. */
export type CountProblem<Name extends string, N extends number, Noun extends string = 'count'> =
  IsWide<N> extends true
    ? never
    : `${N}` extends `-${string}`
      ? `${Name}: ${Noun} ${N} is negative`
      : `${N}` extends `${bigint}`
        ? never
        : `${Name}: ${Noun} ${N} is not an integer`;

/** The same for a count that may not be zero, for the reason `Why`. */
export type PositiveProblem<
  Name extends string,
  N extends number,
  Noun extends string,
  Why extends string,
> = N extends unknown ? (`${N}` extends '0' ? `${Name}: ${Noun} 0 ${Why}` : CountProblem<Name, N, Noun>) : never;

/** Why `N` elements cannot be counted off `T`, or `never`. Only a fixed tuple has a range to be out of. */
export type CountInProblem<Name extends string, T extends List, N extends number> = `${N}` extends keyof T
  ? never
  : [CountProblem<Name, N>] extends [never]
    ? [IsFixed<T>, IsWide<N>] extends [true, false]
      ? N extends T['length']
        ? never
        : `${Name}: count ${N} is out of range (length ${T['length']})`
      : never
    : CountProblem<Name, N>;

/** Whether a fixed tuple has this index, which may be negative. `Past` admits the gap after the last element. */
export type HasIndex<T extends List, N extends number, Past = false> = `${N}` extends `-${infer Back}`
  ? Back extends UpTo<T>
    ? true
    : false
  : `${N}` extends (Past extends true ? UpTo<T> : keyof T)
    ? true
    : false;

/** Why `N` is no index of `T`, or `never`. */
export type IndexProblem<Name extends string, T extends List, N extends number, Past = false> =
  IsWide<N> extends true
    ? never
    : `${N}` extends `${bigint}`
      ? [IsFixed<T>, HasIndex<T, N, Past>] extends [true, false]
        ? `${Name}: index ${N} is out of range (length ${T['length']})`
        : never
      : `${Name}: index ${N} is not an integer`;

export function expectInteger(name: string, noun: string, value: unknown): void {
  if (typeof value !== 'number') throw unexpected(name, noun, 'a number', value);
  if (!Number.isInteger(value)) throw new RangeError(`${name}: ${noun} ${value} is not an integer`);
}

export function expectCount(name: string, count: number, noun = 'count'): void {
  expectInteger(name, noun, count);
  if (count < 0) throw new RangeError(`${name}: ${noun} ${count} is negative`);
}

/** The position that an index, which may be negative, stands for. `past` admits the gap after the last element. */
export function positionOf(name: string, index: number, length: number, past = false): number {
  expectInteger(name, 'index', index);
  const position = index < 0 ? index + length : index;
  if (position < 0 || position > (past ? length : length - 1)) {
    throw new RangeError(`${name}: index ${index} is out of range (length ${length})`);
  }
  return position;
}
