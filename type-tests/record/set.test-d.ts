import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import { anything, exotic, figure, idOrName, mixed, scores, tag, text, user } from './shapes.js';

declare const unknownValue: unknown;

assertType(HRecord.set({}, 'a', 1)).is<{ a: 1 }>();
assertType(HRecord.set({}, 'a', [1, { b: 'x' }])).is<{ a: [1, { b: 'x' }] }>();
assertType(HRecord.set({}, 'a', unknownValue)).is<{ a: unknown }>();
assertType(HRecord.set({}, 'a', undefined)).is<{ a: undefined }>();
assertType(HRecord.set({}, '__proto__', 1)).is<{ __proto__: 1 }>();
assertType(HRecord.set(user, 'id', 'x')).is<{ readonly id: 'x'; name: string; nick?: string }>();
assertType(HRecord.set(user, 'nick', 0)).is<{ readonly id: number; name: string; nick: 0 }>();
assertType(HRecord.set(user, 'age', 0)).is<{ readonly id: number; name: string; nick?: string; age: 0 }>();
assertType(HRecord.set(user, idOrName, 0)).is<
  { readonly id: 0; name: string; nick?: string } | { readonly id: number; name: 0; nick?: string }
>();
assertType(HRecord.set({ a: 1 }, text, 'x')).is<{ [key: string]: 1 | 'x'; a: 1 | 'x' }>();
assertType(HRecord.set(exotic, '1', 0)).is<{ 1: 0; 2: 'two'; [tag]: boolean }>();
assertType(HRecord.set(exotic, tag, 0)).is<{ 1: 'one'; 2: 'two'; [tag]: 0 }>();
assertType(HRecord.set(scores, 'a', 'x')).is<{ [key: string]: number | 'x'; a: 'x' }>();
assertType(HRecord.set(scores, text, 1)).is<{ [key: string]: number }>();
assertType(HRecord.set(mixed, 'total', null)).is<{ [key: string]: number | string | null; total: null }>();
assertType(HRecord.set(figure, 'side', 0)).is<
  { kind: 'circle'; radius: number; side: 0 } | { kind: 'square'; side: 0 }
>();
assertType(HRecord.set(user, anything, 1)).is<any>();
assertType(HRecord.set(anything, 'a', 1)).is<any>();

export type Operators = [
  Expect<Equal<HRecord.Set<{ readonly a?: 1 }, 'a', 2>, { readonly a: 2 }>>,
  Expect<Equal<HRecord.Set<never, 'a', 1>, never>>,
];
