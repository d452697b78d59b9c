// `copy` passes only the fields to the constructor. What a subclass made of a further argument would be lost.
import { keyText } from '../internal/describe.js';
import { tryConstruct } from './construct.js';
import { looksAlike } from './equals.js';
import { classOf, type Constructor, type Indexable, valuesAt } from './fields.js';

/** The parameters of a constructor, up to the first with a default. A class without a constructor has its parent's. */
function parameterCount(Class: unknown): number {
  return typeof Class === 'function' ? Class.length || parameterCount(Object.getPrototypeOf(Class)) : 0;
}

function gettersOf(instance: object): string[] {
  const prototype = Object.getPrototypeOf(instance) as object;
  if (Object.getPrototypeOf(prototype) === null) return [];
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  return [...members.filter(([, member]) => 'get' in member).map(([key]) => key), ...gettersOf(prototype)];
}

function tryRead(instance: Indexable, key: string): unknown {
  try {
    return instance[key];
  } catch {
    return undefined;
  }
}

/** What is known of a class, so that only its first copies pay for finding out. */
interface Findings {
  /** Whether the constructor declares more parameters than there are fields. */
  readonly takesMore: boolean;
  /** Where a private property may show. */
  readonly getters: readonly string[];
  /** The fields, and the other properties that were found not to come from an argument. */
  readonly harmless: Set<PropertyKey>;
}

const findings = /* @__PURE__ */ new WeakMap<Constructor, Findings>();

function findingsFor(instance: object, keys: readonly PropertyKey[]): Findings {
  const Class = classOf(instance);
  let found = findings.get(Class);
  if (!found) {
    const takesMore = parameterCount(Class) > keys.length;
    found = { takesMore, getters: takesMore ? gettersOf(instance) : [], harmless: new Set(keys) };
    findings.set(Class, found);
  }
  return found;
}

/**
 * Whether a property takes its value from an argument after the fields. It may also differ in a copy because it is
 * computed from the fields, or was changed later. Passing its old value, in each place where it could go, tells which.
 */
function comesFromArgument(copy: Indexable, keys: readonly PropertyKey[], key: string, old: unknown): boolean {
  const places = Math.max(Object.keys(copy).length - keys.length, 1);
  const trial = tryConstruct(classOf(copy), [...valuesAt(copy, keys), ...Array<unknown>(places).fill(old)]);
  return trial !== undefined && looksAlike(tryRead(trial, key), old);
}

/** Throws if a property of the original came from an argument that is no field, and so differs in the copy. */
export function expectNoLostArgument(original: Indexable, copy: Indexable, keys: readonly PropertyKey[]): void {
  const { takesMore, getters, harmless } = findingsFor(original, keys);
  const properties = Object.keys(original);
  if (!takesMore && properties.length <= keys.length) return;

  for (const key of [...properties, ...getters]) {
    if (harmless.has(key)) continue;
    const old = tryRead(original, key);
    const now = tryRead(copy, key);
    if (looksAlike(old, now)) continue;
    const vanished = takesMore && (now === undefined || Number.isNaN(now));
    if (vanished || comesFromArgument(copy, keys, key, old)) {
      throw new TypeError(
        `copy: the constructor of ${classOf(copy).name || 'the class'} takes more than the fields, so ${keyText(key)} would be lost; make it a field`,
      );
    }
    harmless.add(key);
  }
}
