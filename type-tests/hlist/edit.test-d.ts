import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';

declare function some<T>(): T;

export type Edits = [
  Expect<Equal<HList.UpdatedAt<[1, 2], -1, 'x'>, [1, 'x']>>,
  Expect<Equal<HList.UpdatedAt<[1, 2], number, 'x'>, [1 | 'x', 2 | 'x']>>,
  Expect<Equal<HList.UpdatedAt<[1, 2?], 0, 'x'>, ['x', 2?]>>,
  Expect<Equal<HList.UpdatedAt<[1, 2?], 1, 'x'>, [1, 'x']>>,
  Expect<Equal<HList.UpdatedAt<[1, ...2[], 3], -1, 'x'>, [1, ...2[], 'x']>>,
  Expect<Equal<HList.UpdatedAt<[1, ...2[]], 3, 'x'>, [1, ...(2 | 'x')[]]>>,
  Expect<Equal<HList.UpdatedAt<[1, 2?], 2, 'x'>, Misuse<'HList.updatedAt: index 2 is out of range (length 2)'>>>,
  Expect<Equal<HList.InsertAt<[], 0, 'x'>, ['x']>>,
  Expect<Equal<HList.InsertAt<[1, 2], 2, 'x'>, [1, 2, 'x']>>,
  Expect<Equal<HList.InsertAt<[1, 2], -1, 'x'>, [1, 'x', 2]>>,
  Expect<Equal<HList.InsertAt<1[], 0, 'x'>, ['x', ...1[]]>>,
  Expect<Equal<HList.RemoveAt<[1, 2, 3?], 0>, [2, 3?]>>,
  Expect<Equal<HList.RemoveAt<[1, 2], 0 | 1>, [1] | [2]>>,
  Expect<Equal<HList.Patch<[1, 2, 3], 1, [], 2>, [1]>>,
  Expect<Equal<HList.Patch<[1, 2, 3], 1, 'x'[], 1>, [1, ...'x'[], 3]>>,
];

assertType(HList.updatedAt([1, 2], 0, 'x')).is<['x', 2]>();
assertType(HList.updateAtWith([1, 'a'], 1, (s) => s.length)).is<[1, number]>();
assertType(HList.updateAtWith([1, 'a'], -2, (x) => [x])).is<[1[], 'a']>();
assertType(HList.updateAtWith(some<string[]>(), 3, (s) => s.length)).is<(string | number)[]>();
assertType(HList.insertAt([1, 2], 1, 'x')).is<[1, 'x', 2]>();
assertType(HList.removeAt([1, 2], 1)).is<[1]>();
assertType(HList.patch([1, 2, 3], 0, ['x'], 2)).is<['x', 3]>();
