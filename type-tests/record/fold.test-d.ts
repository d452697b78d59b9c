import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import type { Loose } from '../flags.js';
import { anything, exotic, figure, mixed, scores, user } from './shapes.js';

const last = <T>(_: unknown, value: T): T => value;
const weigh = Poly.on([Is.number, Is.string], (n, s) => n + s.length).on([Is.number, Is.number], (n, m) => n + m);

assertType(HRecord.fold({}, null, last)).is<null>();
assertType(HRecord.fold({ a: 1, b: 2 }, 0, (sum, n) => sum + n)).is<number>();
assertType(HRecord.fold({ a: 1, b: 'x' }, '', (text, value) => `${text}${value}`)).is<string>();
assertType(HRecord.fold({ a: 1, b: 'x' }, 0, weigh)).is<number>();
assertType(HRecord.fold(user, null, last)).is<Loose<number | string> | null>();
assertType(HRecord.fold(exotic, null, last)).is<'one' | 'two' | boolean | null>();
assertType(HRecord.fold(scores, 0, (a, b) => Math.max(a, b))).is<number>();
assertType(HRecord.fold(mixed, 0, weigh)).is<number>();
assertType(HRecord.fold(figure, null, last)).is<'circle' | 'square' | number | null>();
assertType(HRecord.fold(anything, 0, last)).is<any>();

export type Operators = [Expect<Equal<HRecord.Fold<never, 0, typeof last>, never>>];
