// The sizes that docs/hlist.md promises, for the structural operators.
import type { Equal, Expect } from 'motley-ts/assert';
import type * as HList from 'motley-ts/hlist';
import type { Big } from './numbered.js';

/** The length and the two ends. */
type Ends<T extends readonly unknown[]> = [T['length'], HList.Head<T>, HList.Last<T>];

export type Structural = [
  Expect<Equal<Ends<HList.Reverse<Big>>, [2000, 1999, 0]>>,
  Expect<Equal<Ends<HList.Reverse<[...Big, ...string[]]>>, [number, string | 1999, 0]>>,
  Expect<Equal<Ends<HList.Concat<Big, Big>>, [4000, 0, 1999]>>,
  Expect<Equal<HList.At<Big, -2>, 1998>>,
  Expect<Equal<Ends<HList.Take<Big, 1500>>, [1500, 0, 1499]>>,
  Expect<Equal<Ends<HList.Drop<Big, 1500>>, [500, 1500, 1999]>>,
  Expect<Equal<Ends<HList.Slice<Big, 500, -500>>, [1000, 500, 1499]>>,
  Expect<Equal<HList.UpdatedAt<Big, 1500, 'x'>[1500], 'x'>>,
  Expect<Equal<HList.RemoveAt<Big, -500>[1500], 1501>>,
  Expect<Equal<Ends<HList.RotateRight<Big, 500>>, [2000, 1500, 1499]>>,
  Expect<Equal<Ends<HList.Group<Big, 500>>[0], 4>>,
  Expect<Equal<Ends<HList.Flatten<HList.Zip<Big, Big>>>, [4000, 0, 1999]>>,
  Expect<Equal<Ends<HList.Unzip<HList.ZipWithIndex<Big>>[1]>, [2000, 0, 1999]>>,
  Expect<Equal<Ends<HList.Transpose<[Big, Big]>>, [2000, [0, 0], [1999, 1999]]>>,
  Expect<Equal<Ends<HList.FlattenDeep<[[Big]]>>, [2000, 0, 1999]>>,
  Expect<Equal<HList.IndexOf<Big, 1999>, 1999>>,
  Expect<Equal<HList.Range<0, 2000>, Big>>,
  Expect<Equal<Ends<HList.Range<-999, 0>>, [999, -999, -1]>>,
  Expect<Equal<Ends<HList.Windows<HList.Take<Big, 200>, 2>>, [199, [0, 1], [198, 199]]>>,
  Expect<Equal<HList.Windows<Big, 1>, [Big[number]][]>>,
  Expect<HList.Join<HList.Take<Big, 200>, ','> extends `0,1,${string},199` ? true : false>,
  Expect<Equal<HList.Join<Big, ','>, string>>,
  Expect<Equal<HList.Enumerate<Big[number], Big>, Big>>,
  Expect<Equal<Ends<HList.FilterNot<Big, 0>>, [1999, 1, 1999]>>,
  Expect<Equal<Ends<HList.Pluck<Big, 1999>[1]>, [1999, 0, 1998]>>,
  Expect<Equal<Ends<HList.Intersect<Big, [1999, 5]>>, [2, 5, 1999]>>,
];
