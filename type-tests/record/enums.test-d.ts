// An enum member and the literal of its value are one key at run time, though not one type.
import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import { byColour, Colour } from './shapes.js';

enum Level {
  Low,
  High,
}
declare const byName: { red: 1; blue: 2 };
declare const byLevel: Record<Level, 1>;
declare const byDigit: { 0: 1; 1: 2 };
declare const count: number;

assertType(HRecord.get(byName, Colour.Red)).is<1>();
assertType(HRecord.get(byDigit, Level.High)).is<2>();
assertType(HRecord.set(byName, Colour.Red, 0)).is<{ red: 0; blue: 2 }>();
assertType(HRecord.set(byColour, 'red', 0)).is<{ red: 0; blue: number }>();
assertType(HRecord.set(byDigit, Level.Low, 0)).is<{ 0: 0; 1: 2 }>();
assertType(HRecord.set(byLevel, count, 0)).is<{ [key: number]: 0 | 1; 0: 0 | 1; 1: 0 | 1 }>();
assertType(HRecord.update(byName, Colour.Red, String)).is<{ red: string; blue: 2 }>();
assertType(HRecord.pick(byName, [Colour.Red])).is<{ red: 1 }>();
assertType(HRecord.omit(byName, [Colour.Red])).is<{ blue: 2 }>();
assertType(HRecord.omit(byColour, ['red'])).is<{ blue: number }>();
assertType(HRecord.omit(byDigit, [Level.Low])).is<{ 1: 2 }>();
assertType(HRecord.merge(byColour, { red: null })).is<{ red: null; blue: number }>();
assertType(HRecord.merge(byName, byColour)).is<{ red: number; blue: number }>();
assertType(HRecord.deepMerge(byColour, byName)).is<{ red: 1; blue: 2 }>();
assertType(HRecord.rename(byName, { red: Colour.Blue, blue: 'green' })).is<{ blue: 1; green: 2 }>();
assertType(HRecord.zipWithKeys([1, 2], [Colour.Red, 'red'], () => null)).is<{ red: null }>();

export type Operators = [
  Expect<Equal<HRecord.Omit<typeof byName, Colour.Red>, { blue: 2 }>>,
  Expect<Equal<HRecord.Omit<typeof byColour, Colour.Red>, { blue: number }>>,
  Expect<Equal<HRecord.Omit<typeof byDigit, Level.Low>, { 1: 2 }>>,
];
