import { assertType } from 'motley-ts/assert';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import { invalid, valid, type Validated } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import type { Check, CustomIssue, Issue, Validator } from 'motley-ts/validator';
import type { Tagged } from 'type-fest';
import * as z from 'zod';

// The built-in validators.
assertType(V.string()).is<Validator<unknown, string, Issue, unknown>>();
assertType(V.number('No')).is<Validator<unknown, number>>();
assertType(V.integer()).is<Validator<unknown, number>>();
assertType(V.boolean()).is<Validator<unknown, boolean>>();
assertType(V.literal('a', 1, null, true, 2n)).is<Validator<unknown, 'a' | 1 | null | true | 2n>>();
assertType(V.string()(1)).is<Validated<string, Issue>>();
assertType(V.min(1)).is<Check<number>>();
assertType(V.max(1n)).is<Check<bigint>>();
assertType(V.min(new Date(0))).is<Check<Date>>();
assertType(V.minLength(1)).is<Check<{ readonly length: number }>>();
assertType(V.maxLength(1)).is<Check<{ readonly length: number }>>();
assertType(V.pattern(/a/)).is<Check<string>>();
assertType(V.check((n: number) => n > 0, 'No')).is<Check<number>>();
assertType(V.fromGuard((x) => x instanceof Date, 'No')).is<Validator<unknown, Date>>();
assertType(V.fromGuard((x: string): x is 'a' => x === 'a', 'No')).is<Validator<string, 'a'>>();

// A check keeps the type that the stage before it gave, even one made beforehand.
const short = V.maxLength(3);
assertType(V.pipe(V.literal('a', 'b'), short, V.pattern(/a/))).is<Validator<unknown, 'a' | 'b'>>();
assertType(V.pipe(V.array(V.number()), short)).is<Validator<unknown, number[]>>();
assertType(V.pipe(V.pattern(/a/), short)).is<Check<string>>();
assertType(V.pipe(V.literal('a'), V.pipe(V.pattern(/a/), short))).is<Validator<unknown, 'a'>>();

// So does a wrapper that holds nothing but checks.
assertType(V.pipe(V.optional(V.string()), V.optional(V.minLength(1)))).is<Validator<unknown, string | undefined>>();
assertType(V.pipe(V.nullable(V.literal('a')), V.nullable(V.pattern(/a/)))).is<Validator<unknown, 'a' | null>>();
assertType(V.pipe(V.string(), V.firstOf(short, V.minLength(9)))).is<Validator<unknown, string>>();
assertType(V.pipeAsync(V.optional(V.string()), V.optionalAsync(short))).is<
  V.AsyncValidator<unknown, string | undefined>
>();
assertType(V.pipe(V.string(), V.firstOf(short, V.number()))).is<
  Validator<unknown, number | { readonly length: number }>
>();

// Unannotated stages get the type of the one before.
const inferred = V.pipe(
  V.string(),
  V.check((text) => (assertType(text).is<string>(), true), 'No'),
  (text) => valid(text.length),
  V.min(1),
  V.check((n) => (assertType(n).is<number>(), true), 'No'),
  (n) => (n > 1 ? valid([n]) : invalid(404 as const)),
  V.minLength(1),
  V.fromGuard((list): list is [number] => list.length === 1, 'No'),
);
assertType(inferred).is<Validator<unknown, [number], Issue | CustomIssue<404>>>();

// Brands.
assertType(V.pipe(V.string(), V.brand('Id'), short)).is<Validator<unknown, Tagged<string, 'Id'>>>();
assertType(V.pipe(V.integer(), V.min(0), V.brand('A'), V.brand('B'))).is<
  Validator<unknown, Tagged<Tagged<number, 'A'>, 'B'>>
>();

// One stage turns a function or a schema into a validator.
declare const parseId: (text: string) => Validated<bigint, 'bad id'>;
assertType(V.pipe(parseId)).is<Validator<string, bigint, CustomIssue<'bad id'>>>();
assertType(V.pipe(z.email(), short)).is<Validator<unknown, string>>();
assertType(V.pipe(V.string(), z.coerce.number(), V.min(1))).is<Validator<unknown, number>>();

// all and firstOf.
assertType(V.all(V.pattern(/a/), short)).is<Check<string>>();
assertType(V.all(short, V.pattern(/a/))).is<Check<string>>();
assertType(V.all(parseId, short)).is<Validator<string, bigint, Issue | CustomIssue<'bad id'>>>();
assertType(V.pipe(V.all(V.pattern(/a/), short), parseId)).is<
  Validator<string, bigint, Issue | CustomIssue<'bad id'>>
>();
assertType(V.pipe(V.literal('a'), V.all(V.pattern(/a/), short))).is<Validator<unknown, 'a'>>();
const both = V.pipe(
  V.string(),
  V.all(
    short,
    V.check((text) => (assertType(text).is<string>(), true), 'No'),
  ),
);
assertType(both).is<Validator<unknown, string>>();
assertType(V.firstOf(V.number(), z.boolean())).is<Validator<unknown, number | boolean>>();
assertType(V.firstOf(V.number(), parseId)).is<Validator<string, number | bigint, Issue | CustomIssue<'bad id'>>>();

// Wrappers.
assertType(V.map(V.string(), (text) => text.length)).is<Validator<unknown, number>>();
assertType(V.map(V.string(), (value) => ({ value }))).is<Validator<unknown, { value: string }>>();
assertType(V.optional(V.string())).is<Validator<unknown, string | undefined>>();
assertType(V.optional(parseId)).is<Validator<string | undefined, bigint | undefined, CustomIssue<'bad id'>>>();
assertType(V.nullable(V.min(1))).extends<Check<number | null>>();
assertType(V.nullable(V.min(1))(1)).is<Validated<number | null, Issue>>();
assertType(V.withDefault(V.literal('a', 'b'), 'a')).is<Validator<unknown, 'a' | 'b'>>();
assertType(V.withDefault(V.array(V.string()), () => [])).is<Validator<unknown, string[]>>();
assertType(V.withDefault(V.nullable(V.string()), null)).is<Validator<unknown, string | null>>();

// A validator fits wherever a wider one, or a plain function, is wanted.
export const wider: Validator<string, string | number, unknown, { user: string }> = V.string();
export const asCheck: Validator<string, string> = V.pattern(/a/);
export const asFunction: (input: unknown) => Validated<string, Issue> = V.string();
assertType(['a', 1].map(V.string())).is<Validated<string, Issue>[]>();

// map takes a Poly, fromGuard takes the guards of Is, and compile keeps the type whatever it is.
const sizeOf = Poly.on(Is.string, (text) => text.length).on(Is.number, (n) => n > 0);
assertType(V.map(V.string(), sizeOf)).is<Validator<unknown, number>>();
assertType(V.map(V.firstOf(V.string(), V.number()), sizeOf)).is<Validator<unknown, number | boolean>>();
assertType(V.fromGuard(Is.bigint, 'No')).is<Validator<unknown, bigint>>();
assertType(V.compile(short)).is<typeof short>();
assertType(V.compile(V.record({ a: V.optional(parseId) }))).is<
  V.RecordValidator<{ readonly a?: string | undefined }, { a?: bigint }, Issue | CustomIssue<'bad id'>>
>();
