import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import type { Loose } from '../flags.js';

declare function some<T>(): T;

export type Joining = [
  Expect<Equal<HList.Prepend<[], 1>, [1]>>,
  Expect<Equal<HList.Prepend<[2?, ...3[]], 1>, [1, 2?, ...3[]]>>,
  Expect<Equal<HList.Append<1[], 2>, [...1[], 2]>>,
  Expect<Equal<HList.Append<[1?], 2>, [2] | [Loose<1>, 2]>>,
  Expect<Equal<HList.Concat<[1], [2?]>, [1, 2?]>>,
  Expect<Equal<HList.Concat<[1?], [2]>, [2] | [Loose<1>, 2]>>,
  Expect<Equal<HList.Concat<[1, ...2[]], [...3[], 4]>, [1, ...(2 | 3)[], 4]>>,
];

export type Counting = [
  Expect<Equal<HList.Sized<string, 0>, []>>,
  Expect<Equal<HList.Sized<string, 1 | 2>, [string] | [string, string]>>,
  Expect<Equal<HList.Sized<string, number>, string[]>>,
  Expect<Equal<HList.Sized<string, number & { brand: 1 }>, string[]>>,
  Expect<Equal<HList.Sized<string, 1_000_000>, string[]>>,
  Expect<Equal<HList.Sized<0, 1234>['length'], 1234>>,
  Expect<Equal<HList.Sized<0, -1>, Misuse<'HList.Sized: count -1 is negative'>>>,
  Expect<Equal<HList.Fill<2, boolean>, [boolean, boolean]>>,
  Expect<Equal<HList.Repeat<[1, 2], 0>, []>>,
  Expect<Equal<HList.Repeat<[1] | [2], 2>, [1, 1] | [2, 2]>>,
  Expect<Equal<HList.Repeat<[1, 2], number>, (1 | 2)[]>>,
  Expect<Equal<HList.PadTo<[1, 2], 2, 0>, [1, 2]>>,
  Expect<Equal<HList.PadTo<[1], number, 0>, [1, ...0[]]>>,
  Expect<Equal<HList.PadTo<1[], 2, 0>, [0 | 1, 0 | 1, ...1[]]>>,
  Expect<Equal<HList.HasLength<[1, ...2[], 3], 3>, [1, 2, 3]>>,
  Expect<Equal<HList.HasLength<[1, 2?], 1>, [1]>>,
];

assertType(HList.of()).is<[]>();
assertType(HList.of(1, 'a')).is<[1, 'a']>();
assertType(HList.prepend([2], 1)).is<[1, 2]>();
assertType(HList.append([1], 2)).is<[1, 2]>();
assertType(HList.concat(some<readonly [1]>(), some<readonly 2[]>())).is<[1, ...2[]]>();
assertType(HList.fill(2, 'a')).is<['a', 'a']>();
assertType(HList.repeat([1, 'a'], 2)).is<[1, 'a', 1, 'a']>();
assertType(HList.padTo([1], 3, null)).is<[1, null, null]>();

const words = some<string[]>();
if (HList.hasLength(words, 2)) assertType(words).is<[string, string]>();
else assertType(words).is<string[]>();
const frozen = some<readonly number[]>();
if (HList.hasLength(frozen, 1)) assertType(frozen).is<readonly [number]>();
const either = some<[1] | [1, 2]>();
if (HList.hasLength(either, 1)) assertType(either).is<[1]>();
else assertType(either).is<[1, 2]>();
