import { assertType } from 'motley-ts/assert';
import * as V from 'motley-ts/validated';
import type { Validated } from 'motley-ts/validated';
import { count, flag, word } from './fixtures.js';

assertType(
  V.gen(function* (step) {
    const n = yield* step(count);
    if (n < 0) return yield* step(V.invalid(new Error()));
    return (yield* step(word)).repeat(n);
  }),
).is<Validated<string, 'count' | 'word' | Error>>();

assertType(
  V.gen(function* (step) {
    return yield* step(V.valid(1));
  }),
).is<Validated<number, never>>();

assertType(
  V.genAsync(async function* (step) {
    const n = yield* step(Promise.resolve(count));
    return [n, yield* step(flag ? word : count)] as const;
  }),
).is<Promise<Validated<readonly [number, string | number], 'count' | 'word'>>>();

assertType(
  V.genAsync(async function* (step) {
    return Promise.resolve(yield* step(count));
  }),
).is<Promise<Validated<number, 'count'>>>();

export const wrapped = <Yielded extends readonly [unknown, ...unknown[]], A>(
  body: (step: V.Step) => Generator<Yielded, A, unknown>,
): V.Validated<A, Yielded[number]> => V.gen<Yielded, A>(body);
