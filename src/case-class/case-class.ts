import { fieldsKey } from '../internal/case-fields.js';
import { keyText } from '../internal/describe.js';
import { expectObject } from '../internal/expect.js';
import { type AllKeysProblem, type Either, positionsOf, type SuggestedKeys } from '../internal/key-list.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import { ownKeys } from '../internal/own.js';
import { construct, noteSuperCall } from './construct.js';
import { equalAt } from './equals.js';
import { classOf, type Indexable, isIndexable, valuesAt } from './fields.js';
import { hashValues } from './hash.js';
import { supplied } from './kind.js';
import type { PlainListing } from './listing.js';
import { expectNoLostArgument } from './lost-argument.js';
import { printObject } from './print.js';
import type { CaseClass } from './types.js';

const reserved = ['copy', 'equals', 'hashCode', 'toString', 'toJSON'] as const;

type Hiding<Fields> = `caseClass: a field named '${keyof Fields & (typeof reserved)[number]}' would hide a method`;

type FieldsProblem<Fields, Keys extends readonly PropertyKey[]> = [Keys] extends [unknown]
  ? PlainListing<Fields, Keys> extends true
    ? Hiding<Fields>
    : Either<AllKeysProblem<'caseClass', Fields, Keys>, Hiding<Fields>>
  : never;

const blank: PropertyDescriptor = { value: undefined, writable: true, enumerable: true, configurable: true };

// No code is generated, so that a strict Content-Security-Policy has nothing to report.
function define(...listed: PropertyKey[]): unknown {
  const positions = positionsOf('caseClass', listed);
  for (const name of reserved) {
    if (positions.has(name)) throw new TypeError(`caseClass: a field named '${name}' would hide a method`);
  }
  const keys = [...positions.keys()];
  const hidesPrototype = positions.has('__proto__');
  let mustDeclare = true;

  function positionOf(key: string | symbol, instance: object): number {
    const position = positions.get(key);
    if (position === undefined) throw new TypeError(`copy: no field ${keyText(key)} in ${classOf(instance).name}`);
    return position;
  }

  class Case {
    [key: PropertyKey]: unknown;

    static readonly fields = Object.freeze(listed);

    constructor(...values: unknown[]) {
      if (values.length > keys.length) {
        throw new TypeError(`${new.target.name}: expected at most ${keys.length} arguments, got ${values.length}`);
      }
      // Declaring the fields once gives later instances a layout to follow; V8 would make a wide one a hash table.
      // `__proto__` is declared every time, or assigning it would replace the prototype.
      if (mustDeclare) {
        for (const key of keys) Object.defineProperty(this, key, blank);
        mustDeclare = hidesPrototype;
      }
      for (let index = 0; index < keys.length; index++) this[keys[index]!] = values[index];
      noteSuperCall(this, values);
    }

    copy(patch: Indexable): Indexable {
      expectObject('copy', 'patch', patch);
      const values = valuesAt(this, keys);
      for (const key of ownKeys(patch)) values[positionOf(key, this)] = patch[key];
      const copy = construct('copy', classOf(this), keys, values);
      expectNoLostArgument(this, copy, keys);
      return copy;
    }

    equals(other: unknown): boolean {
      if (this === other) return true;
      return (
        isIndexable(other) && Object.getPrototypeOf(this) === Object.getPrototypeOf(other) && equalAt(this, other, keys)
      );
    }

    hashCode(): number {
      return hashValues(valuesAt(this, keys));
    }

    toString(): string {
      return printObject(this);
    }
  }

  Object.defineProperty(Case.prototype, fieldsKey, { value: keys });
  for (const name of ['equals', 'hashCode', 'toString']) supplied.add(Case.prototype[name] as object);
  return Case;
}

/** The keys go in a second call: `caseClass<Fields>()('x', 'y')`. This signature only says so. */
export function caseClass<Fields extends object>(
  key: Misuse<"caseClass: the keys go in a second call, as in caseClass<Fields>()('x', 'y')">,
  ...keys: unknown[]
): CaseClass<Fields, (keyof Fields)[]>;
/**
 * Makes a base class with a positional constructor, readonly fields, `copy`, `equals`, `hashCode` and `toString`. Give
 * the type of the fields, and then every key in the order of the constructor's parameters.
 *
 * A subclass may have a constructor that checks or tidies its arguments, as long as it takes the fields in that order.
 *
 * @example
 * ```ts
 * import { caseClass } from 'motley-ts';
 *
 * class Point extends caseClass<{ x: number; y: number }>()('x', 'y') {}
 *
 * const moved = new Point(1, 2).copy({ y: 5 }); // type: Point
 * moved.equals(new Point(1, 5)); // => true
 * moved.toString(); // => 'Point(x: 1, y: 5)'
 * ```
 */
export function caseClass<Fields extends object>(): <const Keys extends readonly PropertyKey[]>(
  ...keys: (Refuse<FieldsProblem<Fields, Keys>> & Keys) | SuggestedKeys<Fields, Keys>
) => CaseClass<Fields, [...Keys]>;
export function caseClass(...early: unknown[]): unknown {
  if (early.length > 0) throw new TypeError("caseClass: the keys go in a second call, as in caseClass()('x', 'y')");
  return define;
}
