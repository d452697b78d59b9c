import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import { anything, figure, scores, user, type User } from './shapes.js';

declare const ports: readonly { port: number; debug: boolean }[];
declare const perhaps: { port: string; tls: true } | undefined;
declare const upToTwo: [{ a: 1 }, { a: 2; b: 2 }?];
declare const oneOrOther: [{ a: 1 }] | [{ b: 1 }, { c: 1 }];
declare const branded: { a: 1 }[] & { brand: true };

assertType(HRecord.mergeAll([])).is<{}>();
assertType(HRecord.mergeAll([user])).is<{ readonly id: number; name: string; nick?: string }>();
assertType(HRecord.mergeAll([{ a: 1, b: 1 }, { b: [2] }, { c: 3 }])).is<{ a: 1; b: [2]; c: 3 }>();
assertType(HRecord.mergeAll([{ a: 1 }, { b: 2 }] as const)).is<{ readonly a: 1; readonly b: 2 }>();
assertType(HRecord.mergeAll([scores, user])).is<HRecord.Merge<typeof scores, User>>();
assertType(HRecord.mergeAll([figure, { kind: 0 }])).is<{ radius: number; kind: 0 } | { side: number; kind: 0 }>();
assertType(HRecord.mergeAll(oneOrOther)).is<{ a: 1 } | { b: 1; c: 1 }>();
assertType(HRecord.mergeAll([user, anything])).is<any>();
assertType(HRecord.mergeAll(anything)).is<any>();

// A record that may be missing makes its own keys optional, and adds its values to the keys below.
assertType(HRecord.mergeAll(ports)).is<{ port?: number; debug?: boolean }>();
assertType(HRecord.mergeAll(branded)).is<{ a?: 1 }>();
assertType(HRecord.mergeAll([{ port: null }, ...ports])).is<{ port: number | null; debug?: boolean }>();
assertType(HRecord.mergeAll([{ a: 1 }, ...ports, { port: 'x' }])).is<{ a: 1; debug?: boolean; port: 'x' }>();
assertType(HRecord.mergeAll([{ port: 80 }, perhaps])).is<{ port: 80 | string; tls?: true }>();
assertType(HRecord.mergeAll([{ port: 80 }, undefined])).is<{ port: 80 }>();
assertType(HRecord.mergeAll(upToTwo)).is<{ a: 1 | 2; b?: 2 }>();
assertType(HRecord.mergeAll(Array.of(figure))).is<{ kind?: 'circle' | 'square'; radius?: number; side?: number }>();
assertType(HRecord.mergeAll(Array.of(scores))).is<{ [key: string]: number }>();

type Ten<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T];
export type Operators = [
  Expect<Equal<HRecord.MergeAll<never>, never>>,
  Expect<Equal<HRecord.MergeAll<[{ first: 0 }, ...Ten<Ten<[{ a: 1 }]>>]>, { first: 0; a: 1 }>>,
];

export function inGeneric<R extends User, Extra extends { on: boolean }>(r: R, extra: Extra, many: R[]): void {
  const merged = HRecord.mergeAll([{ age: 1 }, r, extra]);
  assertType(merged.name).is<string>();
  assertType(merged.on).is<boolean>();
  assertType(merged.age).is<1>();
  HRecord.mergeAll([r, extra]) satisfies R & Extra;
  HRecord.mergeAll(many) satisfies Partial<R>;
  // @ts-expect-error the array may be empty
  HRecord.mergeAll(many) satisfies R;
  // @ts-expect-error the id is a string now
  HRecord.mergeAll([r, { id: 'a' }]) satisfies R;
}

export function perhapsInGeneric<R extends User>(r: R, maybe: R | undefined, patch?: { id: string; on: true }): void {
  HRecord.mergeAll([r, patch]).name satisfies string;
  HRecord.mergeAll([r, ...ports]).name satisfies string;
  // @ts-expect-error the patch may be missing
  assertType(HRecord.mergeAll([r, patch]).on);
  // @ts-expect-error the id may be a string now
  HRecord.mergeAll([r, patch]) satisfies R;
  // @ts-expect-error the record may be missing
  HRecord.mergeAll([maybe, { a: 1 }]) satisfies R;
}

const layered = <Layers extends object[]>(...layers: Layers): HRecord.MergeAll<Layers> => HRecord.mergeAll(layers);
assertType(layered({ a: 1 }, { a: 'x', b: 2 })).is<{ a: string; b: number }>();
