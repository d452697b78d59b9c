import { copyRecord } from './collect.js';

/** A copy of an array or a record, with its positions or keys numbered from zero. */
export interface NumberedCopy {
  readonly copy: Record<PropertyKey, unknown>;
  readonly count: number;
  readonly placeOf: (index: number) => PropertyKey;
}

export function entriesOf(items: unknown, caller: string): NumberedCopy {
  if (Array.isArray(items)) return { copy: [...items] as {}, count: items.length, placeOf: (index) => index };
  const copy = copyRecord(items, caller);
  const keys = Reflect.ownKeys(copy);
  return { copy, count: keys.length, placeOf: (index) => keys[index]! };
}
