import { keyText } from '../internal/describe.js';
import { type Constructor, type Indexable, valuesAt } from './fields.js';

// A new object in place of another is no evidence: it may be a defensive copy.
function firstChanged(instance: Indexable, keys: readonly PropertyKey[], values: readonly unknown[]): number {
  let index = 0;
  // The quick way over the fields, as in `valuesAt`.
  for (const key in instance) {
    if (index === keys.length || key !== keys[index] || instance[key] !== values[index]) break;
    index++;
  }
  for (; index < keys.length; index++) {
    const held = instance[keys[index]!];
    const given = values[index];
    if (held === given || Object.is(held, given)) continue;
    if (Object(held) !== held || Object(given) !== given || values.includes(held)) return index;
  }
  return -1;
}

/**
 * Calls a constructor whose parameters should be the given fields, in order. It may tidy them, but one that changes its
 * own result again takes something else, and would corrupt every copy.
 */
export function construct(
  name: string,
  Class: Constructor,
  keys: readonly PropertyKey[],
  values: readonly unknown[],
): Indexable {
  const instance = new Class(...values);
  if (firstChanged(instance, keys, values) === -1) return instance;
  const tidied = valuesAt(instance, keys);
  const changed = firstChanged(new Class(...tidied), keys, tidied);
  if (changed === -1) return instance;
  throw new TypeError(
    `${name}: the constructor of ${Class.name || 'the class'} does not take ${keyText(keys[changed]!)} at position ${changed}`,
  );
}
