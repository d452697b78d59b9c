import { kindOf } from '../internal/describe.js';
import { ownKeys, setOwn } from '../internal/own.js';
import { checked } from './check.js';
import type { AnyValidated } from './validated.js';

/** The keys of a record. A Map, a Set or a promise has none of its own, and must not pass as an empty record. */
export function recordKeys(record: unknown, caller: string): (string | symbol)[] {
  if (Object.prototype.toString.call(record) !== '[object Object]') {
    throw new TypeError(`Validated.${caller}: the argument is not an array or a record (got ${kindOf(record)})`);
  }
  return ownKeys(record as object);
}

/** All the values in the shape of `items`, an array or a record of Validated, or else all the errors. */
export function collect(items: unknown, caller: string, subject: string): AnyValidated {
  const keys = Array.isArray(items) ? undefined : recordKeys(items, caller);
  const { length } = keys ?? (items as unknown[]);
  // oxlint-disable-next-line unicorn/no-new-array -- allocating once is twice as fast as pushing
  const value = keys ? {} : new Array<unknown>(length);
  let errors: unknown[] | undefined;
  for (let index = 0; index < length; index++) {
    const key = keys ? keys[index]! : index;
    const item = checked((items as Record<PropertyKey, unknown>)[key], caller, subject, key);
    if (!item.ok) for (const error of item.errors) (errors ??= []).push(error);
    else if (keys) setOwn(value, key, item.value);
    else (value as unknown[])[index] = item.value;
  }
  return errors ? { ok: false, errors: errors as [unknown] } : { ok: true, value };
}
