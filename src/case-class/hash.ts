import { fieldsOf } from '../internal/case-fields.js';
import { ownKeys } from '../internal/own.js';
import { type Indexable, isIndexable, valuesAt } from './fields.js';
import { customMethod, elementsOf, structureOf, textOf } from './kind.js';

// Equal cyclic values may differ in shape, but they agree down to any fixed depth.
const maxDepth = 8;

/** The hashes found so far at each depth, so that a shared object is walked once per depth. */
type Memo = Map<object, number>[];

function mix(hash: number, next: number): number {
  const mixed = Math.imul(hash ^ next, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function hashText(text: string): number {
  let hash = text.length + 1;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

function hashInOrder(values: ArrayLike<unknown>, depth: number, memo: Memo): number {
  let hash = values.length + 2;
  for (let index = 0; index < values.length; index++) hash = mix(hash, hashAt(values[index], depth, memo));
  return hash;
}

function hashInAnyOrder(entries: Iterable<readonly [unknown, unknown]>, depth: number, memo: Memo): number {
  let hash = 3;
  for (const entry of entries) hash = (hash + hashInOrder(entry, depth, memo)) | 0;
  return hash;
}

function hashObject(value: Indexable, depth: number, memo: Memo): number {
  const kind = structureOf(value);
  if (customMethod(value, kind, 'equals')) return Number(customMethod(value, kind, 'hashCode')?.call(value)) | 0;
  switch (kind) {
    case 'case':
      return hashInOrder(valuesAt(value, fieldsOf(value)!), depth, memo);
    case 'array':
    case 'bytes':
      return hashInOrder(elementsOf(value), depth, memo);
    case 'record':
      return hashInAnyOrder(
        ownKeys(value).map((key) => [key, value[key]]),
        depth,
        memo,
      );
    case 'map':
    case 'set':
      return hashInAnyOrder((value as object as Map<unknown, unknown>).entries(), depth, memo);
    case 'date':
      return hashAt(Number(value), depth, memo);
    case 'text':
      return hashText(textOf(value));
    case 'opaque':
      return 4;
  }
}

function hashAt(value: unknown, depth: number, memo: Memo): number {
  if (typeof value === 'number' && (value | 0) === value) return value | 0;
  if (typeof value === 'function') return 5;
  if (!isIndexable(value)) return hashText(String(value as string));
  if (depth === maxDepth) return 6;
  const known = (memo[depth] ??= new Map());
  let hash = known.get(value);
  if (hash === undefined) known.set(value, (hash = hashObject(value, depth + 1, memo)));
  return hash;
}

/** A 32-bit hash of a list of values. Lists that are deeply equal have the same one. */
export function hashValues(values: readonly unknown[]): number {
  return hashInOrder(values, 0, []);
}
