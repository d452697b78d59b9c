import { kindOf } from '../internal/describe.js';
import { isRecord } from '../internal/own.js';
import { notValidated } from './check.js';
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

/**
 * All the values in the shape of `items`, an array or a record of Validated, or else all the errors. A record comes back
 * in as a list with its `keys`, so that the loop sees only arrays. The bundled size of this has a budget.
 */
export function collect(items: unknown, caller: string, keys?: readonly PropertyKey[]): AnyValidated {
  if (!Array.isArray(items)) {
    const value = copyRecord(items, caller);
    const keys = Reflect.ownKeys(value);
    const all = collect(
      keys.map((key) => value[key]),
      caller,
      keys,
    );
    keys.forEach((key) => (value[key] = (value[key] as { value?: unknown }).value));
    return all.ok ? valid(value) : all;
  }
  let errors: [unknown] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item?.ok !== true) {
      // The test of `checked`, which as a call would add a sixth to the time.
      const found = item?.errors;
      if (item?.ok !== false || !Array.isArray(found) || !found.length) {
        throw notValidated(item, caller, 'the element', keys ? keys[index] : index);
      }
      let at = 0;
      do {
        if (errors) errors.push(found[at]);
        else errors = [found[at]];
      } while (++at < found.length);
    }
  }
  return errors ? { ok: false, errors } : valid(items.map((item) => item.value));
}
