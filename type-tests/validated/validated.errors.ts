import * as V from 'motley-ts/validated';
import { type Count, count, word } from './fixtures.js';

declare function of<T>(): T;

// @ts-expect-error Validated.sequence: the element at position 1 is not a Validated
V.sequence([count, 1]);
// @ts-expect-error Validated.sequence: the element at position 0 is not a Validated
V.sequence([Promise.resolve(count)]);
// @ts-expect-error Validated.sequence: the element at position 0 is not a Validated
V.sequence(of<[Count | undefined]>());
// @ts-expect-error Validated.sequence: an element is not a Validated
V.sequence(of<number[]>());
// @ts-expect-error Validated.sequence: the element at key 'b' is not a Validated
V.sequence({ a: count, b: 'x' });
// @ts-expect-error Validated.sequence: the element at key 'b' is not a Validated
V.sequence(of<{ a: Count } | { b: number }>());
// @ts-expect-error Validated.sequence: an element is not a Validated
V.sequence(of<Record<string, number>>());
// @ts-expect-error Validated.sequence: the argument is not an array or record
V.sequence(new Set([count]));
// @ts-expect-error Validated.sequence: the argument is not an array or record
V.sequence(count);
// @ts-expect-error Validated.sequence: the argument is not an array or record
V.sequence(Promise.resolve([count]));

// @ts-expect-error Validated.mapN: the element at position 1 is not a Validated
V.mapN([count, 1], (n, m) => [n, m]);
// @ts-expect-error Type 'number' is not assignable to type 'string'
V.mapN([count, word], (s: string, n: number) => s.repeat(n));

// @ts-expect-error Validated.sequenceByKey: the argument is an array, not a record
V.sequenceByKey([count]);
// @ts-expect-error Validated.sequenceByKey: the element at key 'b' is not a Validated
V.sequenceByKey({ a: count, b: 1 });

// @ts-expect-error Validated.sequenceAsync: the element at position 1 is not a Validated
void V.sequenceAsync([count, Promise.resolve(1)]);
// @ts-expect-error Validated.sequenceAsync: the element at key 'a' is not a Validated
void V.sequenceAsync({ a: (_needed: number) => count });

// @ts-expect-error Validated.attempt: a rejection would not be caught; use Validated.attemptAsync
V.attempt(async () => 1);
// @ts-expect-error Validated.attemptAsync: pass a function, as in () => promise
void V.attemptAsync(Promise.resolve(1));
// @ts-expect-error 'concurency' does not exist in type 'AsyncOptions'
void V.sequenceAsync([count], { concurency: 1 });
// @ts-expect-error Expected at least 1 arguments
V.invalid();
// @ts-expect-error Type 'string' is not assignable to type 'number'
V.combine([count, word], { empty: 0, combine: (a: number, b: number) => a + b });
// @ts-expect-error Validated.andThen: the result is not a Validated; for a plain value use Validated.map
V.andThen(count, (n) => n + 1);
// @ts-expect-error and for a promise Validated.genAsync
V.andThen(count, async (n) => V.valid(n));
// @ts-expect-error Validated.orElse: the result is not a Validated; wrap a plain value in Validated.valid
V.orElse(count, () => 0);
// @ts-expect-error Validated.findValid: the result is not a Validated; wrap a plain value in Validated.valid
V.findValid(count, () => 0);
// @ts-expect-error Property 'invalid' is missing
V.match(count, { valid: String });

// oxfmt-ignore
// @ts-expect-error Validated.gen: the body used a bare yield; write yield* step(…)
V.gen(function* (step) { yield step(count); });
// oxfmt-ignore
// @ts-expect-error Validated.gen: the body used a bare yield; write yield* step(…)
V.gen(function* (step) { yield* step(word); yield count; });
// oxfmt-ignore
// @ts-expect-error Validated.genAsync: the body used a bare yield; write yield* step(…)
void V.genAsync(async function* (step) { yield step(count); });
// oxfmt-ignore
// @ts-expect-error is not assignable to type
V.gen(function* () { yield 1; });
