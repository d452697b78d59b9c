// A second opinion on fixed tuples. The differences at the end are listed in docs/hlist.md.
import type { Equal, Expect, Misuse } from 'motley-ts/assert';
import type * as HList from 'motley-ts/hlist';
import type { L } from 'ts-toolbelt';
import type * as F from 'type-fest';

type T = [1, 'a', true, null, 'b'];
type U = [6, 7, 8, 9, 0];

export type Toolbelt = [
  Expect<Equal<HList.Prepend<T, 0>, L.Prepend<T, 0>>>,
  Expect<Equal<HList.Append<T, 0>, L.Append<T, 0>>>,
  Expect<Equal<HList.Concat<T, U>, L.Concat<T, U>>>,
  Expect<Equal<HList.Fill<3, 0>, L.Repeat<0, 3>>>,
  Expect<Equal<HList.Head<T>, L.Head<T>>>,
  Expect<Equal<HList.Tail<T>, L.Tail<T>>>,
  Expect<Equal<HList.Last<T>, L.Last<T>>>,
  Expect<Equal<HList.Init<T>, L.Pop<T>>>,
  Expect<Equal<HList.Length<T>, L.Length<T>>>,
  Expect<Equal<HList.SelectMany<T, [1, 3]>, L.Pick<T, 1 | 3>>>,
  Expect<Equal<HList.Take<T, 2>, L.Take<T, 2>>>,
  Expect<Equal<HList.Drop<T, 2>, L.Drop<T, 2>>>,
  Expect<Equal<HList.Slice<T, 1, 4>, L.Extract<T, 1, 3>>>,
  Expect<Equal<HList.Group<[1, 2, 3, 4], 2>, L.Group<[1, 2, 3, 4], 2>>>,
  Expect<Equal<HList.UpdatedAt<T, 1, 0>, L.Update<T, 1, 0>>>,
  Expect<Equal<HList.RemoveAt<T, 1>, L.Omit<T, 1>>>,
  Expect<Equal<HList.Reverse<T>, L.Reverse<T>>>,
  Expect<Equal<HList.Flatten<[T, 0, [U]]>, L.UnNest<[T, 0, [U]]>>>,
  Expect<Equal<HList.Filter<T, string>, L.Select<T, string>>>,
  Expect<Equal<HList.FilterNot<T, string>, L.Filter<T, string>>>,
  Expect<Equal<HList.Replace<T, null, 0>, L.Replace<T, null, 0>>>,
  Expect<Equal<HList.Zip<T, U>, L.Zip<T, U>>>,
];

export type TypeFest = [
  Expect<Equal<HList.Sized<0, 3>, F.TupleOf<3, 0>>>,
  Expect<Equal<HList.Tail<T>, F.ArrayTail<T>>>,
  Expect<Equal<HList.Last<T>, F.LastArrayElement<T>>>,
  Expect<Equal<HList.Length<T>, F.ArrayLength<T>>>,
  Expect<Equal<HList.Slice<T, 1, -1>, F.ArraySlice<T, 1, -1>>>,
  Expect<Equal<HList.Slice<T, -2>, F.ArraySlice<T, -2>>>,
  Expect<Equal<HList.Patch<T, 1, U, 2>, F.ArraySplice<T, 1, 2, U>>>,
  Expect<Equal<HList.InsertAt<T, 1, 0>, F.ArraySplice<T, 1, 0, [0]>>>,
  Expect<Equal<HList.Reverse<T>, F.ArrayReverse<T>>>,
];

export type Differences = [
  Expect<Equal<[HList.Head<[]>, L.Head<[]>], [Misuse<'HList.head: the tuple is empty'>, never]>>,
  Expect<
    Equal<[HList.Slice<[1], 2>, F.ArraySlice<[1], 2>], [Misuse<'HList.slice: index 2 is out of range (length 1)'>, []]>
  >,
  Expect<
    Equal<
      [HList.Zip<[1, 2], [3]>, L.Zip<[1, 2], [3]>],
      [Misuse<'HList.zip: lengths differ (2 and 1)'>, [[1, 3], [2, undefined]]]
    >
  >,
  Expect<Equal<[HList.Group<[1, 2, 3], 2>, L.Group<[1, 2, 3], 2>], [[[1, 2], [3]], [[1, 2], [3, undefined]]]>>,
  Expect<Equal<[HList.Flatten<[[[1]]]>, L.Flatten<[[[1]]]>], [[[1]], [1]]>>,
  Expect<Equal<[HList.Replace<[1, 1], 1, 0>, L.Replace<[1, 1], 1, 0>], [[0, 1], [0, 0]]>>,
];
