import { setOwn } from '../internal/own.js';
import type { Place } from './check.js';
import { recordKeys } from './collect.js';

/** An array or a record, read as a list. */
export interface Entries {
  /** A copy, which the caller may overwrite. */
  readonly values: unknown[];
  placeOf(index: number): Place;
  /** `values` in the shape they came in. */
  rebuild(): unknown;
}

export function entriesOf(items: unknown, caller: string): Entries {
  if (Array.isArray(items)) {
    const values: unknown[] = [...items];
    return { values, placeOf: (index) => index, rebuild: () => values };
  }
  const keys = recordKeys(items, caller);
  const values = keys.map((key) => (items as Record<PropertyKey, unknown>)[key]);
  return {
    values,
    placeOf: (index) => keys[index],
    rebuild() {
      const record = {};
      keys.forEach((key, index) => setOwn(record, key, values[index]));
      return record;
    },
  };
}
