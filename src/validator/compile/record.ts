// The pieces of generated code that read and build a record.
import { setOwn } from '../../internal/own.js';
import type { Plan } from '../plan.js';
import { isAlwaysPresent } from './test.js';
import type { Unit } from './unit.js';

export type RecordPlan = Plan & { kind: 'record' };

// The engine folds away the tests for a plain object and for what `Object.prototype` holds, so that reading an own
// property costs what `input.name` does.

export function isPlain(unit: Unit, x: string): string {
  const lacks = (symbol: symbol): string => `${x}[${unit.ref(symbol)}] === undefined`;
  return `typeof ${x} === 'object' && ${x} !== null && ${lacks(Symbol.toStringTag)} && ${lacks(Symbol.iterator)} &&
    ${unit.ref(Object.getPrototypeOf)}(${x}) === ${unit.ref(Object.prototype)}`;
}

export function isNotInherited(unit: Unit, key: PropertyKey): string {
  return `!(${unit.literal(key)} in ${unit.ref(Object.prototype)})`;
}

/** A loop that runs `action` if the object `x` may have a key that the shape lacks. */
export function ifOtherKey(unit: Unit, { keys }: RecordPlan, x: string, action: string): string {
  const names = keys.filter((key) => typeof key === 'string');
  const [key, next] = [unit.fresh(), unit.fresh()];
  if (names.length <= 32) {
    // Comparing keys costs so little that this many comparisons beat one look-up.
    const isOther = ['true', ...names.map((name) => `${key} !== ${unit.literal(name)}`)].join(' && ');
    return `for (const ${key} in ${x}) if (${isOther}) { ${action} }`;
  }
  // Input mostly has the order of the shape, and then needs no look-up.
  return `let ${next} = 0;
    for (const ${key} in ${x}) if (${key} !== ${unit.ref(names)}[${next}++] && !${unit.ref(new Set(names))}.has(${key})) { ${action} }`;
}

/** Statements that put a new object of the variables `fields` in `target`, without those that are `undefined`. */
export function buildRecord(
  unit: Unit,
  { keys, members }: RecordPlan,
  fields: readonly string[],
  target: string,
): string {
  const inLiteral: string[] = [];
  const later: string[] = [];
  for (const [index, key] of keys.entries()) {
    const [name, x] = [unit.literal(key), fields[index]!];
    const isSure = isAlwaysPresent(members[index]!);
    // In a literal, `__proto__` sets the prototype unless it is computed.
    const isComputed = typeof key !== 'string' || key === '__proto__';
    const store = key === '__proto__' ? `${unit.ref(setOwn)}(${target}, ${name}, ${x});` : `${target}[${name}] = ${x};`;
    if (isSure && later.length === 0) inLiteral.push(`${isComputed ? `[${name}]` : name}: ${x}`);
    else later.push(isSure ? store : `if (${x} !== undefined) ${store}`);
  }
  return [`${target} = { ${inLiteral.join(', ')} };`, ...later].join('\n');
}
