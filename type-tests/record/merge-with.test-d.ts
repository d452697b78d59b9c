import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import type { Loose } from '../flags.js';
import { anything, exotic, figure, scores, tag, user } from './shapes.js';

const pair = <A, B>(a: A, b: B): [A, B] => [a, b];
const join = Poly.on([Is.number, Is.number], (a, b) => a + b).on([Is.string, Is.string], (a, b) => a.includes(b));

assertType(HRecord.mergeWith({ a: 1, l: null }, { a: 2, r: 'x' }, (a, b) => a + b)).is<{
  a: number;
  l: null;
  r: 'x';
}>();
assertType(HRecord.mergeWith({ a: 1, b: 'x' }, { a: 2, b: 'y' }, join)).is<{ a: number; b: boolean }>();
assertType(HRecord.mergeWith({ a: 1 }, { b: 2 }, join)).is<{ a: 1; b: 2 }>();
assertType(HRecord.mergeWith(user, { nick: 0 }, pair)).is<{
  readonly id: number;
  name: string;
  nick: 0 | [Loose<string>, 0];
}>();
assertType(HRecord.mergeWith({ nick: 0 }, user, pair)).is<{
  readonly id: number;
  name: string;
  nick: 0 | [0, Loose<string>];
}>();
assertType(HRecord.mergeWith(exotic, { '1': 0 }, pair)).is<{ 1: ['one', 0]; 2: 'two'; [tag]: boolean }>();
assertType(HRecord.mergeWith(scores, scores, (a, b) => a + b)).is<{ [key: string]: number }>();
assertType(HRecord.mergeWith(scores, { a: 'x' }, pair)).is<{
  [key: string]: number | 'x' | [number, 'x'];
  a: 'x' | [number, 'x'];
}>();
assertType(HRecord.mergeWith(figure, { side: 1 }, pair)).is<
  { kind: 'circle'; radius: number; side: 1 } | { kind: 'square'; side: [number, 1] }
>();
assertType(HRecord.mergeWith(anything, user, pair)).is<any>();

declare const defaults: { port: number; host: string };
declare const given: { port?: number | undefined };
assertType(HRecord.mergeWith(defaults, given, (a, b) => b ?? a)).is<{ port: number; host: string }>();

export type Operators = [Expect<Equal<HRecord.MergeWith<never, {}, typeof pair>, never>>];
