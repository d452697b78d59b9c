import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import type { Loose } from '../flags.js';
import { anything, data, exotic, figure, hostile, mixed, scores, type tag, type User, user } from './shapes.js';

declare const patch: { name?: 0; age?: 1 };

assertType(HRecord.merge({ o: { a: 1 } }, { o: { b: 2 } })).is<{ o: { b: 2 } }>();
assertType(HRecord.merge({}, {})).is<{}>();
assertType(HRecord.merge(user, {})).is<User>();
assertType(HRecord.merge({}, user)).is<User>();
assertType(HRecord.merge(user, { nick: null })).is<{ readonly id: number; name: string; nick: null }>();
assertType(HRecord.merge(user, patch)).is<{ readonly id: number; name: Loose<string | 0>; nick?: string; age?: 1 }>();
assertType(HRecord.merge(patch, user)).is<{ readonly id: number; name: string; nick?: string; age?: 1 }>();
assertType(HRecord.merge(exotic, { '1': 0, 2: 0 })).is<{ 1: 0; 2: 0; [tag]: boolean }>();
assertType(HRecord.merge({ a: 'x' }, scores)).is<{ [key: string]: number | 'x'; a: number | 'x' }>();
assertType(HRecord.merge(scores, { a: 'x' })).is<{ [key: string]: number | 'x'; a: 'x' }>();
assertType(HRecord.merge(scores, mixed)).is<{ [key: string]: number | string; total: number }>();
assertType(HRecord.merge({ 'data-a': 1, b: 2 }, data)).is<{
  [key: `data-${string}`]: string | 1;
  'data-a': string | 1;
  b: 2;
  id: number;
}>();
assertType(HRecord.merge(figure, { kind: 0 })).is<{ kind: 0; radius: number } | { kind: 0; side: number }>();
assertType(HRecord.merge({ constructor: 0, valueOf: 0 } as const, hostile)).is<{
  __proto__: 1;
  constructor: Loose<0 | 2>;
  toString: 3;
  readonly valueOf: 0;
}>();
assertType(HRecord.merge({ f: Math.abs }, { d: new Date() })).is<{ f: (x: number) => number; d: Date }>();
assertType(HRecord.merge(user, anything)).is<any>();

export type Operators = [
  Expect<Equal<HRecord.Merge<{ a?: 1 }, { a?: 2 }>, { a?: 1 | 2 }>>,
  Expect<Equal<HRecord.Merge<{ a: 1 }, { a?: 2 | undefined }>, { a: 1 | 2 | undefined }>>,
  Expect<Equal<HRecord.Merge<{ a: 1 }, { readonly a: 2 }>, { readonly a: 2 }>>,
  Expect<Equal<HRecord.Merge<{ a: 1 }, { a: 2 } | { b: 3 }>, { a: 2 } | { a: 1; b: 3 }>>,
  Expect<Equal<HRecord.Merge<{ a: any; b: 1 }, { b?: unknown }>, { a: any; b: unknown }>>,
  Expect<Equal<HRecord.Merge<any, User>, any>>,
  Expect<Equal<HRecord.Merge<never, User>, never>>,
  Expect<Equal<HRecord.Merge<User, never>, never>>,
];
