// Writes run-time values as source text.
import { ownKeys } from '../../src/internal/own.js';

/** The symbols that generated values may hold. The compiled code declares each under its name. */
export const symbols = { s0: Symbol('s0'), s1: Symbol('s1') } as const;

type Form = 'value' | 'type' | 'pinned';

function write(value: unknown, form: Form): string {
  const nested = (inner: unknown): string => write(inner, form);
  if (form === 'pinned' && Object(value) !== value) return `${literal(value)} as ${literalType(value)}`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol') return `${form === 'type' ? 'typeof ' : ''}${value.description}`;
  if (typeof value === 'function') throw new TypeError('A function has no literal');
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return form === 'type' ? 'Date' : `new Date(${value.getTime()})`;
  if (Array.isArray(value)) return `[${Array.from(value, nested).join(', ')}]`;
  if (Object.getPrototypeOf(value) !== Object.prototype) throw new TypeError('An instance has no literal');
  const fields = ownKeys(value).map((key) => `${keyText(key)}: ${nested(Reflect.get(value, key))}`);
  return `{ ${fields.join(', ')} }`;
}

/** A key as an object literal or an object type has it. Only in brackets is `__proto__` an ordinary key. */
export function keyText(key: PropertyKey): string {
  return typeof key === 'symbol' || key === '__proto__' ? `[${literal(key)}]` : literal(key);
}

/** An expression for the value. */
export const literal = (value: unknown): string => write(value, 'value');

/** The narrowest type of the value: literals, tuples and mutable objects. */
export const literalType = (value: unknown): string => write(value, 'type');

/** An expression whose primitives keep their literal types, even where the compiler has no context to go by. */
export const pinnedLiteral = (value: unknown): string => write(value, 'pinned');
