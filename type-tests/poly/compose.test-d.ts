import { assertType } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

declare const pair: [number, string];
const size = Poly.on(Is.number, (n) => n > 0).on(Is.string, (s) => s.length);
const list = <T>(x: T): T[] => [x];

assertType(HList.map(pair, Poly.andThen(size, list))).is<[boolean[], number[]]>();
assertType(HList.map(pair, Poly.compose(list, size))).is<[boolean[], number[]]>();
assertType(
  HList.map(
    pair,
    Poly.andThen(Poly.andThen(list, list), (x) => ({ x })),
  ),
).is<[{ x: number[][] }, { x: string[][] }]>();
assertType(
  HList.map(
    pair,
    Poly.andThen(
      (x) => [x],
      (xs) => xs.length,
    ),
  ),
).is<[number, number]>();
assertType(Poly.andThen(size, (x) => x.toString())(1)).is<string>();
assertType(Poly.andThen((a: number, b: number) => a + b, size)(1, 2)).is<boolean>();
