import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

type Proves<T> = (value: unknown) => value is T;
declare const tag: unique symbol;

assertType(Is.arrayOf(Is.string)).is<Proves<readonly string[]>>();
assertType(Is.arrayOf(Is.unknown)).is<Proves<readonly unknown[]>>();
assertType(Is.arrayOf(Is.arrayOf(Is.instanceOf(Date)))).is<Proves<readonly (readonly Date[])[]>>();
assertType(Is.arrayOf((x) => typeof x === 'string' || x === null)).is<Proves<readonly (string | null)[]>>();
assertType(Is.arrayOf(Array.isArray)).is<Proves<readonly any[][]>>();

assertType(Is.tuple([])).is<Proves<readonly []>>();
assertType(Is.tuple([Is.literal('a', 'b'), Is.boolean])).is<Proves<readonly ['a' | 'b', boolean]>>();
assertType(Is.tuple([Is.null, (x) => typeof x === 'number'])).is<Proves<readonly [null, number]>>();
assertType(Is.tuple([Is.string] as const)).is<Proves<readonly [string]>>();

assertType(Is.shape({ id: Is.number, 1: Is.null, [tag]: Is.unknown })).is<
  Proves<{ id: number; 1: null; [tag]: unknown }>
>();
assertType(Is.shape({ id: Is.number } as const)).is<Proves<{ id: number }>>();
assertType(Is.shape({ id: (x) => typeof x === 'number' })).is<Proves<{ id: number }>>();
assertType(Is.shape({ at: Is.shape({ xy: Is.tuple([Is.number]) }) })).is<Proves<{ at: { xy: readonly [number] } }>>();

// A guard picks out what certainly passes, and leaves open what may.
declare const row: [string[], number[], [string, number], 'text', { kind: 'dot' }, { kind: 'box'; side: number }];
assertType(HList.filter(row, Is.shape({ kind: Is.literal('box') }))).is<[{ kind: 'box'; side: number }]>();
assertType(HList.filter(['text', [1]], Is.shape({ length: Is.number }))).is<[readonly [1]]>();
assertType(HList.filter([['a', 1], ['a'], [1, 1]], Is.tuple([Is.string, Is.number]))).is<[readonly ['a', 1]]>();
assertType(HList.filter([row[0]], Is.shape({ 0: Is.string })).length).is<0 | 1>();
// An array of numbers may be empty.
assertType(HList.filter([row[0], row[1]], Is.arrayOf(Is.string)).length).is<1 | 2>();

const describe = Poly.on(Is.arrayOf(Is.string), (words) => words.join()).on(
  Is.shape({ side: Is.number }),
  (box) => box.side,
);
assertType(HList.map([row[0], row[5]], describe)).is<[string, number]>();

export function narrows(value: string | string[], data: unknown): void {
  if (Is.arrayOf(Is.string)(value)) assertType(value).is<string[]>();
  else assertType(value).is<string>();
  if (Is.shape({ id: Is.number })(data)) assertType(data).is<{ id: number }>();
}

// A recursive guard goes through a function that states what it proves.
interface Tree {
  children: readonly Tree[];
}
const isTree = (value: unknown): value is Tree => isNode(value);
const isNode = Is.shape({ children: Is.arrayOf(isTree) });
assertType(isNode).is<Proves<{ children: readonly Tree[] }>>();

export const listOf = <T>(item: Proves<T>): Proves<readonly T[]> => Is.arrayOf(item);
export const pairOf = <A, B>(a: Proves<A>, b: Proves<B>): Proves<readonly [A, B]> => Is.tuple([a, b]);
export const pageOf = <T>(item: Proves<T>): Proves<{ items: readonly T[] }> => Is.shape({ items: Is.arrayOf(item) });

// An annotation checks a guard against a type.
export const isRow: Proves<readonly [string, { id: number }]> = Is.tuple([Is.string, Is.shape({ id: Is.number })]);
// @ts-expect-error the guard does not prove the name
export const isUser: Proves<{ id: number; name: string }> = Is.shape({ id: Is.number });

export type Proof = Expect<Equal<Is.Proven<typeof isNode>, { children: readonly Tree[] }>>;
