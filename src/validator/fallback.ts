import { tagOf } from '../internal/describe.js';
import { isPlainObject, ownKeys, setOwn } from '../internal/own.js';

/** A copy one level deep of an array, a plain object, a set, a map or a date. Anything else stands for itself. */
function shallowCopy(value: object): object {
  if (Array.isArray(value)) return value.slice();
  if (isPlainObject(value)) return { ...value };
  // An instance of a subclass may have state that we cannot copy.
  if (!isPlainObject(Object.getPrototypeOf(value))) return value;
  const tag = tagOf(value);
  return tag === 'Date' ? new Date(value as Date) : tag === 'Set' ? new Set() : tag === 'Map' ? new Map() : value;
}

function deepCopy(root: unknown): unknown {
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (!copies.has(value)) copies.set(value, shallowCopy(value));
    return copies.get(value);
  };
  const result = copyOf(root);
  // The loop also meets the entries that it adds.
  for (const [original, copy] of copies) {
    if (copy === original) continue;
    if (copy instanceof Set) for (const member of original as Set<unknown>) copy.add(copyOf(member));
    else if (copy instanceof Map)
      for (const [k, v] of original as Map<unknown, unknown>) copy.set(copyOf(k), copyOf(v));
    else for (const key of ownKeys(copy)) setOwn(copy, key, copyOf(Reflect.get(copy, key)));
  }
  return result;
}

/** The fallback of `withDefault` as its plan has it. A value is copied, or a change to one output would show in the next. */
export function fallbackParts(given: unknown): { readonly fallback: () => unknown; readonly isConstant: boolean } {
  if (typeof given === 'function') return { fallback: given as () => unknown, isConstant: false };
  return { fallback: typeof given === 'object' ? () => deepCopy(given) : () => given, isConstant: true };
}
