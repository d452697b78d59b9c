import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import type { Loose } from '../flags.js';

declare function some<T>(): T;

export type Ends = [
  Expect<Equal<HList.Head<[]>, Misuse<'HList.head: the tuple is empty'>>>,
  Expect<Equal<HList.Head<[1?]>, 1 | undefined>>,
  Expect<Equal<HList.Head<1[]>, 1 | undefined>>,
  Expect<Equal<HList.Head<[...1[], 2]>, 1 | 2>>,
  Expect<Equal<HList.Last<[string, number?]>, string | Loose<number>>>,
  Expect<Equal<HList.Last<[1, ...2[]]>, 1 | 2>>,
  Expect<Equal<HList.Last<[...1[], 2]>, 2>>,
  Expect<Equal<HList.Last<1[]>, 1 | undefined>>,
  Expect<Equal<HList.Tail<readonly [1, 2, 3]>, readonly [2, 3]>>,
  Expect<Equal<HList.Tail<[1, 2?, 3?]>, [2?, 3?]>>,
  Expect<Equal<HList.Tail<[1?, 2?]>, [2?]>>,
  Expect<Equal<HList.Tail<1[]>, 1[]>>,
  Expect<Equal<HList.Tail<[...1[], 2]>, [...1[], 2] | []>>,
  Expect<Equal<HList.Init<[1, 2, 3?]>, [1, 2?]>>,
  Expect<Equal<HList.Init<[1, ...2[], 3]>, [1, ...2[]]>>,
  Expect<Equal<HList.Init<[1, ...2[]]>, [1, ...2[]] | []>>,
  Expect<Equal<HList.Length<[1, ...2[]]>, number>>,
];

export type Indices = [
  Expect<Equal<HList.At<[1, 2, 3], -3>, 1>>,
  Expect<Equal<HList.At<[1, 2, 3], 0 | 2>, 1 | 3>>,
  Expect<Equal<HList.At<[1, 2, 3], number>, 1 | 2 | 3 | undefined>>,
  Expect<Equal<HList.At<[1, 2?], 1>, 2 | undefined>>,
  Expect<Equal<HList.At<[1, ...2[], 3, 4], 1>, 2 | 3>>,
  Expect<Equal<HList.At<[1, ...2[], 3, 4], 2>, 2 | 3 | 4>>,
  Expect<Equal<HList.At<[1, ...2[], 3, 4], 3>, 2 | 3 | 4 | undefined>>,
  Expect<Equal<HList.At<[1, ...2[], 3, 4], -2>, 3>>,
  Expect<Equal<HList.At<[1, ...2[], 3, 4], -3>, 1 | 2>>,
  Expect<Equal<HList.At<1[], 1_000_000>, 1 | undefined>>,
  Expect<Equal<HList.At<[1], 1>, Misuse<'HList.at: index 1 is out of range (length 1)'>>>,
  Expect<Equal<HList.SelectMany<[1, 2, 3], []>, []>>,
  Expect<Equal<HList.SelectMany<[1, ...2[]], [0, 1, 0]>, [1, 2 | undefined, 1]>>,
];

assertType(HList.head([1, 'a'])).is<1>();
assertType(HList.last([1, 'a'])).is<'a'>();
assertType(HList.tail(some<readonly [1, 2]>())).is<[2]>();
assertType(HList.init(some<readonly [1, 2]>())).is<[1]>();
assertType(HList.length([1, 'a'])).is<2>();
assertType(HList.at([1, 'a'], -1)).is<'a'>();
assertType(HList.selectMany([1, 'a', true], [2, -3])).is<[true, 1]>();
