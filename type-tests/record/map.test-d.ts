import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import type { Loose } from '../flags.js';
import { box, length, prefixed, size } from './functions.js';
import { anything, data, exotic, figure, idOrName, mixed, scores, tag, user } from './shapes.js';

assertType(HRecord.mapValues({}, box)).is<{}>();
assertType(HRecord.mapValues({ a: 1, b: 'x' }, (x) => [x])).is<{ a: 1[]; b: 'x'[] }>();
assertType(HRecord.mapValues({ a: 1, b: 'x' }, size)).is<{ a: boolean; b: number }>();
assertType(HRecord.mapValues({ a: 'x' }, prefixed)).is<{ a: '_x' }>();
assertType(HRecord.mapValues({ a: 1, b: 'x' }, String)).is<{ a: string; b: string }>();
assertType(HRecord.mapValues(user, box)).is<{
  readonly id: { value: number };
  name: { value: string };
  nick?: { value: Loose<string> };
}>();
assertType(HRecord.mapValues(exotic, (x) => [x])).is<{ 1: 'one'[]; 2: 'two'[]; [tag]: boolean[] }>();
assertType(HRecord.mapValues(scores, box)).is<{ [key: string]: { value: number } }>();
assertType(HRecord.mapValues(mixed, size)).is<{ [key: string]: boolean | number; total: boolean }>();
assertType(HRecord.mapValues(figure, size)).is<{ kind: number; radius: boolean } | { kind: number; side: boolean }>();
assertType(HRecord.mapValues(anything, box)).is<any>();

assertType(HRecord.mapKeys({}, prefixed)).is<{}>();
assertType(HRecord.mapKeys(user, prefixed)).is<{ readonly _id: number; _name: string; _nick?: string }>();
assertType(HRecord.mapKeys({ 1: 'x' }, prefixed)).is<{ _1: 'x' }>();
assertType(HRecord.mapKeys(exotic, (key) => key)).is<typeof exotic>();
assertType(HRecord.mapKeys({ a: 1, b: 2 }, (key) => key.toUpperCase())).is<{ [key: string]: 1 | 2 }>();
assertType(HRecord.mapKeys({ a: 1, b: 2 }, () => idOrName)).is<{ id?: 1 | 2; name?: 1 | 2 }>();
assertType(HRecord.mapKeys(scores, prefixed)).is<{ [key: `_${string}`]: number }>();
assertType(HRecord.mapKeys(data, prefixed)).is<{ [key: `_data-${string}`]: string; _id: number }>();
assertType(HRecord.mapKeys(figure, prefixed)).is<
  { _kind: 'circle'; _radius: number } | { _kind: 'square'; _side: number }
>();
assertType(
  HRecord.mapKeys(
    { a: 1, b: 2 },
    Poly.on(Is.literal('a'), () => 'x' as const).otherwise((key) => key),
  ),
).is<{ x: 1; b: 2 }>();
assertType(
  HRecord.mapKeys(
    { a: 1, b: 2 },
    () => 'x' as const,
    (values) => values,
  ),
).is<{ x: [1 | 2, 1 | 2, ...(1 | 2)[]] }>();
assertType(
  HRecord.mapKeys(
    { a: 1, A: 2 },
    (key) => key.toLowerCase(),
    (values) => values.join(),
  ),
).is<{ [key: string]: 1 | 2 | string }>();
assertType(HRecord.mapKeys(scores, () => 'x' as const)).is<{ x?: number }>();
assertType(HRecord.mapKeys(anything, prefixed)).is<any>();

export type Operators = [
  Expect<Equal<HRecord.MapValues<never, typeof box>, never>>,
  Expect<Equal<HRecord.MapKeys<never, typeof prefixed>, never>>,
  Expect<
    Equal<
      HRecord.MapValues<{ a: 1; b: 'x' }, typeof length>,
      Misuse<"HRecord.mapValues: no case covers key 'a' (number)">
    >
  >,
  Expect<
    Equal<
      HRecord.MapKeys<{ a: 1; b: 2 }, () => 'x'>,
      Misuse<"HRecord.mapKeys: two values for key 'x', and no resolver">
    >
  >,
];
