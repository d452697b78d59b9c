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

/** A path as a form would name the field: `items[0].qty`. A key that could be misread is quoted: `["a.b"]`. */
export function printPath(path: readonly PropertyKey[]): string {
  const steps = path.map((key, position) => {
    if (typeof key !== 'string') return `[${String(key)}]`;
    if (key === '' || /[.[\]\p{Cc}]/u.test(key)) return `[${JSON.stringify(key)}]`;
    return position === 0 ? key : `.${key}`;
  });
  return steps.join('');
}
