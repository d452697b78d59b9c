import { assertType } from 'motley-ts/assert';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as V from 'motley-ts/validated';
import type { Validated } from 'motley-ts/validated';
import { type Count, count, type Word, word } from './fixtures.js';

declare function of<T>(): T;
type Both = 'count' | 'word';
const join = Poly.on([Is.number, Is.number], (a, b) => a + b).on([Is.string, Is.string], (a, b) => a + b);

interface Swap extends Poly.Fn {
  result: [this['second'], this['arg']];
}
const swap = Poly.typed<Swap>((a, b) => [b, a]);

assertType(V.zipWith([count, word], [count, word], join)).is<Validated<[number, string], Both>>();
assertType(V.zipWith([count], [word], (n, s) => s.repeat(n))).is<Validated<[string], Both>>();
assertType(V.zipWith([count, word], [word, count], (a, b) => ({ a, b }))).is<
  Validated<[{ a: number; b: string }, { a: string; b: number }], Both>
>();
assertType(V.zipWith([count], [word], swap)).is<Validated<[[string, number]], Both>>();
assertType(V.zipWith([V.valid(1), V.valid('a')], [V.valid(2), V.valid('b')], join)).is<
  Validated<[number, string], never>
>();

assertType(V.zipWith([], [], join)).is<Validated<[], never>>();
assertType(V.zipWith(of<readonly Count[]>(), of<Count[]>(), join)).is<Validated<number[], 'count'>>();
assertType(V.zipWith(of<Count[]>(), [count, count], join)).is<Validated<[number, number], 'count'>>();
assertType(V.zipWith(of<[Count, ...Word[]]>(), of<[Count, ...Word[]]>(), join)).is<
  Validated<[number, ...string[]], Both>
>();
assertType(V.zipWith(of<[Count, Word?]>(), [count], join)).is<Validated<[number], Both>>();
