/** A primitive as source code would write it. */
export function printPrimitive(value: string | number | bigint | boolean | symbol | null | undefined): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

/** A date in UTC. */
export function printDate(date: Date): string {
  return `Date(${Number.isNaN(date.getTime()) ? 'invalid' : date.toISOString()})`;
}

/** A property whose value is already text. The key is quoted only if it must be. */
export function printField(key: PropertyKey, text: string): string {
  if (typeof key === 'symbol') return `[${String(key)}]: ${text}`;
  return `${/^(?:[A-Za-z_$][\w$]*|\d+)$/.test(String(key)) ? key : JSON.stringify(key)}: ${text}`;
}

/** An object literal of fields that are already text. */
export function printRecord(fields: readonly string[]): string {
  return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`;
}
