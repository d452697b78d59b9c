/** Reads an own property. An inherited one, such as `constructor`, counts as absent. */
export function getOwn(source: object, key: PropertyKey): unknown {
  return Object.prototype.hasOwnProperty.call(source, key) ? (source as Record<PropertyKey, unknown>)[key] : undefined;
}

/** Writes an own property of a fresh plain object. Assigning to `__proto__` would replace its prototype. */
export function setOwn(target: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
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

/** Whether the value is an object literal or has no prototype. Objects from another realm count. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype || Object.getPrototypeOf(prototype) === null;
}
