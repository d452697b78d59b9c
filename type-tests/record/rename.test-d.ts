import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import { anything, exotic, figure, idOrName, mixed, type Open, scores, tag, text, type User, user } from './shapes.js';

declare const perhaps: { a?: 'x' };
declare const table: Record<string, string>;

assertType(HRecord.rename({ a: 1, b: 2 }, { a: 'x' })).is<{ x: 1; b: 2 }>();
assertType(HRecord.rename({ a: 1, b: 2 }, { a: 'b', b: 'a' })).is<{ a: 2; b: 1 }>();
assertType(HRecord.rename({ a: 1 }, { a: 'a' })).is<{ a: 1 }>();
assertType(HRecord.rename({ a: 1 }, { a: '__proto__' })).is<{ __proto__: 1 }>();
assertType(HRecord.rename(user, {})).is<User>();
assertType(HRecord.rename(user, { id: 'key', nick: 'alias' })).is<{
  readonly key: number;
  name: string;
  alias?: string;
}>();
assertType(HRecord.rename(exotic, { 1: tag, [tag]: 3 })).is<{ [tag]: 'one'; 2: 'two'; 3: boolean }>();
assertType(HRecord.rename({ a: 1 }, { a: idOrName })).is<{ id?: 1; name?: 1 }>();
assertType(HRecord.rename({ a: 1 }, perhaps)).is<{ a?: 1; x?: 1 }>();
assertType(HRecord.rename({ a: 1, b: 2 }, { a: text })).is<{ [key: string]: 1 | 2; b: 1 | 2 }>();
assertType(HRecord.rename({ a: 1, b: 2 }, table)).is<{ [key: string]: 1 | 2 }>();
assertType(HRecord.rename(scores, { a: 'x' })).is<Open<number, { x?: number }>>();
assertType(HRecord.rename(mixed, { total: tag })).is<{ [key: string]: number | string; [tag]: number }>();
assertType(HRecord.rename(figure, { kind: 'type', side: 'width' })).is<
  { type: 'circle'; radius: number } | { type: 'square'; width: number }
>();
assertType(HRecord.rename(scores, { a: tag })).is<{ [key: string]: number; [tag]?: number }>();
assertType(HRecord.rename(anything, { a: 'b' })).is<any>();

const resolved = HRecord.rename({ a: 1, b: 2, c: 'x' }, { a: 'b' }, (values, key) => {
  assertType(values).is<[1 | 2, 1 | 2, ...(1 | 2)[]]>();
  assertType(key).is<'b'>();
  return values[0] + values[1];
});
assertType(resolved).is<{ b: number; c: 'x' }>();

export type Operators = [
  Expect<Equal<HRecord.Rename<{ a?: 1 | undefined; b: 2 }, { a: 'b' }, null>, { b: 1 | 2 | null | undefined }>>,
  Expect<Equal<HRecord.Rename<{ a: 1 }, { a: 'x' } | { a: 'y' }>, { x: 1 } | { y: 1 }>>,
  Expect<Equal<HRecord.Rename<never, { a: 'x' }>, never>>,
  Expect<Equal<HRecord.Rename<User, { age: 'x' }>, Misuse<"HRecord.rename: no key 'age'">>>,
  Expect<
    Equal<HRecord.Rename<User, { nick: 'name' }>, Misuse<"HRecord.rename: two values for key 'name', and no resolver">>
  >,
];
