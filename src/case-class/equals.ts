import { fieldsOf } from '../internal/case-fields.js';
import { ownKeys } from '../internal/own.js';
import { type Indexable, isIndexable } from './fields.js';
import { hashValues } from './hash.js';
import { customMethod, elementsOf, haveSameClass, type Kind, structureOf, textOf } from './kind.js';

type Entry = readonly [unknown, unknown];
type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** The pairs taken to be equal, because they are being compared or have been. Meeting one again ends a cycle. */
class Assumptions {
  readonly #partners = new Map<object, Set<object>>();
  readonly #log: [Set<object>, object][] = [];

  get size(): number {
    return this.#log.length;
  }

  /** Whether the pair is new. */
  add(left: object, right: object): boolean {
    let partners = this.#partners.get(left);
    if (!partners) this.#partners.set(left, (partners = new Set()));
    if (partners.has(right)) return false;
    this.#log.push([partners.add(right), right]);
    return true;
  }

  shrinkTo(size: number): void {
    for (const [partners, right] of this.#log.splice(size)) partners.delete(right);
  }
}

// Most values are small trees, which are cheaper to walk than to remember.
const unrememberedPairs = 32;

/** Compares two values at once if it can. Two distinct objects are left on `pending`, and count as equal for now. */
function meet(left: unknown, right: unknown, pending: Indexable[]): boolean {
  if (left === right) return true;
  if (!isIndexable(left) || !isIndexable(right)) return Object.is(left, right);
  pending.push(left, right);
  return true;
}

function meetElements(left: ArrayLike<unknown>, right: ArrayLike<unknown>, pending: Indexable[]): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (!meet(left[index], right[index], pending)) return false;
  return true;
}

function meetFields(left: Indexable, right: Indexable, keys: readonly PropertyKey[], pending: Indexable[]): boolean {
  for (const key of keys) if (!meet(left[key], right[key], pending)) return false;
  return true;
}

/** Pairs each entry with an equal one. A primitive key finds its partner by look-up, and an object by trial. */
function meetEntries(left: Collection, right: Collection, pending: Indexable[], assumed: Assumptions): boolean {
  if (left.size !== right.size) return false;
  const unpaired = new Map<number, Entry[]>();
  for (const entry of right.entries()) {
    if (!isIndexable(entry[0])) continue;
    const hash = hashValues(entry);
    if (!unpaired.get(hash)?.push(entry)) unpaired.set(hash, [entry]);
  }
  for (const entry of left.entries()) {
    const [key, value] = entry;
    if (isIndexable(key)) {
      const candidates = unpaired.get(hashValues(entry)) ?? [];
      const partner = candidates.findIndex((candidate) => tryEntries(entry, candidate, assumed));
      if (partner === -1) return false;
      candidates.splice(partner, 1);
    } else if (!right.has(key) || ('get' in right && !meet(value, right.get(key), pending))) {
      return false;
    }
  }
  return true;
}

function tryEntries(left: Entry, right: Entry, assumed: Assumptions): boolean {
  const { size } = assumed;
  const pending: Indexable[] = [];
  if (meetElements(left, right, pending) && settle(pending, assumed)) return true;
  assumed.shrinkTo(size);
  return false;
}

function settle(pending: Indexable[], assumed?: Assumptions): boolean {
  for (let pairs = 0; pending.length > 0; pairs++) {
    const right = pending.pop()!;
    const left = pending.pop()!;
    const kind = structureOf(left);
    if (kind !== structureOf(right)) return false;
    if (kind !== 'array' && kind !== 'record' && !haveSameClass(left, right, kind)) return false;
    if (pairs === unrememberedPairs || kind === 'map' || kind === 'set') assumed ??= new Assumptions();
    if (assumed?.add(left, right) === false) continue;
    const custom = customMethod(left, kind, 'equals');
    if (!(custom ? custom.call(left, right) === true : meetParts(kind, left, right, pending, assumed))) return false;
  }
  return true;
}

function meetParts(
  kind: Kind,
  left: Indexable,
  right: Indexable,
  pending: Indexable[],
  assumed?: Assumptions,
): boolean {
  switch (kind) {
    case 'case':
      return meetFields(left, right, fieldsOf(left)!, pending);
    case 'array':
    case 'bytes':
      return meetElements(elementsOf(left), elementsOf(right), pending);
    case 'record': {
      const keys = ownKeys(left);
      return (
        keys.length === ownKeys(right).length &&
        keys.every((key) => Object.prototype.propertyIsEnumerable.call(right, key)) &&
        meetFields(left, right, keys, pending)
      );
    }
    case 'map':
    case 'set':
      return meetEntries(left as object as Collection, right as object as Collection, pending, assumed!);
    case 'date':
      return Object.is(Number(left), Number(right));
    case 'text':
      return textOf(left) === textOf(right);
    case 'opaque':
      return false;
  }
}

/** Whether two objects are deeply equal at the given keys. Only sets and maps keyed by objects use the call stack. */
export function equalAt(left: Indexable, right: Indexable, keys: readonly PropertyKey[]): boolean {
  const pending: Indexable[] = [];
  return meetFields(left, right, keys, pending) && settle(pending);
}

/**
 * Whether one value could be a copy of the other. This is looser than equality: an instance with no `equals` goes
 * by its visible properties, and a function by its source.
 */
export function looksAlike(left: unknown, right: unknown): boolean {
  if (typeof left === 'function' && typeof right === 'function') return String(left) === String(right);
  if (!isIndexable(left) || !isIndexable(right)) return left === right || Object.is(left, right);
  const opaque = structureOf(left) === 'opaque' && haveSameClass(left, right, 'opaque');
  return settle(opaque && !customMethod(left, 'opaque', 'equals') ? [{ ...left }, { ...right }] : [left, right]);
}
