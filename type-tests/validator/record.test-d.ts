import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type } from 'arktype';
import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import { invalid, valid, type Validated } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import type { CustomIssue, Issue, RecordValidator, Validator } from 'motley-ts/validator';
import * as v from 'valibot';
import * as z from 'zod';

const point = V.record({ x: V.number(), y: V.number() });
assertType(point).is<RecordValidator<unknown, { x: number; y: number }, Issue, unknown>>();
assertType(V.record({})).is<RecordValidator<unknown, {}>>();
assertType(V.record({ at: point }, { unknownKeys: 'refuse' })).is<
  RecordValidator<unknown, { at: { x: number; y: number } }>
>();

// A field that can give undefined is optional, however it came to be so.
const optionals = V.record({
  name: V.string(),
  nick: V.optional(V.string()),
  piped: V.pipe(V.optional(V.string()), V.optional(V.pattern(/a/))),
  zod: z.string().optional(),
  filled: V.map(V.optional(V.string()), (text) => text ?? ''),
  size: V.withDefault(V.number(), 1),
  note: V.nullable(V.string()),
});
assertType(optionals).is<
  RecordValidator<
    unknown,
    { name: string; nick?: string; piped?: string; zod?: string; filled: string; size: number; note: string | null }
  >
>();

// Every object shape.
declare const key: unique symbol;
interface Declared {
  readonly a: Validator<unknown, string>;
  readonly 0: Validator<unknown, number | undefined>;
  readonly [key]: Validator<unknown, () => Date>;
}
declare const declared: Declared;
assertType(V.record(declared)).is<RecordValidator<unknown, { a: string; 0?: number; [key]: () => Date }>>();
declare const indexed: Record<string, Validator<unknown, number>>;
assertType(V.record(indexed)).is<RecordValidator<unknown, { [key: string]: number }>>();
declare const either: { a: Validator<unknown, 1> } | { b: (input: unknown) => Validated<2, 'e'> };
assertType(V.record(either)).is<RecordValidator<unknown, { a: 1 } | { b: 2 }, Issue | CustomIssue<'e'>>>();
const sameOutput = V.record({ when: V.fromGuard((x) => x instanceof Date, 'No'), anything: (x) => valid(x) });
assertType(sameOutput).is<RecordValidator<unknown, { when: Date; anything?: unknown }>>();

declare const untyped: any;
assertType(V.record({ a: untyped })).is<RecordValidator<unknown, { a?: unknown }, unknown>>();

// Standard Schemas, in both directions.
const mixed = V.record({
  zod: z.string().transform((text) => text.length),
  valibot: v.array(v.boolean()),
  arktype: type({ value: 'number', errors: 'string[]' }),
});
assertType(mixed).is<
  RecordValidator<unknown, { zod: number; valibot: boolean[]; arktype: { value: number; errors: string[] } }>
>();
export const schema: StandardSchemaV1<unknown, { x: number; y: number }> = point;
export type Inferred = Expect<Equal<StandardSchemaV1.InferOutput<typeof point>, { x: number; y: number }>>;

// A plain function keeps its error type. One that is an issue already is not wrapped, but its path may grow.
interface Taken extends Issue {
  readonly code: 'taken';
  readonly by: number;
}
const own = V.record({
  a: (x) => (x === 1 ? valid(true) : x === 2 ? invalid(404) : invalid(new RangeError())),
  b: (_input): Validated<string, Taken> => valid(''),
});
export type Own = [
  Expect<Equal<V.OutputOf<typeof own>, { a: boolean; b: string }>>,
  Expect<Equal<V.ErrorOf<typeof own>, CustomIssue<number | RangeError> | Taken | Issue>>,
  Expect<Equal<V.ErrorOf<() => Validated<1, never>>, never>>,
  Expect<Equal<V.ErrorOf<() => Validated<1, unknown>>, Issue | CustomIssue<unknown>>>,
  Expect<Equal<V.ErrorOf<() => Validated<1, any>>, Issue | CustomIssue<unknown>>>,
  Expect<
    Equal<
      V.ErrorOf<() => Validated<1, { code: 'a'; message: string; path: [] }>>,
      { code: 'a'; message: string; path: readonly PropertyKey[] }
    >
  >,
];
const refused = V.record({ a: V.string(), b: (_input) => invalid(404) })({});
if (!refused.ok && 'error' in refused.errors[0]) assertType(refused.errors[0].error).is<number>();

