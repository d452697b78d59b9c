import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';

export type Counts = [
  Expect<Equal<HList.Take<[], 0>, []>>,
  Expect<Equal<HList.Take<[1, 2], 2>, [1, 2]>>,
  Expect<Equal<HList.Take<[1, 2, 3], 1 | 2>, [1] | [1, 2]>>,
  Expect<Equal<HList.Take<[1, 2], number>, (1 | 2)[]>>,
  Expect<Equal<HList.Take<[1, 2?, 3?], 2>, [1, 2?]>>,
  Expect<Equal<HList.Take<[1, 2, ...3[]], 2>, [1, 2]>>,
  Expect<Equal<HList.Take<[1, ...2[], 3], 2>, [1, ...(2 | 3)[]]>>,
  Expect<Equal<HList.Take<1[], 0>, []>>,
  Expect<Equal<HList.Take<1[], 1_000_000>, 1[]>>,
  Expect<Equal<HList.Take<[1], 2>, Misuse<'HList.take: count 2 is out of range (length 1)'>>>,
  Expect<Equal<HList.Drop<[1, 2], 2>, []>>,
  Expect<Equal<HList.Drop<[1, 2?, 3?], 2>, [3?]>>,
  Expect<Equal<HList.Drop<[1, 2?, ...3[]], 1>, [2?, ...3[]]>>,
  Expect<Equal<HList.Drop<[1, ...2[], 3], 1>, [...2[], 3]>>,
  Expect<Equal<HList.Drop<[1, ...2[]], 5>, 2[]>>,
  Expect<Equal<HList.Drop<[...boolean[], number], 2>, [] | [...boolean[], number]>>,
  Expect<Equal<HList.Drop<[0, ...1[], 2, 3], 2>, [3] | [...1[], 2, 3]>>,
  Expect<Equal<HList.Slice<[0, ...1[]], 0, -2>, [] | [0, ...1[]]>>,
  Expect<Equal<HList.SplitAt<readonly [1, 2], 1>, [readonly [1], readonly [2]]>>,
];

export type Slices = [
  Expect<Equal<HList.Slice<[1, 2, 3, 4], 1, 3>, [2, 3]>>,
  Expect<Equal<HList.Slice<[1, 2, 3, 4], -3, 3>, [2, 3]>>,
  Expect<Equal<HList.Slice<[1, 2, 3, 4], -3, -1>, [2, 3]>>,
  Expect<Equal<HList.Slice<[1, 2, 3, 4], -1>, [4]>>,
  Expect<Equal<HList.Slice<[1, 2], 1, 1>, []>>,
  Expect<Equal<HList.Slice<[1, ...2[], 3], 1, -1>, 2[]>>,
  Expect<Equal<HList.Slice<[...1[], 2, 3], -2>, [2, 3]>>,
];

export type Groups = [
  Expect<Equal<HList.Group<[], 2>, []>>,
  Expect<Equal<HList.Group<[1, 2, 3, 4, 5, 6], 1>, [[1], [2], [3], [4], [5], [6]]>>,
  Expect<Equal<HList.Group<[1, 2], 5>, [[1, 2]]>>,
  Expect<Equal<HList.Group<[1, 2, ...3[]], 2>, [[1, 2]] | [[1, 2], ...[3, 3][], [3] | [3, 3]]>>,
  Expect<Equal<HList.Group<number[], 1>, [number][]>>,
  Expect<Equal<HList.Group<number[], 2>, [] | [...[number, number][], [number] | [number, number]]>>,
  Expect<Equal<HList.Group<[...1[], 2], 2>, [...[1, 1][], [2] | [1, 2]]>>,
  Expect<Equal<HList.Group<1[], 10>, [1, ...1[]][]>>,
  Expect<Equal<HList.Group<[1, 2], number>, [1 | 2, ...(1 | 2)[]][]>>,
];

assertType(HList.take([1, 'a', true], 2)).is<[1, 'a']>();
assertType(HList.drop([1, 'a', true], 2)).is<[true]>();
assertType(HList.splitAt([1, 'a', true], 1)).is<[[1], ['a', true]]>();
assertType(HList.slice([1, 'a', true], 1)).is<['a', true]>();
assertType(HList.slice([1, 'a', true], 1, -1)).is<['a']>();
assertType(HList.group([1, 'a', true], 2)).is<[[1, 'a'], [true]]>();

declare const untypedSize: any;
assertType(HList.group([1, 2], untypedSize)).is<[1 | 2, ...(1 | 2)[]][]>();
