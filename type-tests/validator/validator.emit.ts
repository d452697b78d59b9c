import { invalid, valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';

export const user = V.record({
  id: V.pipe(V.integer(), V.min(1), V.brand('Id')),
  nick: V.optional(V.string()),
  pair: V.tuple([V.string(), V.boolean()]),
  own: (input) => (input === 1 ? valid(1) : invalid('odd')),
});
export const short = V.all(V.pattern(/a/), V.maxLength(3));
export const checked = V.compile(V.crossCheck(user, ['id'], ({ id }) => id > 1, 'No'));
export const saved = V.salvage(user);
export const result = saved({});
export const slow = V.recordAsync({
  name: V.checkAsync(async (name: string, taken: string[]) => !taken.includes(name), 'No'),
});
export const slowSaved = V.salvageAsync(slow);
export const standard = user['~standard'];
export const grouped = V.issuesByPath([]);

export const page = <T>(item: V.Validator<unknown, T>) => V.record({ items: V.array(item), total: V.integer() });
export const boxed = <T>(item: V.Validator<unknown, T>) => V.record({ item });
export const maybe = <In, Out, E extends V.Issue, Context>(item: V.Validator<In, Out, E, Context>) => V.optional(item);
export const filled = <T>(item: V.Validator<unknown, T[]>) => V.pipe(item, V.minLength(1));
export const orElse = <T>(item: V.Validator<unknown, T>, value: T) => V.withDefault(item, () => value);
export const strict = <Fields extends Record<string, V.Validator<unknown, unknown>>>(shape: Fields) =>
  V.record(shape, { unknownKeys: 'refuse' });
export const listOf = <F extends V.Validator<unknown, unknown>>(item: F) => V.array(item);
export const pairOf = <F extends V.Validator<unknown, unknown>>(item: F) => V.tuple([item, item]);
export const piped = <F extends V.Validator<unknown, string>>(item: F) => V.pipe(item, V.minLength(1), V.maxLength(2));
export const second = <F extends V.Validator<unknown, unknown>>(item: F) => V.pipe(V.string(), item);
export const both = <F extends V.Validator<unknown, string>>(item: F) => V.all(item, V.minLength(1));
export const either = <F extends V.Validator<unknown, string>>(item: F) => V.firstOf(item, V.number());
export const row = <Items extends readonly V.Validator<unknown, unknown>[]>(items: Items) => V.tuple(items);
export const rescue = <R extends V.RecordValidator<unknown, object>>(item: R) => V.salvage(item);
export const rescued = <Out, Context>(item: V.RecordValidator<unknown, Out, V.Issue, Context>) => V.salvage(item);
export const fast = <R extends V.Validator<unknown, unknown>>(item: R) => V.compile(item);
export const run = <Context>(item: V.Validator<unknown, string, V.Issue, Context>, context: Context) =>
  item(1, context);

export const names: V.Validator<unknown, { items: string[]; total: number }> = page(V.string());
export const box: V.Validator<unknown, { item: string }> = boxed(V.string());
export const flags: V.Validator<unknown, { on: boolean }> = strict({ on: V.boolean() });
export const numbers: V.Validator<unknown, number[]> = listOf(V.number());
export const annotated = <T>(item: V.Validator<unknown, T>): V.Validator<unknown, T[]> => V.array(item);
export const tagged = <T>(item: V.Validator<unknown, T>) =>
  V.variant('ok', { yes: V.record({ item }), no: V.record({}) });
export const oneOf = <Cases extends Record<string, V.Validator<unknown, object>>>(cases: Cases) =>
  V.variant('kind', cases);
export const byName = <F extends V.Validator<unknown, unknown>>(item: F) => V.dictionary(item);
export const patch = <Fields extends Record<string, V.Validator<unknown, unknown>>>(shape: Fields) =>
  V.record(V.partial(shape));
export const worded = <F extends V.Validator<unknown, unknown>>(item: F) => V.limitIssues(V.withMessage(item, 'No'), 9);
export const orNull = <F extends V.Validator<unknown, unknown>>(item: F) => V.nullable(item);
export const shortOrNone = V.optional(short);
export const open = V.record({ id: V.integer() }, { unknownKeys: 'keep' });
