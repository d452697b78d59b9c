// Writes the narrowest type of a run-time value. A computed type is true of the value if this one is assignable to it.
import { keyText, literalType } from '../literal.js';
import { Account, Both, Box, Chain, Schema } from './scope.js';

const all = (values: Iterable<unknown>): Promise<string[]> => Promise.all(Array.from(values, witness));
const anyOf = async (values: Iterable<unknown>): Promise<string> =>
  [...new Set(await all(values))].join(' | ') || 'never';

async function fields(entries: readonly [string, unknown][]): Promise<string> {
  const types = await all(entries.map(([, value]) => value));
  return `{ ${entries.map(([key], index) => `${keyText(key)}: ${types[index]}`).join('; ')} }`;
}

async function outcome(run: () => unknown): Promise<string> {
  try {
    return await witness(run());
  } catch {
    return 'never';
  }
}

async function callable(f: Function): Promise<string> {
  // A validator is judged by its results, where a later step calls it.
  if ('~standard' in f) return 'never';
  if (String(f).startsWith('class')) return `(new () => ${await outcome(() => Reflect.construct(f, []))})`;
  // What a parameter takes cannot be seen. `Leak` in scope.ts judges the setters, which must not be called.
  if (f.length > 0) return '(() => never)';
  return `(() => ${await outcome(() => f(1))})`;
}

/** Awaits promises and calls functions that name no parameter: `async () => [1]` gives `(() => Promise<[1]>)`. */
export async function witness(value: unknown): Promise<string> {
  if (typeof value === 'number' && !Number.isFinite(value)) return 'number';
  if (typeof value === 'function') return callable(value);
  if (typeof value !== 'object' || value === null) return literalType(value);
  if (Array.isArray(value)) {
    const tuple = `[${(await all(value)).join(', ')}]`;
    const extras = Object.entries(value).filter(([key]) => !/^\d+$/.test(key));
    return extras.length > 0 ? `(${tuple} & ${await fields(extras)})` : tuple;
  }
  if (value instanceof Promise) return `Promise<${await value.then(witness, () => 'never')}>`;
  if (value instanceof Set) return `Set<${await anyOf(value)}>`;
  if (value instanceof Map) {
    if (value.constructor !== Map) return `HMap.HMap<${await anyOf(value)}>`;
    return `Map<${await anyOf(value.keys())}, ${await anyOf(value.values())}>`;
  }
  if (value instanceof WeakRef) return `WeakRef<${await witness(value.deref())}>`;
  if (value instanceof Box) return `Box<${await witness(value.value)}>`;
  if (value instanceof Chain) return `Chain<${await witness(value.value)}>`;
  if (value instanceof Both) return `Both<${(await all([value.first, value.second])).join(', ')}>`;
  if (value instanceof Schema) return `Schema<${await anyOf([value.parse(''), value.parse('a')])}>`;
  if (value instanceof Date || value instanceof Account) return value.constructor.name;
  return fields(Object.entries(value));
}
