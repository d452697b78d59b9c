import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as V from 'motley-ts/validated';
import type { Validated } from 'motley-ts/validated';
import { type Count, flag, type Word } from './fixtures.js';

assertType(V.valid(1)).is<Validated<number, never>>();
assertType(V.valid(undefined)).is<Validated<undefined, never>>();
assertType(V.invalid('a', 'b')).is<Validated<never, string>>();
assertType(V.invalid(['a'])).is<Validated<never, string[]>>();

// An expected type keeps literals and tuples.
export const expected: Validated<['a', 1], { code: 'x' }> = flag ? V.valid(['a', 1]) : V.invalid({ code: 'x' });

declare const maybe: string | null | undefined;
declare const input: unknown;
assertType(V.fromNullable(maybe, 404)).is<Validated<string, number>>();
assertType(V.fromPredicate(Number(input), (n) => n > 0, 'no')).is<Validated<number, string>>();
assertType(V.fromPredicate(input, (x) => typeof x === 'string', 0)).is<Validated<string, number>>();

assertType(V.attempt(() => 1)).is<Validated<number, unknown>>();
assertType(V.attempt(() => 1, String)).is<Validated<number, string>>();
assertType(V.attempt(() => JSON.parse('1'))).is<Validated<any, unknown>>();
assertType(V.attempt((): unknown => 1)).is<Validated<unknown, unknown>>();
// @ts-expect-error without toError, anything may have been thrown
export const claimed: Validated<number, string> = V.attempt(() => 1);
// @ts-expect-error nor can a type argument claim otherwise
V.attempt<number, string>(() => 1);

export type Parts = [
  Expect<Equal<V.ValueOf<Count | Word>, number | string>>,
  Expect<Equal<V.ErrorOf<Count | Word>, 'count' | 'word'>>,
  Expect<Equal<V.ErrorOf<{ ok: true; value: 1 }>, never>>,
  Expect<Equal<V.ValueOf<Validated<undefined, 1>>, undefined>>,
  Expect<Equal<V.ErrorOf<Validated<1, string[]>>, string[]>>,
];

declare const perhapsLater: () => string | Promise<number>;
assertType(V.attemptAsync(async () => 1)).is<Promise<V.Validated<number, unknown>>>();
assertType(V.attemptAsync(perhapsLater, String)).is<Promise<V.Validated<string | number, string>>>();
export const stated: Promise<V.Validated<'a', 'failed'>> = V.attemptAsync(
  async () => 'a' as const,
  () => 'failed',
);
export const wrapped = <T>(run: () => Promise<T>): Promise<V.Validated<T, string>> => V.attemptAsync(run, String);
