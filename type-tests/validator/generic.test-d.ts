import { assertType } from 'motley-ts/assert';
import * as V from 'motley-ts/validator';
import type { Validator } from 'motley-ts/validator';

// The body of a generic envelope reads its fields.
export function read<T>(item: Validator<unknown, T>, input: unknown): [T, number, string | undefined] | undefined {
  const result = V.record({ data: item, page: V.number(), next: V.optional(V.string()) })(input);
  if (!result.ok) return undefined;
  // @ts-expect-error An optional field stays optional.
  result.value.next satisfies string;
  return [result.value.data, result.value.page, result.value.next];
}
export const pageOf = <T>(item: Validator<unknown, T>) =>
  V.map(V.record({ data: item, page: V.number() }), ({ page }) => page + 1);

// It can state its return type, and not a false one.
interface Page<T> {
  data: T;
  page: number;
  next?: string;
}
export const stated = <T>(item: Validator<unknown, T>): Validator<unknown, Page<T>> =>
  V.record({ data: item, page: V.number(), next: V.optional(V.string()) });
export const nested = <T>(item: Validator<unknown, T>): Validator<unknown, { body: { data: T; all: T[] } }> =>
  V.record({ body: V.record({ data: item, all: V.array(item) }) });
export const wrong = <T>(item: Validator<unknown, T>): Validator<unknown, Page<T>> =>
  // @ts-expect-error The page is text.
  V.record({ data: item, page: V.string() });
export const sure = <T>(item: Validator<unknown, T>): Validator<unknown, { data: T }> =>
  // @ts-expect-error The data may be absent.
  V.record({ data: V.optional(item) });

// With no stated type, callers get the exact one.
const envelope = <T>(item: Validator<unknown, T>) => V.record({ data: item, page: V.number() });
assertType(envelope(V.string())).is<V.RecordValidator<unknown, { data: string; page: number }>>();
assertType(envelope(V.optional(V.string()))).is<V.RecordValidator<unknown, { data?: string; page: number }>>();

// A wrapper that is generic in the validator itself can state its result.
export const maybe = <F extends Validator<unknown, unknown>>(
  item: F,
): Validator<V.InputOf<F> | undefined, V.OutputOf<F> | undefined, V.ErrorOf<F>, V.ContextOf<F>> => V.optional(item);
export const worded = <T>(item: Validator<unknown, T>): Validator<unknown, T> => V.withMessage(item, 'No');
