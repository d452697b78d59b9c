import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import type { Loose } from '../flags.js';
import { anything, idOrName, scores, tag, text, user } from './shapes.js';

declare const open: [['a', 1], ...['b', 2][]];
declare const optional: readonly [readonly ['a', 1], (readonly ['b', 2])?];
declare const either: ['a', 1] | ['b', 2];

assertType(HRecord.fromEntries([])).is<{}>();
assertType(
  HRecord.fromEntries([
    ['a', 1],
    [2, 'x'],
    [tag, [true]],
  ]),
).is<{ a: 1; 2: 'x'; [tag]: [true] }>();
assertType(HRecord.fromEntries([['a', 1]] as const)).is<{ a: 1 }>();
assertType(HRecord.fromEntries([['__proto__', 1]])).is<{ __proto__: 1 }>();
assertType(HRecord.fromEntries([[idOrName, 1]])).is<{ id?: 1; name?: 1 }>();
assertType(HRecord.fromEntries([either])).is<{ a?: 1; b?: 2 }>();
assertType(
  HRecord.fromEntries([
    ['a', 1],
    [text, 2],
  ]),
).is<{ [key: string]: 1 | 2; a: 1 | 2 }>();
assertType(HRecord.fromEntries(open)).is<{ a: 1; b?: 2 }>();
assertType(HRecord.fromEntries(HRecord.entries(user))).is<{ id?: number; name?: string; nick?: string }>();
assertType(HRecord.fromEntries(HRecord.entries(scores))).is<{ [key: string]: number }>();
assertType(HRecord.fromEntries(new Map<'a' | 'b', Date>())).is<{ a?: Date; b?: Date }>();
assertType(HRecord.fromEntries(anything)).is<any>();

const resolved = HRecord.fromEntries(
  [
    ['a', 1],
    ['b', 'x'],
    ['a', 2],
  ],
  (values, key) => {
    assertType(values).is<[1 | 2, 1 | 2, ...(1 | 2)[]]>();
    assertType(key).is<'a'>();
    return values.length;
  },
);
assertType(resolved).is<{ a: number; b: 'x' }>();
assertType(HRecord.fromEntries(open, () => null)).is<{ a: 1; b?: 2 | null }>();

declare const numbers: number[];
declare const names: ('a' | 'b')[];
declare const row: readonly [Date, string?];
assertType(HRecord.zipWithKeys([], [])).is<{}>();
assertType(HRecord.zipWithKeys([1, 'x'], ['a', tag])).is<{ a: 1; [tag]: 'x' }>();
assertType(HRecord.zipWithKeys(numbers, ['a', 'b'])).is<{ a: number; b: number }>();
assertType(HRecord.zipWithKeys(row, ['a', 'b'])).is<{ a: Date; b: Loose<string> }>();
assertType(HRecord.zipWithKeys([1, 2], names)).is<{ a?: 1 | 2; b?: 1 | 2 }>();
assertType(HRecord.zipWithKeys(numbers, names)).is<{ a?: number; b?: number }>();
assertType(HRecord.zipWithKeys(numbers, [text])).is<{ [key: string]: number }>();
assertType(HRecord.zipWithKeys([1, 2, 3], ['a', 'a', 'b'], (values) => values.join())).is<{ a: string; b: 3 }>();

export type Operators = [
  Expect<Equal<HRecord.FromEntries<typeof optional>, { a: 1; b?: 2 }>>,
  Expect<Equal<HRecord.FromEntries<[['a', 1]] | [['b', 2]]>, { a: 1 } | { b: 2 }>>,
  Expect<Equal<HRecord.FromEntries<[['a', 1] | ['a', 2]]>, { a: 1 | 2 }>>,
  Expect<Equal<HRecord.FromEntries<[...['a', 1][], ['b', 2]]>, { a?: 1; b: 2 }>>,
  Expect<Equal<HRecord.FromEntries<never>, never>>,
  Expect<
    Equal<
      HRecord.FromEntries<[[1, 1], ['1', 2]]>,
      Misuse<"HRecord.fromEntries: two values for key '1', and no resolver">
    >
  >,
  Expect<Equal<HRecord.ZipWithKeys<[1, ...2[]], ['a', ...'b'[]]>, { a: 1; b?: 1 | 2 }>>,
  Expect<Equal<HRecord.ZipWithKeys<[1, ...2[]], 'a'[]>, { a?: 1 | 2 }>>,
  Expect<Equal<HRecord.ZipWithKeys<[1] | [2], ['a']>, { a: 1 } | { a: 2 }>>,
  Expect<Equal<HRecord.ZipWithKeys<[1], ['a', 'b']>, Misuse<'HRecord.zipWithKeys: lengths differ (1 and 2)'>>>,
  Expect<Equal<HRecord.ZipWithKeys<any, ['a']>, any>>,
  Expect<Equal<HRecord.ZipWithKeys<never, ['a']>, never>>,
];
