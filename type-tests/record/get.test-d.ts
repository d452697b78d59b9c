import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import {
  anything,
  byColour,
  byNumber,
  Colour,
  data,
  exotic,
  figure,
  hostile,
  idOrName,
  mixed,
  scores,
  tag,
  text,
  user,
} from './shapes.js';

assertType(HRecord.get({ a: 1, b: 'x' }, 'b')).is<'x'>();
assertType(HRecord.get({ a: [1, { b: true }] }, 'a')).is<[1, { b: true }]>();
assertType(HRecord.get(user, 'id')).is<number>();
assertType(HRecord.get(user, 'nick')).is<string | undefined>();
assertType(HRecord.get(user, idOrName)).is<number | string>();
assertType(HRecord.get(exotic, 1)).is<'one'>();
assertType(HRecord.get(exotic, '1')).is<'one'>();
assertType(HRecord.get(exotic, 2)).is<'two'>();
assertType(HRecord.get(exotic, tag)).is<boolean>();
assertType(HRecord.get(scores, 'a')).is<number | undefined>();
assertType(HRecord.get(scores, 'toString')).is<number | undefined>();
assertType(HRecord.get(scores, text)).is<number | undefined>();
assertType(HRecord.get(mixed, 'total')).is<number>();
assertType(HRecord.get(mixed, text)).is<number | string | undefined>();
assertType(HRecord.get(data, 'data-x')).is<string | undefined>();
assertType(HRecord.get(byNumber, '3')).is<Date | undefined>();
assertType(HRecord.get(byColour, Colour.Red)).is<number>();
assertType(HRecord.get(byColour, 'red')).is<number>();
assertType(HRecord.get(figure, 'kind')).is<'circle' | 'square'>();
assertType(HRecord.get(hostile, '__proto__')).is<1>();
assertType(HRecord.get(hostile, 'constructor')).is<2 | undefined>();
assertType(HRecord.get(anything, 'a')).is<any>();

declare const someKeys: readonly ('id' | 'name')[];
declare const openKeys: ['name', ...'id'[]];
assertType(HRecord.toHList(user, ['name', 'id', 'nick', 'id'])).is<[string, number, string | undefined, number]>();
assertType(HRecord.toHList(user, [])).is<[]>();
assertType(HRecord.toHList(user, someKeys)).is<(number | string)[]>();
assertType(HRecord.toHList(user, openKeys)).is<[string, ...number[]]>();
assertType(HRecord.toHList(exotic, [tag, '1'])).is<[boolean, 'one']>();
assertType(HRecord.toHList(scores, ['a'])).is<[number | undefined]>();
assertType(HRecord.toHList(figure, ['kind'])).is<['circle'] | ['square']>();

export type Operators = [
  Expect<Equal<HRecord.Get<never, 'a'>, never>>,
  Expect<Equal<HRecord.Get<{ a: unknown }, 'a'>, unknown>>,
  Expect<Equal<HRecord.Get<{ a: 1 }, 'b'>, Misuse<"HRecord.get: no key 'b'">>>,
  Expect<Equal<HRecord.Get<{ a: 1 }, 'toString'>, Misuse<"HRecord.get: no key 'toString'">>>,
  Expect<Equal<HRecord.ToHList<any, ['a']>, any>>,
  Expect<Equal<HRecord.ToHList<never, ['a']>, never>>,
  Expect<Equal<HRecord.ToHList<{ a: 1; b: 2 }, ['a'] | ['b', 'a']>, [1] | [2, 1]>>,
  Expect<Equal<HRecord.ToHList<{ a: 1 }, ['a', 'b']>, Misuse<"HRecord.toHList: no key 'b'">>>,
];
