import { fieldsOf } from '../internal/case-fields.js';
import { ownKeys } from '../internal/own.js';
import { printDate, printField, printPrimitive, printRecord } from '../internal/print.js';
import { type Indexable, isIndexable } from './fields.js';
import { customMethod, elementsOf, structureOf, textOf } from './kind.js';

const maxDepth = 64;

// Shared between calls, because a cycle may pass through a user's `toString` that calls ours.
const ancestors: object[] = [];

function nameOf(value: object): string {
  return (Object.getPrototypeOf(value) as { constructor?: { name?: string } }).constructor?.name || 'Anonymous';
}

function printFields(value: Indexable, keys: readonly PropertyKey[]): string[] {
  return keys.map((key) => printField(key, print(value[key])));
}

function printContents(value: Indexable): string {
  const kind = structureOf(value);
  const list = (items: object): string => Array.from(items as Iterable<unknown>, print).join(', ');
  switch (kind) {
    case 'case':
      return `${nameOf(value)}(${printFields(value, fieldsOf(value)!).join(', ')})`;
    case 'array':
      return `[${list(value)}]`;
    case 'record':
      return printRecord(printFields(value, ownKeys(value)));
    case 'map': {
      const entries = Array.from(value as object as Map<unknown, unknown>, (entry) => entry.map(print).join(' => '));
      return `${nameOf(value)}(${entries.join(', ')})`;
    }
    case 'set':
    case 'bytes':
      return `${nameOf(value)}(${list(elementsOf(value))})`;
    case 'date':
      return printDate(value as object as Date);
    case 'text':
      return `${nameOf(value)}(${textOf(value)})`;
    case 'opaque':
      return `[${nameOf(value)}]`;
  }
}

function print(value: unknown): string {
  if (typeof value === 'function') return '[Function]';
  if (!isIndexable(value)) return printPrimitive(value as string);
  const custom = customMethod(value, structureOf(value), 'toString');
  const text = custom && String(custom.call(value));
  // The method that every object inherits, in any realm, gives only `[object Object]`.
  return text === undefined || text === Object.prototype.toString.call(value) ? printObject(value) : text;
}

/** An object as text, for people to read. */
export function printObject(value: Indexable): string {
  if (ancestors.includes(value)) return '[Circular]';
  if (ancestors.length === maxDepth) return '…';
  ancestors.push(value);
  try {
    return printContents(value);
  } finally {
    ancestors.pop();
  }
}
