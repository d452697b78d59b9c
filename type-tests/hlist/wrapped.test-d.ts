// Arrays that the compiler does not take for plain ones: branded, extended by an interface, or inside `NoInfer`.
import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';

declare function some<T>(): T;

type Brand = { readonly brand: 'sorted' };
interface NonEmpty<A> extends Array<A> {
  0: A;
}
interface Scores extends Array<number> {
  total?: number;
}

type Box = <X>(x: X) => [X];
type Second = <X>(first: unknown, x: X) => X;

type Results<T extends readonly unknown[]> = {
  append: HList.Append<T, 0>;
  concatLeft: HList.Concat<T, [0]>;
  concatRight: HList.Concat<[0?], T>;
  repeat: HList.Repeat<T, 2>;
  padTo: HList.PadTo<T, 3, 0>;
  tail: HList.Tail<T>;
  init: HList.Init<T>;
  selectMany: HList.SelectMany<T, [0]>;
  take: HList.Take<T, 1>;
  drop: HList.Drop<T, 1>;
  splitAt: HList.SplitAt<T, 1>;
  slice: HList.Slice<T, 0, -1>;
  group: HList.Group<T, 2>;
  insertAt: HList.InsertAt<T, 0, 0>;
  removeAt: HList.RemoveAt<T, 0>;
  patch: HList.Patch<T, 0, [0], 1>;
  patchItems: HList.Patch<[0, 0], 0, T, 1>;
  reverse: HList.Reverse<T>;
  rotateLeft: HList.RotateLeft<T, 1>;
  rotateRight: HList.RotateRight<T, 1>;
  flatten: HList.Flatten<T>;
  flattenDeep: HList.FlattenDeep<T>;
  windows: HList.Windows<T, 2>;
  includes: HList.Includes<T, 1>;
  indexOf: HList.IndexOf<T, 1>;
  join: HList.Join<T, '-'>;
  permutations: HList.Permutations<T>;
  combinations: HList.Combinations<T, 1>;
  filter: HList.Filter<T, number>;
  filterNot: HList.FilterNot<T, number>;
  partition: HList.Partition<T, number>;
  select: HList.Select<T, number>;
  pluck: HList.Pluck<T, number>;
  replace: HList.Replace<T, number, 0>;
  splitWhere: HList.SplitWhere<T, number>;
  sculpt: HList.Sculpt<T, [number]>;
  union: HList.Union<T, [0], [number]>;
  intersect: HList.Intersect<T, [number]>;
  diff: HList.Diff<T, [number]>;
  updatedAt: HList.UpdatedAt<T, 0, 0>;
  updateAtWith: HList.UpdateAtWith<T, 0, Box>;
  map: HList.Map<T, Box>;
  mapWithIndex: HList.MapWithIndex<T, Second>;
  flatMap: HList.FlatMap<T, Box>;
  collect: HList.Collect<T, Box>;
  foldLeft: HList.FoldLeft<T, 0, Second>;
  foldRight: HList.FoldRight<T, 0, Second>;
  reduceLeft: HList.ReduceLeft<T, Second>;
  reduceRight: HList.ReduceRight<T, Second>;
  scanLeft: HList.ScanLeft<T, 0, Second>;
  scanRight: HList.ScanRight<T, 0, Second>;
  zipWith: HList.ZipWith<T, T, Second>;
  zip: HList.Zip<T, T>;
  zipConst: HList.ZipConst<T, 0>;
  zipWithIndex: HList.ZipWithIndex<T>;
};

/** The operators whose results differ. */
type Differing<A, B> = { [K in keyof A]: Equal<A[K], B[K & keyof B]> extends true ? never : K }[keyof A];

export type AsPlain = [
  Expect<Equal<Differing<Results<number[] & Brand>, Results<number[]>>, never>>,
  Expect<Equal<Differing<Results<readonly number[] & Brand>, Results<readonly number[]>>, never>>,
  Expect<Equal<Differing<Results<Scores>, Results<number[]>>, never>>,
  Expect<Equal<Differing<Results<NonEmpty<number>>, Results<[number, ...number[]]>>, never>>,
  Expect<Equal<Differing<Results<NoInfer<number[]>>, Results<number[]>>, never>>,
  Expect<Equal<Differing<Results<[...NoInfer<number[]>]>, Results<number[]>>, never>>,
  Expect<Equal<Differing<Results<[...NoInfer<[1, 'a']>]>, Results<[1, 'a']>>, never>>,
  Expect<Equal<HList.Element<NoInfer<[1, 'a']>>, 1 | 'a'>>,
  Expect<Equal<HList.Transpose<[NoInfer<1[]>, 2[] & Brand]>, [1, 2][]>>,
  // These two spread a fixed tuple, and the language's spread of a branded one is an array.
  Expect<Equal<Differing<Results<[1, 'a'] & Brand>, Results<[1, 'a']>>, 'append' | 'concatLeft'>>,
  Expect<Equal<HList.Append<[1, 'a'] & Brand, 0>, [...(1 | 'a')[], 0]>>,
];

// A function's result is `NoInfer` still, where a variable's type has lost it.
assertType(HList.reverse(some<NoInfer<number[]>>())).is<number[]>();
assertType(HList.reverse(some<NoInfer<[1, 'a'] | readonly [2]>>())).is<['a', 1] | [2]>();
assertType(HList.map(some<NoInfer<number[]>>(), (n) => n.toFixed())).is<string[]>();
assertType(HList.tail(some<NoInfer<[1, 'a']>>())).is<['a']>();
assertType(HList.at(some<NoInfer<[1, 'a']>>(), 1)).is<'a'>();
assertType(HList.concat(some<NoInfer<[1]>>(), some<NoInfer<[2]>>())).is<[1, 2]>();
assertType(HList.filter(some<NoInfer<(string | 1)[]>>(), Is.string)).is<string[]>();

assertType(HList.reverse(some<NonEmpty<number>>())).is<number[]>();
assertType(HList.head(some<NonEmpty<number>>())).is<number>();
assertType(HList.head(some<RegExpMatchArray>())).is<string>();
assertType(HList.last(some<[1, 'a'] & Brand>())).is<'a'>();
assertType(HList.at(some<[1, 'a'] & Brand>(), 1)).is<'a'>();
assertType(HList.zipWithIndex(some<TemplateStringsArray>())).is<[string, number][]>();

const sorted = some<number[] & Brand>();
if (HList.hasLength(sorted, 2)) {
  assertType(sorted[1]).is<number>();
  assertType(sorted.brand).is<'sorted'>();
}

// An `undefined` that an optional element declares is kept, whatever the compiler and its flags.
const sparse = some<[number, (number | undefined)?]>();
assertType(HList.last(sparse)).is<number | undefined>();
assertType(HList.reverse(sparse)).is<[number] | [number | undefined, number]>();
assertType(HList.append(sparse, 0)).is<[number, 0] | [number, number | undefined, 0]>();
assertType(HList.map(sparse, (x) => ({ x }))).is<[{ x: number }, { x: number | undefined }?]>();
export type Declared = Expect<Equal<HList.Element<typeof sparse>, number | undefined>>;
