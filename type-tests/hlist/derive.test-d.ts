// Tuples and text that are derived from others: `join`, `range`, `flattenDeep`, `windows` and `enumerate`.
import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import type { ExactOptional } from '../flags.js';

declare function some<T>(): T;
type Bit = 0 | 1;
type Many = HList.Range<0, 400>[number];

export type Join = [
  Expect<Equal<HList.Join<[], '-'>, ''>>,
  Expect<Equal<HList.Join<['a'], '-'>, 'a'>>,
  Expect<Equal<HList.Join<readonly ['a', 1, true, 2n, null, undefined], '-'>, 'a-1-true-2--'>>,
  Expect<Equal<HList.Join<['id', number], ':' | '/'>, `id:${number}` | `id/${number}`>>,
  Expect<Equal<HList.Join<['a', 'b'?], '-'>, ExactOptional extends true ? 'a' | 'a-b' : 'a' | 'a-b' | 'a-'>>,
  Expect<Equal<HList.Join<['a', ...string[]], '-'>, `a${string}`>>,
  Expect<Equal<HList.Join<string[], '-'>, string>>,
  Expect<Equal<HList.Join<['at', Date, [1, 2], unknown], ' '>, `at ${string} ${string} ${string}`>>,
  Expect<Equal<HList.Join<[Bit, Bit, Bit, Bit], '.'>, `${Bit}.${Bit}.${Bit}.${string}`>>,
  Expect<Equal<HList.Join<[Many, Many, Bit], '.'>, `${string}.${string}.${Bit}`>>,
  Expect<Equal<HList.Join<['a', symbol], ''>, Misuse<'HList.join: a symbol has no text (position 1)'>>>,
];
assertType(HList.join(['a', some<any>()], '-')).is<`a-${string}`>();
export const line = <T extends readonly string[]>(cells: T): string => HList.join(cells, ',');

export type Range = [
  Expect<Equal<HList.Range<0, 3>, [0, 1, 2]>>,
  Expect<Equal<HList.Range<2, 2>, []>>,
  Expect<Equal<HList.Range<2020, 2023>, [2020, 2021, 2022]>>,
  Expect<Equal<HList.Range<-2, 1>, [-2, -1, 0]>>,
  Expect<Equal<HList.Range<-3, -1>, [-3, -2]>>,
  Expect<Equal<HList.Range<-1, -1>, []>>,
  Expect<Equal<HList.Range<0, 1 | 2>, [0] | [0, 1]>>,
  Expect<Equal<HList.Range<0, number>, number[]>>,
  Expect<Equal<HList.Range<0, any>, number[]>>,
  Expect<Equal<HList.Range<0, 10000>, number[]>>,
  Expect<Equal<HList.Range<-1000, 0>, number[]>>,
  Expect<Equal<HList.Range<3, 1>, Misuse<'HList.range: end 1 is before the start (3)'>>>,
];
assertType(HList.range(1, 4)).is<[1, 2, 3]>();
assertType(HList.range(1, some<[0] | [0, 0]>().length)).is<[] | [1]>();
assertType(HList.range(1, some<number & { brand: 'count' }>())).is<number[]>();
export const upTo = <N extends number>(n: N): number[] => HList.range(0, n);

type Nested = number | Nested[];
type Tree = string | [Tree, Tree];
export type FlattenDeep = [
  Expect<Equal<HList.FlattenDeep<[]>, []>>,
  Expect<Equal<HList.FlattenDeep<readonly [1, readonly [2, [[3]], []], 4]>, readonly [1, 2, 3, 4]>>,
  Expect<Equal<HList.FlattenDeep<number[][][]>, number[]>>,
  Expect<Equal<HList.FlattenDeep<[1, string[][], [2]]>, [1, ...string[], 2]>>,
  Expect<Equal<HList.FlattenDeep<[1 | [[2], 3]]>, [1] | [2, 3]>>,
  Expect<Equal<HList.FlattenDeep<[0, [1 | [2, 3]]]>, [0, ...(1 | 2 | 3)[]]>>,
  Expect<Equal<HList.FlattenDeep<[boolean, { a: [1] }, 'ab']>, [boolean, { a: [1] }, 'ab']>>,
  Expect<Equal<HList.FlattenDeep<[1, [unknown]]>, [1, ...unknown[]]>>,
  Expect<Equal<HList.FlattenDeep<Nested[]>, number[]>>,
  Expect<Equal<HList.FlattenDeep<[Tree, Tree]>[number], string>>,
];
assertType(HList.flattenDeep([1, ['a', [[true]], []]])).is<[1, 'a', true]>();

export type Windows = [
  Expect<Equal<HList.Windows<[1, 2, 3, 4], 3>, [[1, 2, 3], [2, 3, 4]]>>,
  Expect<Equal<HList.Windows<[1, 2, 3, 4, 5, 6], 2, 3>, [[1, 2], [4, 5]]>>,
  Expect<Equal<HList.Windows<[1, 2], 1, 5>, [[1]]>>,
  Expect<Equal<HList.Windows<[1], 2>, []>>,
  Expect<Equal<HList.Windows<readonly [1, 2], 2>, readonly [[1, 2]]>>,
  Expect<Equal<HList.Windows<Date[], 2>, [Date, Date][]>>,
  Expect<Equal<HList.Windows<[1, 2, ...3[]], 2>, [[1, 2], ...[2 | 3, 2 | 3][]]>>,
  Expect<Equal<HList.Windows<[1, 2], 2, number>, [1 | 2, 1 | 2][]>>,
  Expect<Equal<HList.Windows<1[], number>, [1, ...1[]][]>>,
  Expect<Equal<HList.Windows<[1], 0>, Misuse<'HList.windows: size 0 makes no window'>>>,
];
assertType(HList.windows([1, 'a', true], 2)).is<[[1, 'a'], ['a', true]]>();
assertType(HList.windows([1, 2, 3], 1, 2)).is<[[1], [3]]>();
assertType(HList.windows([1], some<any>(), some<any>())).is<[1, ...1[]][]>();
export const neighbours = <A>(items: A[]): [A, A][] => HList.windows(items, 2);

enum Level {
  Low,
  High,
}
declare const one: unique symbol;
declare const other: unique symbol;
assertType(HList.enumerate<'a' | 'b'>()('b', 'a')).is<['b', 'a']>();
assertType(HList.enumerate<boolean | null | 1 | '1' | 1n>()(true, false, null, 1, '1', 1n)).is<
  [true, false, null, 1, '1', 1n]
>();
assertType(HList.enumerate<Level>()(Level.Low, Level.High)).is<[Level.Low, Level.High]>();
assertType(HList.enumerate<typeof one | typeof other>()(one, other)).is<[typeof one, typeof other]>();
assertType(HList.enumerate<keyof { id: 1; name: 2 }>()(...some<readonly ['id']>(), 'name')).is<['id', 'name']>();
assertType(HList.enumerate<never>()()).is<[]>();
export type Enumerate = [
  Expect<Equal<HList.Enumerate<1 | 2, readonly [2, 1]>, readonly [2, 1]>>,
  Expect<Equal<HList.Enumerate<1, [1, 2]>, Misuse<'HList.enumerate: 2 is not a member'>>>,
  Expect<Equal<HList.Enumerate<1 | 2, [2]>, Misuse<'HList.enumerate: 1 is missing'>>>,
];