// Fields that need more than `unknown` narrow the input.
declare const parseId: (text: string) => Validated<bigint, Issue>;
assertType(V.record({ id: parseId, age: V.optional(V.min(18)), name: V.string() })).is<
  RecordValidator<
    { readonly id: string; readonly age?: number | undefined; readonly name?: unknown },
    { id: bigint; age?: number; name: string }
  >
>();

// Contexts intersect, and one that is needed must be passed.
const stocked = V.check((n: number, shop: { stock: number }) => n <= shop.stock, 'No');
const priced = (_: unknown, rates: { rate: number }): Validated<number, never> => valid(rates.rate);
const order = V.record({ qty: V.array(V.pipe(V.integer(), stocked)), price: V.optional(priced), name: V.string() });
export type Contexts = [
  Expect<Equal<V.ContextOf<typeof order>, { stock: number } & { rate: number }>>,
  Expect<Equal<Parameters<typeof order>, [input: unknown, context: { stock: number } & { rate: number }]>>,
  Expect<Equal<Parameters<typeof point>, [input: unknown, context?: unknown]>>,
  Expect<Equal<V.ContextOf<(input: unknown, context?: { a: 1 }) => Validated<1, never>>, { a: 1 } | undefined>>,
  Expect<Equal<V.InputOf<typeof parseId | typeof point>, string>>,
];

// Arrays, tuples and recursion.
assertType(V.array(point)).is<Validator<unknown, { x: number; y: number }[]>>();
assertType(V.array(parseId)).is<Validator<readonly string[], bigint[]>>();
assertType(V.tuple([])).is<Validator<unknown, []>>();
assertType(V.tuple([V.string(), z.number(), (x) => valid([x])])).is<Validator<unknown, [string, number, unknown[]]>>();
assertType(V.tuple([parseId, V.string()] as const)).is<Validator<readonly [string, unknown], [bigint, string]>>();
interface Tree {
  name: string;
  children: Tree[];
  parent?: Tree;
}
const tree: Validator<unknown, Tree> = V.record({
  name: V.string(),
  children: V.array(V.lazy(() => tree)),
  parent: V.optional(V.lazy(() => tree)),
});
assertType(V.lazy(() => tree, { maxDepth: 5 })).is<Validator<unknown, Tree>>();

// crossCheck sees only its own fields, and salvage keeps the valid ones.
const account = V.record({ password: V.string(), again: V.optional(V.string()), age: V.number() });
type Account = { password: string; again?: string; age: number };
const confirmed = V.crossCheck(
  account,
  ['password', 'again'],
  (fields) => (assertType(fields).is<{ password: string; again?: string }>(), true),
  'No',
);
assertType(confirmed).is<RecordValidator<unknown, Account>>();
assertType(V.crossCheck(confirmed, ['age'], ({ age }, law: { age: number }) => age >= law.age, 'No')).is<
  RecordValidator<unknown, Account, Issue, { age: number }>
>();
declare const someKeys: ('password' | 'age')[];
V.crossCheck(account, someKeys, (fields) => (assertType(fields).is<{ password?: string; age?: number }>(), true), 'No');
declare const oneKey: 'password' | 'again';
V.crossCheck(
  account,
  ['age', oneKey],
  (fields) => (assertType(fields).is<{ age: number; password?: string; again?: string }>(), true),
  'No',
);
const saved = V.salvage(confirmed)({});
assertType(saved).is<V.Salvaged<Account>>();
if (!saved.ok) assertType(saved.partial).is<{ password?: string; again?: string; age?: number }>();

// Reports.
declare const taken: Taken[];
assertType(V.formatIssues(taken)).is<string>();
assertType(V.issuesByPath(taken)['name']).is<[Taken, ...Taken[]] | undefined>();

// An annotated result does not steer inference, and nested calls are inferred before they are checked.
export const pair: Validator<unknown, [string, number[]]> = V.tuple([V.string(), V.array(V.number())]);
export const narrow: Validator<readonly [number], [number]> = V.tuple([V.pipe(V.min(1))]);
export const aged: Validator<{ age: number }, { age: number }> = V.record({ age: V.pipe(V.min(1)) });
assertType(V.salvage(V.crossCheck(V.record({ a: V.array(V.string()) }), ['a'], ({ a }) => a.length > 0, 'No'))).is<
  (input: unknown, context?: unknown) => V.Salvaged<{ a: string[] }>
>();
