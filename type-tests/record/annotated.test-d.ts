// An annotation on the result must not steer what is inferred from the arguments.
import * as Coproduct from 'motley-ts/coproduct';
import * as HMap from 'motley-ts/hmap';
import * as HRecord from 'motley-ts/record';
import { figure } from './shapes.js';

type Texts = { a: string; b: string };
declare const numbers: { a: number; b: number };
declare const map: HMap.HMap<['a', number]>;

export const records: Texts[] = [
  HRecord.update({ a: 1, b: 'x' }, 'a', (n) => n.toFixed()),
  HRecord.evolve(numbers, { a: (n) => n.toFixed(), b: (n) => n.toFixed() }),
  HRecord.transmogrify(numbers, { a: (n) => n.toFixed(), b: (n) => n.toFixed() }),
  HRecord.mapValues(numbers, (n) => n.toFixed()),
  HRecord.collect(numbers, (n) => n.toFixed()),
  HRecord.mergeWith(numbers, numbers, (a, b) => (a + b).toFixed()),
  HRecord.mapKeys({ a: 'x', b: 'y' }, (key) => key),
  HRecord.filter({ a: 'x', b: 'y', c: 1 }, (value) => typeof value === 'string'),
  HRecord.rename({ a: 'x', b: 1, c: 2 }, { c: 'b' }, (values) => values.join()),
  HRecord.zipWithKeys(['x', 1, 2], ['a', 'b', 'b'], (values) => values.join()),
  HRecord.set(HRecord.omit({ a: 'x', c: 1 }, ['c']), 'b', 'y'),
  HRecord.deepMerge(numbers, { a: 'x', b: 'y' }),
];
export const total: number = HRecord.fold(numbers, 0, (sum, n) => sum + n);
export const all: number[] = HRecord.fold(numbers, [] as number[], (list, n) => [...list, n]);

export const texts: HMap.HMap<['a', string]> = HMap.mapValues(map, (n) => n.toFixed());
export const sum: number = HMap.fold(map, 0, (a, b) => a + b);

export const size: { size: number } = Coproduct.match(figure, 'kind', { circle: (c) => ({ size: c.radius }) }, (s) => ({
  size: s.side,
}));
export const doubled: typeof figure = Coproduct.map(figure, 'kind', { square: (s) => ({ ...s, side: 2 * s.side }) });
export const order: 'first' | 'second' = Coproduct.match(figure, 'kind', {
  circle: () => 'first',
  square: () => 'second',
});
