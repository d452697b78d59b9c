// The sizes that docs/hlist.md promises, for the operators that take a function.
import { assertType } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import type { Big, Medium } from './numbered.js';

declare const big: Big;
declare const medium: Medium;
assertType(HList.map(big, (x) => ({ x }))[1999]).is<{ x: 1999 }>();
assertType(HList.map(big, (x) => new Set([x]))[1999]).is<Set<1999>>();
assertType(
  HList.map(
    big,
    Poly.on(Is.literal(0), () => null).otherwise((x) => [x]),
  )[1999],
).is<1999[]>();

const latest = Poly.on([Is.unknown, Is.number], (_, x) => x);
assertType(HList.foldLeft(big, 0, (sum, x) => sum + x)).is<number>();
assertType(HList.foldLeft(medium, null, latest)).is<499>();
assertType(HList.reduceRight(medium, latest)).is<0>();
assertType(HList.scanLeft(medium, null, latest)[500]).is<499>();
