import { tagOf } from './describe.js';

/** Reads an own property. An inherited one, such as `constructor`, counts as absent. */
export function getOwn(source: object, key: PropertyKey): unknown {
  return Object.prototype.hasOwnProperty.call(source, key) ? (source as Record<PropertyKey, unknown>)[key] : undefined;
}

/** Writes an own property of a fresh plain object. Assigning to `__proto__` would replace its prototype. */
export function setOwn(target: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, Object.getOwnPropertyDescriptor({ [key]: value }, key)!);
  } else {
    (target as Record<PropertyKey, unknown>)[key] = value;
  }
}

/** The keys that a spread would copy: own and enumerable, strings and then symbols. */
export function ownKeys(source: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(source);
  for (const symbol of Object.getOwnPropertySymbols(source)) {
    if (Object.prototype.propertyIsEnumerable.call(source, symbol)) keys.push(symbol);
  }
  return keys;
}

// The three senses of "a record", from the widest to the narrowest. Objects from another realm count in each.

/** Whether fields can be read from the value by name: any object but an array. */
export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether the content of the value is its properties. An instance counts, but not a `Date`, a `Map` or a `FormData`. */
export function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Whether the value is nothing but its properties: an object literal, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype || Object.getPrototypeOf(prototype) === null;
}

/** Whether the value is a `Date`, valid or not, of any realm. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || (tagOf(value) === 'Date' && !(Symbol.toStringTag in (value as object)));
}
