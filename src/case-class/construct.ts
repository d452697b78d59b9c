import { keyText } from '../internal/describe.js';
import { looksAlike } from './equals.js';
import { type Constructor, type Indexable, valuesAt } from './fields.js';

// What reached the base of each case class that was made during the current call of `construct`.
let superCalls: (readonly [instance: object, values: readonly unknown[]])[] | undefined;

/** The base of every case class calls this with the arguments that reached it. */
export function noteSuperCall(instance: object, values: readonly unknown[]): void {
  superCalls?.push([instance, values]);
}

/** A new instance, and the arguments that reached its base if it is of a case class. */
function constructWatching(
  Class: Constructor,
  values: readonly unknown[],
): [Indexable, readonly unknown[] | undefined] {
  const outer = superCalls;
  superCalls = [];
  try {
    const instance = new Class(...values);
    return [instance, superCalls.find(([made]) => made === instance)?.[1]];
  } finally {
    superCalls = outer;
  }
}

/** A new instance, or `undefined` if the constructor refuses the arguments. */
export function tryConstruct(Class: Constructor, values: readonly unknown[]): Indexable | undefined {
  try {
    return new Class(...values);
  } catch {
    return undefined;
  }
}

const isReference = (value: unknown): boolean => Object(value) === value;

/** Whether a field holds its own argument or a copy of it. Another field's object is no copy, however alike they look. */
function isKept(held: unknown, values: readonly unknown[], position: number): boolean {
  if (held === values[position]) return true;
  return looksAlike(held, values[position]) && !(isReference(held) && values.includes(held));
}

/** Whether a field holds another primitive, or another field's object. A wholly new object may be a time stamp. */
function isReplaced(held: unknown, values: readonly unknown[], position: number): boolean {
  if (isKept(held, values, position)) return false;
  return !isReference(held) || !isReference(values[position]) || values.some((value) => looksAlike(held, value));
}

const placeholder = /* @__PURE__ */ Symbol('any value');

/**
 * Calls a constructor whose parameters should be the given fields, in order, and throws if the result shows that they
 * are not. A constructor may tidy its arguments, as `name.trim()` does. So where a field differs from its argument, a
 * further call finds out why.
 */
export function construct(
  name: string,
  Class: Constructor,
  keys: readonly PropertyKey[],
  values: readonly unknown[],
): Indexable {
  const [instance, passedToSuper] = constructWatching(Class, values);
  if (keys.every((key, position) => isKept(instance[key], values, position))) return instance;
  const className = Class.name || 'the class';
  const fields = valuesAt(instance, keys);

  // A field that is written after `super` is being tidied if it depends on the argument, and overwritten if not.
  for (const [position, key] of keys.entries()) {
    const passed = passedToSuper?.[position];
    if (passed === undefined || looksAlike(fields[position], passed)) continue;
    const other = tryConstruct(Class, values.with(position, placeholder));
    if (other && looksAlike(other[key], fields[position])) {
      throw new TypeError(
        `${name}: ${className} overwrites its field ${keyText(key)}; give a default in the constructor's parameter, not in a property`,
      );
    }
  }

  // Tidying what is tidy changes nothing, whereas swapping or scaling changes it again.
  const again = valuesAt(new Class(...fields), keys);
  const changed = again.findIndex((held, position) => isReplaced(held, fields, position));
  if (changed === -1) return instance;
  throw new TypeError(
    `${name}: the constructor of ${className} does not take ${keyText(keys[changed]!)} at position ${changed}`,
  );
}
