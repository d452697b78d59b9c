import type { StandardSchemaV1 } from '@standard-schema/spec';
import { assertType } from 'motley-ts/assert';
import { invalid, valid, type Validated } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import type { AsyncCheck, AsyncRecordValidator, AsyncValidator, CustomIssue, Issue } from 'motley-ts/validator';
import type { Tagged } from 'type-fest';
import * as z from 'zod';

interface Store {
  has(name: string): Promise<boolean>;
}
type Gone = CustomIssue<'gone'>;
declare const load: (id: number) => Promise<Validated<Date, 'gone'>>;

const free = V.checkAsync(async (name: string, store: Store) => !(await store.has(name)), 'Taken');
assertType(free).is<AsyncCheck<string, Issue, Store>>();

assertType(V.pipeAsync(V.integer(), load)).is<AsyncValidator<unknown, Date, Issue | Gone>>();
assertType(V.pipeAsync(V.pattern(/a/), free)).is<AsyncCheck<string, Issue, Store>>();
const inferred = V.pipeAsync(
  V.literal('a', 'b'),
  V.checkAsync(async (text) => (assertType(text).is<'a' | 'b'>(), true), 'No'),
  async (text) => (text === 'a' ? valid(text.length) : invalid('gone' as const)),
  V.brand('Size'),
);
assertType(inferred).is<AsyncValidator<unknown, Tagged<number, 'Size'>, Issue | Gone>>();
assertType(inferred(1)).is<Promise<Validated<Tagged<number, 'Size'>, Issue | Gone>>>();

assertType(V.allAsync(V.maxLength(3), free)).is<AsyncCheck<string, Issue, Store>>();
assertType(V.allAsync(load, V.min(1))).is<AsyncValidator<number, Date, Issue | Gone>>();
assertType(V.firstOfAsync(V.string(), load)).is<AsyncValidator<number, string | Date, Issue | Gone>>();
assertType(V.mapAsync(load, async (date) => date.getTime())).is<AsyncValidator<number, number, Gone>>();
assertType(V.optionalAsync(load)).is<AsyncValidator<number | undefined, Date | undefined, Gone>>();
assertType(V.nullableAsync(load)).is<AsyncValidator<number | null, Date | null, Gone>>();
assertType(V.withDefaultAsync(load, async () => new Date())).is<AsyncValidator<number | undefined, Date, Gone>>();
assertType(V.withDefaultAsync(V.literal('a', 'b'), 'a')).is<AsyncValidator<unknown, 'a' | 'b'>>();
assertType(V.arrayAsync(load, { concurrency: 2 })).is<AsyncValidator<readonly number[], Date[], Issue | Gone>>();
assertType(V.tupleAsync([z.string(), load])).is<
  AsyncValidator<readonly [unknown, number], [string, Date], Issue | Gone>
>();

type User = { name: string; since?: Date };
const user = V.recordAsync({
  name: V.pipeAsync(V.string(), free),
  since: V.optionalAsync(V.pipeAsync(V.integer(), load)),
});
assertType(user).is<AsyncRecordValidator<unknown, User, Issue | Gone, Store>>();
assertType(V.crossCheckAsync(user, ['since'], async ({ since }) => since === undefined, 'No')).is<typeof user>();
assertType(V.crossCheckAsync(V.record({ a: V.string() }), ['a'], ({ a }, store: Store) => store.has(a), 'No')).is<
  AsyncRecordValidator<unknown, { a: string }, Issue, Store>
>();
assertType(V.salvageAsync(user)).is<(input: unknown, context: Store) => Promise<V.Salvaged<User, Issue | Gone>>>();
export const schema: StandardSchemaV1<unknown, User> = user;

type Nest = Nest[];
const nest: AsyncValidator<unknown, Nest> = V.arrayAsync(V.lazyAsync(() => nest));
assertType(V.lazyAsync(() => nest)).is<AsyncValidator<unknown, Nest>>();
