import { kindOf } from '../internal/describe.js';
import { isRecord } from '../internal/own.js';
import { isFailure, notValidated, type Unchecked } from './check.js';
import { valid } from './make.js';
import type { AnyValidated } from './validated.js';

/**
 * A shallow copy to overwrite with results. Every key of a copy is its own, so writing to `__proto__` is safe. A Map, a
 * Set or a promise is refused, since it would pass as an empty record.
 */
export function copyRecord(items: unknown, caller: string): Record<PropertyKey, unknown> {
  if (isRecord(items)) return { ...items };
  throw new TypeError(`Validated.${caller}: the argument is not an array or record (got ${kindOf(items)})`);
}

/** All the values in the shape of `items`, an array or a record of Validated, or else all the errors. */
export function collect(items: unknown, caller: string): AnyValidated {
  return Array.isArray(items) ? collectList(items, caller) : collectRecord(copyRecord(items, caller), caller);
}

/** `keys` name the elements in an error, in place of their positions. */
function collectList(items: readonly Unchecked[], caller: string, keys?: readonly PropertyKey[]): AnyValidated {
  let errors: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item?.ok === true) continue;
    if (!isFailure(item)) throw notValidated(item, caller, 'the element', keys ? keys[index] : index);
    if (errors === undefined) errors = item.errors.slice();
    else for (let at = 0; at < item.errors.length; at++) errors.push(item.errors[at]);
  }
  return errors ? { ok: false, errors: errors as [unknown] } : valid(items.map((item) => item?.value));
}

function collectRecord(copy: Record<PropertyKey, unknown>, caller: string): AnyValidated {
  const keys = Reflect.ownKeys(copy);
  const fields = keys.map((key) => copy[key] as Unchecked);
  const all = collectList(fields, caller, keys);
  if (!all.ok) return all;
  for (const [index, key] of keys.entries()) copy[key] = fields[index]?.value;
  return valid(copy);
}
