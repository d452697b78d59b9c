import * as Is from 'motley-ts/is';
import * as HRecord from 'motley-ts/record';

declare const point: { x: number; y: string };
declare const scores: Record<string, number>;

export const picked = HRecord.pick(point, ['x']); // hover: { x: number }
export const pickedScore = HRecord.pick(scores, ['a']); // hover: { a?: number }
export const omitted = HRecord.omit(point, ['x']); // hover: { y: string }
export const parts = HRecord.sculpt(point, ['x']); // hover: [{ x: number }, { y: string }]
export const changed = HRecord.set(point, 'x', true); // hover: { x: true; y: string }
export const updated = HRecord.update(point, 'x', String); // hover: { x: string; y: string }
export const merged = HRecord.merge({ a: 1 }, { b: 2 }); // hover: { a: 1; b: 2 }
export const deep = HRecord.deepMerge({ o: { a: 1 } }, { o: { a: 2 } }); // hover: { o: { a: 2 } }
export const joined = HRecord.mergeWith({ a: 1 }, { a: 2 }, (a, b) => a + b); // hover: { a: number }
export const renamed = HRecord.rename({ a: 1 }, { a: 'b' }); // hover: { b: 1 }
export const evolved = HRecord.evolve({ point }, { point: { x: String } }); // hover: { point: { x: string; y: string } }
export const row = HRecord.toHList(point, ['y', 'x']); // hover: [string, number]
export const zipped = HRecord.zipWithKeys([1], ['a']); // hover: { a: 1 }
export const built = HRecord.fromEntries([['a', 1]]); // hover: { a: 1 }
export const lists = HRecord.mapValues(point, (value) => [value]); // hover: { x: number[]; y: string[] }
export const rekeyed = HRecord.mapKeys({ a: 1 }, (key) => key); // hover: { a: 1 }
export const text = HRecord.filter(point, Is.string); // hover: { y: string }
export const some = HRecord.filter({ a: 1 }, Boolean); // hover: { a?: 1 }
export const shaped = HRecord.transmogrify({ point }, { point: { x: true } }); // hover: { point: { x: number } }
export const layered = HRecord.mergeAll([{ a: 1, b: 1 }, { b: 2 }, ...Array.of({ c: 'c' })]); // hover: { a: 1; b: 2; c?: string; }
