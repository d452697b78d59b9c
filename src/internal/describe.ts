/** Names the kind of a value for an error message, without its content, which may be a secret. */
export function kindOf(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

/** A key as a message shows it. */
export function keyText(key: PropertyKey): string {
  return typeof key === 'string' ? `'${key}'` : String(key);
}

/** What an object says it is: `Object`, `Date`, `File`. It holds across realms, where `instanceof` does not. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
