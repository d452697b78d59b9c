import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as Is from 'motley-ts/is';
import * as HRecord from 'motley-ts/record';
import { box, length, size } from './functions.js';
import { anything, data, exotic, figure, mixed, scores, tag, user } from './shapes.js';

declare const loose: { a: string | number; b: unknown; c: any; d: Date; e: null };

assertType(HRecord.filter({}, Is.string)).is<{}>();
assertType(HRecord.filter({ a: 1, b: 'x' }, Is.string)).is<{ b: 'x' }>();
assertType(HRecord.filter({ a: 1, b: 'x' }, Is.boolean)).is<{}>();
assertType(HRecord.filter(user, Is.string)).is<{ name: string; nick?: string }>();
assertType(HRecord.filter(user, Is.literal(1))).is<{ readonly id?: 1 }>();
assertType(HRecord.filter(loose, Is.string)).is<{ a?: string; b?: string; c?: string }>();
assertType(HRecord.filter(loose, Is.instanceOf(Date))).is<{ b?: Date; c?: Date; d: Date }>();
assertType(HRecord.filter({ a: 1, b: null }, (x) => x !== null)).is<{ a: 1 }>();
assertType(HRecord.filter({ a: 1, b: 2 }, (n) => n > 1)).is<{ a?: 1; b?: 2 }>();
assertType(HRecord.filter(user, Boolean)).is<Partial<typeof user>>();
assertType(HRecord.filter(exotic, Is.literal('one', true))).is<{ 1: 'one'; [tag]?: true }>();
assertType(HRecord.filter(scores, Is.number)).is<{ [key: string]: number }>();
assertType(HRecord.filter(scores, (n) => n > 1)).is<{ [key: string]: number }>();
assertType(HRecord.filter(scores, Is.string)).is<{}>();
assertType(HRecord.filter(mixed, Is.number)).is<{ [key: string]: number; total: number }>();
assertType(HRecord.filter(mixed, Is.string)).is<{ [key: string]: string }>();
assertType(HRecord.filter(data, Is.number)).is<{ id: number }>();
assertType(HRecord.filter(figure, Is.number)).is<{ radius: number } | { side: number }>();
assertType(HRecord.filter({ a: 1 }, anything)).is<{ a?: 1 }>();
assertType(HRecord.collect({ a: 1 }, anything)).is<{ a?: unknown }>();
assertType(HRecord.filter(anything, Is.number)).is<any>();

assertType(HRecord.collect({ a: 1, b: 'x', c: null }, size)).is<{ a: boolean; b: number }>();
assertType(HRecord.collect({ a: 1 }, box)).is<{ a: { value: 1 } }>();
assertType(HRecord.collect({ a: 1 }, (x) => [x])).is<{ a: 1[] }>();
assertType(HRecord.collect(user, length)).is<{ name: number; nick?: number }>();
assertType(HRecord.collect(loose, length)).is<{ a?: number; b?: number; c?: number }>();
assertType(HRecord.collect(exotic, length)).is<{ 1: number; 2: number }>();
assertType(HRecord.collect(mixed, length)).is<{ [key: string]: number }>();
assertType(HRecord.collect(mixed, size)).is<{ [key: string]: number | boolean; total: boolean }>();
assertType(HRecord.collect(figure, size)).is<{ kind: number; radius: boolean } | { kind: number; side: boolean }>();

export type Operators = [
  Expect<Equal<HRecord.Filter<never, typeof Is.string>, never>>,
  Expect<Equal<HRecord.Filter<{ a: 1; b: 'x'; c: 2 | 'y' }, string>, { b: 'x'; c?: 'y' }>>,
  Expect<Equal<HRecord.Filter<{ a: 1; b: 'x'; c: null }, string | number>, { a: 1; b: 'x' }>>,
  Expect<Equal<HRecord.Filter<{ a: 1; b: 'x' }, typeof Is.string | typeof Is.number>, { a: 1 } | { b: 'x' }>>,
  Expect<Equal<HRecord.Collect<never, typeof length>, never>>,
  Expect<Equal<HRecord.Collect<any, typeof length>, any>>,
];
