import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';

declare function some<T>(): T;
// Every operator on the same list of shapes is in the soundness test. Here: `any`, `never`, `readonly` and unions.
type Id = <X>(x: X) => X;
type Second = <X>(acc: unknown, x: X) => X;

type TupleResults<T extends readonly unknown[]> = [
  HList.Prepend<T, 0>,
  HList.Append<T, 0>,
  HList.Concat<T, [0]>,
  HList.Repeat<T, 2>,
  HList.PadTo<T, 3, 0>,
  HList.Tail<T>,
  HList.Init<T>,
  HList.SelectMany<T, [0]>,
  HList.Take<T, 1>,
  HList.Drop<T, 1>,
  HList.Slice<T, 1>,
  HList.Slice<T, 0, 1>,
  HList.Group<T, 1>,
  HList.UpdatedAt<T, 0, 0>,
  HList.UpdateAtWith<T, 0, Id>,
  HList.InsertAt<T, 0, 0>,
  HList.RemoveAt<T, 0>,
  HList.Patch<T, 0, [0], 1>,
  HList.Reverse<T>,
  HList.RotateLeft<T, 1>,
  HList.RotateRight<T, 1>,
  HList.Flatten<T>,
  HList.FlattenDeep<T>,
  HList.Windows<T, 2>,
  HList.Permutations<T>,
  HList.Combinations<T, 1>,
  HList.Filter<T, number>,
  HList.FilterNot<T, number>,
  HList.Replace<T, number, 0>,
  HList.Union<T, [0], [number]>,
  HList.Intersect<T, [number]>,
  HList.Diff<T, [number]>,
  HList.Map<T, Id>,
  HList.FlatMap<T, () => [0]>,
  HList.Collect<T, Id>,
  HList.ScanLeft<T, 0, Second>,
  HList.ScanRight<T, 0, Second>,
  HList.Zip<T, [0, 0]>,
  HList.ZipWith<T, [0, 0], Second>,
  HList.ZipConst<T, 0>,
  HList.ZipWithIndex<T>,
  HList.HasLength<T, 2>,
];

type OtherResults<T extends readonly unknown[]> = [
  HList.Of<T>,
  HList.Head<T>,
  HList.Last<T>,
  HList.At<T, 0>,
  HList.Length<T>,
  HList.Includes<T, 1>,
  HList.IndexOf<T, 1>,
  HList.Join<T, '-'>,
  HList.SplitAt<T, 1>,
  HList.Select<T, number>,
  HList.Partition<T, number>,
  HList.Pluck<T, number>,
  HList.Sculpt<T, [number]>,
  HList.SplitWhere<T, number>,
  HList.FoldLeft<T, 0, Second>,
  HList.FoldRight<T, 0, Second>,
  HList.ReduceLeft<T, Second>,
  HList.ReduceRight<T, Second>,
  HList.FoldMap<T, unknown, Id>,
];

type Results<T extends readonly unknown[]> = [...TupleResults<T>, ...OtherResults<T>];

// Each gives the positions in the list at which the rule is broken.
type Not<All extends unknown[], Wanted> = { [K in keyof All]: Equal<All[K], Wanted> extends true ? never : K }[number];
type Differing<A extends unknown[], B> = {
  [K in keyof A]: Equal<A[K], B[K & keyof B]> extends true ? never : K;
}[number];
type EachReadonly<All> = { [K in keyof All]: Readonly<All[K]> };
type EachOr<A, B> = { [K in keyof A]: A[K] | B[K & keyof B] };

export type Rules = [
  Expect<Equal<Not<Results<any>, any>, never>>,
  Expect<Equal<Not<Results<never>, never>, never>>,
  Expect<Equal<Differing<TupleResults<readonly [1, 'a']>, EachReadonly<TupleResults<[1, 'a']>>>, never>>,
  Expect<Equal<Differing<Results<[1, 'a'] | [2, 'b']>, EachOr<Results<[1, 'a']>, Results<[2, 'b']>>>, never>>,
  Expect<
    Equal<
      Not<
        [HList.Transpose<any>, HList.Unzip<any>, HList.ZipApply<any, [1]>, HList.Zip<[1], any>, HList.Concat<[1], any>],
        any
      >,
      never
    >
  >,
  Expect<
    Equal<
      Not<
        [
          HList.Transpose<never>,
          HList.Unzip<never>,
          HList.ZipApply<never, [1]>,
          HList.Zip<[1], never>,
          HList.Concat<[1], never>,
        ],
        never
      >,
      never
    >
  >,
];

// An element of these types stays what it is.

export type Elements = [
  Expect<Equal<HList.Reverse<[any, never, unknown]>, [unknown, never, any]>>,
  Expect<Equal<HList.Take<[any, never, unknown], 2>, [any, never]>>,
  Expect<Equal<HList.Zip<[any, never], [unknown, any]>, [[any, unknown], [never, any]]>>,
  Expect<Equal<HList.Map<[any, unknown], Id>, [any, unknown]>>,
];

assertType(HList.reverse(some<readonly [1, 2]>())).is<[2, 1]>();
assertType(HList.reverse(some<[1, 2] | readonly ['a']>())).is<[2, 1] | ['a']>();
