import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import type { Loose } from '../flags.js';

export type Reversing = [
  Expect<Equal<HList.Reverse<[]>, []>>,
  Expect<Equal<HList.Reverse<readonly [1, 2]>, readonly [2, 1]>>,
  Expect<Equal<HList.Reverse<[1, ...string[]]>, [...string[], 1]>>,
  Expect<Equal<HList.Reverse<[1, 2, ...3[], 4, 5]>, [5, 4, ...3[], 2, 1]>>,
  Expect<Equal<HList.Reverse<[1, 2?]>, [1] | [Loose<2>, 1]>>,
  Expect<Equal<HList.Reverse<readonly 1[]>, readonly 1[]>>,
];

export type Rotating = [
  Expect<Equal<HList.RotateLeft<[], 3>, []>>,
  Expect<Equal<HList.RotateLeft<[1, 2, 3], 7>, [2, 3, 1]>>,
  Expect<Equal<HList.RotateLeft<[1, 2], number>, [1 | 2, 1 | 2]>>,
  Expect<Equal<HList.RotateLeft<[1, ...2[]], number>, [1 | 2, ...(1 | 2)[]]>>,
  Expect<Equal<HList.RotateLeft<[1, ...2[]], 1>, [...2[], 1]>>,
  Expect<Equal<HList.RotateRight<[...1[], 2], 1>, [2, ...1[]]>>,
  Expect<Equal<HList.RotateRight<[1, ...2[]], 1>, (1 | 2)[]>>,
];

export type Nesting = [
  Expect<Equal<HList.Transpose<[]>, []>>,
  Expect<Equal<HList.Transpose<[[], []]>, []>>,
  Expect<
    Equal<
      HList.Transpose<[[1, 2], [3, 4]?]>,
      Loose<1> extends 1 ? [[1], [2]] | [[1, 3], [2, 4]] : Misuse<'HList.transpose: an element may be undefined'>
    >
  >,
  Expect<Equal<HList.Transpose<[1, 2][]>, [] | [1[], 2[]]>>,
  Expect<Equal<HList.Transpose<[1[], 2[]]>, [1, 2][]>>,
  Expect<Equal<HList.Flatten<[[], [[]]]>, [[]]>>,
  Expect<Equal<HList.Flatten<[boolean, readonly [1, 2], ...3[][]]>, [boolean, 1, 2, ...3[]]>>,
  Expect<Equal<HList.Flatten<[1 | [2, 3]]>, [1] | [2, 3]>>,
  Expect<Equal<HList.Flatten<[[1?], [2]]>, [2] | [Loose<1>, 2]>>,
  Expect<Equal<HList.Flatten<[1, unknown, 2]>, [1, ...unknown[], 2]>>,
  Expect<Equal<HList.Flatten<[string, Date]>, [string, Date]>>,
];

export type Arranging = [
  Expect<Equal<HList.Permutations<[]>, [[]]>>,
  Expect<Equal<HList.Permutations<[1, 2, 3]>, [[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3, 2, 1]]>>,
  Expect<Equal<HList.Permutations<[1, 2, 3, 4, 5, 6]>['length'], 720>>,
  Expect<Equal<HList.Permutations<1[]>, 1[][]>>,
  Expect<Equal<HList.Combinations<[1, 2], 0>, [[]]>>,
  Expect<Equal<HList.Combinations<HList.Sized<0, 12>, 6>['length'], 924>>,
  Expect<Equal<HList.Combinations<1[], 2>, [1, 1][]>>,
];

assertType(HList.reverse([1, 'a'])).is<['a', 1]>();
assertType(HList.rotateLeft([1, 2, 3], 1)).is<[2, 3, 1]>();
assertType(HList.rotateRight([1, 2, 3], 1)).is<[3, 1, 2]>();
assertType(
  HList.transpose([
    [1, 'a'],
    [2, 'b'],
  ]),
).is<[[1, 2], ['a', 'b']]>();
assertType(HList.flatten([[1, 2], 3])).is<[1, 2, 3]>();
assertType(HList.permutations([1, 2])).is<[[1, 2], [2, 1]]>();
assertType(HList.combinations([1, 2, 3], 2)).is<[[1, 2], [1, 3], [2, 3]]>();
