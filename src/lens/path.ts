import type { CaseMethods } from '../case-class/offers.js';
import { fieldsOf } from '../internal/case-fields.js';
import { keyText, kindOf } from '../internal/describe.js';
import { unexpected } from '../internal/expect.js';
import type { Misuse, ProblemOf, Refuse } from '../internal/misuse.js';
import { isPlainObject } from '../internal/own.js';
import { type Lens, lensOf, type Optional } from './lens.js';
import type { Suggested, Walk } from './path-types.js';

/**
 * What `Lens.path` gives for these keys: a `Lens`, or an `Optional` if a step may be absent.
 *
 * @example
 * ```ts
 * import type { Lens } from 'motley-ts';
 *
 * type Name = Lens.Path<{ name: string }, ['name']>; // type: Lens<{ name: string }, string>
 * ```
 */
export type Path<Source, Keys extends readonly PropertyKey[]> =
  Walk<[Source], Keys> extends infer End
    ? End extends { focus: infer A; partial: infer Partial }
      ? Partial extends true
        ? Optional<Source, A>
        : Lens<Source, A>
      : Misuse<End['problem' & keyof End]>
    : never;

/**
 * What `Lens.path<Source>()` gives. Keep one to make several lenses into the same type.
 *
 * @example
 * ```ts
 * import { Lens } from 'motley-ts';
 *
 * const at = Lens.path<{ x: number; y: number }>(); // type: Lens.PathMaker<{ x: number; y: number }>
 * [at('x'), at('y')].map((lens) => lens.get({ x: 1, y: 2 })); // => [1, 2]
 * ```
 */
export interface PathMaker<Source> {
  <const Keys extends readonly PropertyKey[]>(
    ...keys: (Refuse<ProblemOf<Path<Source, Keys>>> & Keys) | Suggested<Source, Keys>
  ): Path<Source, Keys>;
}

/** The getters of a class count, since its type shows them as fields. Nothing else that is inherited does. */
function has(holder: object, key: PropertyKey): boolean {
  if (Object.hasOwn(holder, key)) return true;
  return key in holder && !(key in Object.prototype) && !Array.isArray(holder) && !isPlainObject(holder);
}

/** The source and each value along the path, for as long as there is one. */
function trailOf(source: unknown, keys: readonly PropertyKey[]): unknown[] {
  const trail = [source];
  for (const [step, key] of keys.entries()) {
    const holder = trail[step];
    if (holder === undefined || holder === null) break;
    if (typeof holder !== 'object') {
      throw new TypeError(`Lens.path: no key ${keyText(key)} at step ${step} (in a ${kindOf(holder)})`);
    }
    if (!has(holder, key)) break;
    trail.push((holder as Record<PropertyKey, unknown>)[key]);
  }
  return trail;
}

function withKey(holder: object, key: PropertyKey, value: unknown, step: number): object {
  if (Array.isArray(holder)) {
    if (typeof key !== 'number' || !Number.isInteger(key) || key < 0) {
      throw new TypeError(`Lens.path: no key ${keyText(key)} at step ${step} (in an array)`);
    }
    // Further out, the element would leave a hole before it.
    if (key > holder.length) return holder;
    const copy: unknown[] = holder.slice();
    copy[key] = value;
    return copy;
  }
  if (isPlainObject(holder)) {
    return Object.setPrototypeOf({ ...holder, [key]: value }, Object.getPrototypeOf(holder) as object | null) as object;
  }
  const fields = fieldsOf(holder);
  if (fields?.includes(typeof key === 'number' ? String(key) : key)) {
    return (holder as CaseMethods<object>).copy({ [key]: value } as {});
  }
  if (fields) throw new TypeError(`Lens.path: no field ${keyText(key)} at step ${step} (in a case class)`);
  // A copy of its properties would lack private fields, and share closures over the original.
  throw new TypeError(`Lens.path: a class that is not a case class needs an Iso at step ${step}`);
}

/** Rebuilds each holder on the trail around the new value, as far up as something changes. */
function rebuild(trail: readonly unknown[], keys: readonly PropertyKey[], value: unknown): unknown {
  let changed = value;
  for (let step = keys.length - 1; step >= 0; step--) {
    if (step + 1 < trail.length && Object.is(changed, trail[step + 1])) return trail[0];
    changed = withKey(trail[step] as object, keys[step]!, changed, step);
  }
  return changed;
}

function along(...keys: PropertyKey[]): Lens<unknown, unknown> {
  for (const [step, key] of keys.entries()) {
    if (!['string', 'number', 'symbol'].includes(typeof key))
      throw unexpected('Lens.path', `step ${step}`, 'a key', key);
  }
  return lensOf({
    get: (source) => trailOf(source, keys)[keys.length],
    set(source, value) {
      const trail = trailOf(source, keys);
      const holder = trail[keys.length - 1];
      return keys.length > 0 && (holder === undefined || holder === null) ? source : rebuild(trail, keys, value);
    },
    modify(source, f) {
      const trail = trailOf(source, keys);
      return trail.length > keys.length ? rebuild(trail, keys, f(trail[keys.length])) : source;
    },
  });
}

/**
 * The lens along a path of keys through plain objects, arrays and case classes. Give the type of the source, and then the
 * keys. An update shares all that it does not touch, and copies a case class through its constructor.
 *
 * A step that may be absent, `null` or `undefined` makes the result an `Optional`. Any other class can be read, but
 * updating it throws: compose with its Iso instead.
 *
 * @example
 * ```ts
 * import { Lens } from 'motley-ts';
 *
 * interface Order {
 *   address: { city: string };
 *   items: { qty: number }[];
 * }
 * const order: Order = { address: { city: 'Oslo' }, items: [{ qty: 1 }] };
 *
 * Lens.path<Order>()('address', 'city').set(order, 'Lima').address; // => { city: 'Lima' }
 * Lens.path<Order>()('items', 3, 'qty').get(order); // type: number | undefined => undefined
 * ```
 */
export function path<Source>(): PathMaker<Source>;
export function path(...early: unknown[]): unknown {
  if (early.length > 0) throw new TypeError("Lens.path: the keys go in a second call, as in Lens.path()('a', 'b')");
  return along;
}
