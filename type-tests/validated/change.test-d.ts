import { assertType } from 'motley-ts/assert';
import * as V from 'motley-ts/validated';
import type { Validated } from 'motley-ts/validated';
import { count, flag, word } from './fixtures.js';

const either = flag ? count : word;
const branches = (n: number) => (n > 1 ? count : n > 0 ? word : V.invalid(new Error()));

assertType(V.map(count, String)).is<Validated<string, 'count'>>();
assertType(V.map(count, <T>(x: T) => [x])).is<Validated<number[], 'count'>>();
assertType(V.map(either, (x) => [x])).is<Validated<(string | number)[], 'count' | 'word'>>();
assertType(V.map({ ok: true, value: 1 }, String)).is<Validated<string, never>>();
assertType(V.mapErrors(either, (code) => ({ code }))).is<Validated<string | number, { code: 'count' | 'word' }>>();

assertType(V.ensure(count, (n) => n > 0, 0)).is<Validated<number, 'count' | number>>();
assertType(V.ensure(either, (x) => typeof x === 'string', 0)).is<Validated<string, 'count' | 'word' | number>>();

assertType(V.andThen(count, () => word)).is<Validated<string, 'count' | 'word'>>();
assertType(V.andThen(count, V.valid)).is<Validated<number, 'count'>>();
assertType(V.andThen(count, branches)).is<Validated<string | number, 'count' | 'word' | Error>>();
assertType(V.andThen(count, (n) => (n ? word : V.invalid(n)))).is<Validated<string, 'count' | 'word' | number>>();
assertType(V.andThen(count, () => JSON.parse(''))).is<Validated<unknown, unknown>>();

assertType(V.orElse(count, () => word)).is<Validated<number | string, 'word'>>();
assertType(V.orElse(count, (errors) => V.valid(errors[0]))).is<Validated<number | 'count', never>>();
assertType(V.orElse(count, () => branches(1))).is<Validated<number | string, 'count' | 'word' | Error>>();
assertType(V.findValid(count, () => word)).is<Validated<number | string, 'count' | 'word'>>();
assertType(V.findValid(V.invalid(1), () => either)).is<Validated<number | string, number | 'count' | 'word'>>();

// An expected type reaches the literals in a callback.
type Reason = { kind: 'small' } | { kind: 'large'; by: number };
export const sized: Validated<'fits', Reason | 'count'> = V.andThen(count, (n) =>
  n < 0 ? V.invalid({ kind: 'small' }) : n > 9 ? V.invalid({ kind: 'large', by: n - 9 }) : V.valid('fits'),
);
export const paired: Validated<[number, 'x'], 'count'> = V.map(count, (n) => [n, 'x']);
export const ensured: Validated<number, 'count' | 'odd'> = V.ensure(count, (n) => n % 2 === 0, 'odd');

// Generic wrappers can state their result.
export const chain = <A, B, E>(v: Validated<A, E>, f: (a: A) => Validated<B, E>): Validated<B[], E> =>
  V.map(V.andThen(v, f), (b) => [b]);
