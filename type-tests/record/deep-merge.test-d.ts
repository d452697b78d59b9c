import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import type { Loose } from '../flags.js';
import { anything, type tag, type User } from './shapes.js';

declare class Money {
  cents: number;
  plus(other: Money): Money;
}
interface Hook {
  run?: () => void;
}
interface Tree {
  value: number;
  next?: Tree;
}
type Deep<A, B> = HRecord.DeepMerge<{ o: A }, { o: B }>['o'];

assertType(HRecord.deepMerge({ o: { a: 1, p: { x: 1 } }, l: 1 }, { o: { b: 2, p: { x: 2 } }, r: 2 })).is<{
  o: { a: 1; b: 2; p: { x: 2 } };
  l: 1;
  r: 2;
}>();
assertType(HRecord.deepMerge({ o: [1, 2] }, { o: [3] })).is<{ o: [3] }>();
assertType(HRecord.deepMerge({ o: 1 }, anything)).is<any>();

declare const tree: Tree;
export const merged: Tree | undefined = HRecord.deepMerge(tree, tree).next?.next;

export type Values = [
  Expect<Equal<Deep<{ a: 1 }, null>, null>>,
  Expect<Equal<Deep<1, { a: 1 }>, { a: 1 }>>,
  Expect<Equal<Deep<{ a: 1 } | null, { b: 2 }>, { a: 1; b: 2 } | { b: 2 }>>,
  Expect<Equal<Deep<{ a: 1 }, { b: 2 } | 3>, { a: 1; b: 2 } | 3>>,
  Expect<Equal<Deep<{ a: 1 }, Date>, Date>>,
  Expect<Equal<Deep<Map<1, 1>, Map<2, 2>>, Map<2, 2>>>,
  Expect<Equal<Deep<{ a: 1 }, () => void>, () => void>>,
  Expect<Equal<Deep<{ f(): 1 }, { g: () => 2 }>, { f: () => 1; g: () => 2 }>>,
  Expect<Equal<Deep<User, { age: 1 }>, { readonly id: number; name: string; nick?: string; age: 1 }>>,
  Expect<Equal<Deep<Money, Money>, Money>>,
  Expect<Equal<Deep<URL, URL>, URL>>,
  Expect<Equal<Deep<{ a: 1 }, Hook>, Hook | { a: 1; run?: () => void }>>,
  Expect<Equal<Deep<Promise<1>, Promise<2>>, Promise<2>>>,
  Expect<Equal<Deep<{ a: 1 }, Money>, Money | { a: 1; cents: number; plus: Money['plus'] }>>,
  Expect<Equal<Deep<{ a: 1 }, unknown>, unknown>>,
  Expect<Equal<Deep<{ a: 1 }, any>, any>>,
  Expect<Equal<Deep<{ a: 1 }, object>, object>>,
  Expect<Equal<Deep<{ a: 1 }, {}>, { a: 1 }>>,
  Expect<Equal<Deep<unknown, { a?: 1 }>['a'], unknown>>,
  Expect<Equal<Deep<{ 1: { a: 1 }; [tag]: { a: 1 } }, { '1': { b: 2 } }>, { 1: { a: 1; b: 2 }; [tag]: { a: 1 } }>>,
];

export type Keys = [
  Expect<Equal<HRecord.DeepMerge<{ o: { a: 1 } }, { o?: { b: 2 } }>, { o: Loose<{ a: 1 } | { a: 1; b: 2 }> }>>,
  Expect<Equal<HRecord.DeepMerge<{ o?: { a: 1 } }, { o: { b: 2 } }>, { o: { b: 2 } | { a: 1; b: 2 } }>>,
  Expect<
    Equal<
      HRecord.DeepMerge<Record<string, { a: 1 }>, Record<string, { b: 2 }>>,
      { [key: string]: { a: 1 } | { b: 2 } | { a: 1; b: 2 } }
    >
  >,
  Expect<
    Equal<HRecord.DeepMerge<{ a: 1 } | { b: 2 }, { readonly c: 3 }>, { a: 1; readonly c: 3 } | { b: 2; readonly c: 3 }>
  >,
  Expect<Equal<HRecord.DeepMerge<never, User>, never>>,
];
