import { keyText } from '../internal/describe.js';
import { expectObject } from '../internal/expect.js';
import { type AllKeysProblem, type Either, type KeyList, positionsOf } from '../internal/key-list.js';
import type { KeyText, Refuse } from '../internal/misuse.js';
import { ownKeys, setOwn } from '../internal/own.js';
import { construct } from './construct.js';
import { equalAt } from './equals.js';
import { classOf, fieldsKey, type Indexable, isObject, valuesAt } from './fields.js';
import { hashValues } from './hash.js';
import { supplied } from './kind.js';
import { printObject } from './print.js';
import type { CaseClass } from './types.js';

const reserved = ['copy', 'equals', 'hashCode', 'toString', 'toJSON'] as const;

type FieldsProblem<Fields, Keys extends readonly PropertyKey[]> = Either<
  AllKeysProblem<'caseClass', Fields, Keys>,
  `caseClass: a field named ${KeyText<Extract<keyof Fields, (typeof reserved)[number]>>} would hide a method`
>;

function define(...keys: PropertyKey[]): unknown {
  const positions = positionsOf('caseClass', keys);
  for (const name of reserved) {
    if (positions.has(name)) throw new TypeError(`caseClass: a field named '${name}' would hide a method`);
  }

  class Case {
    [key: PropertyKey]: unknown;

    static readonly fields = Object.freeze([...keys]);

    constructor(...values: unknown[]) {
      if (values.length > keys.length) {
        throw new TypeError(`${new.target.name}: expected at most ${keys.length} arguments, got ${values.length}`);
      }
      for (let index = 0; index < keys.length; index++) setOwn(this, keys[index]!, values[index]);
    }

    copy(patch: unknown): Indexable {
      expectObject('copy', 'patch', patch);
      const values = valuesAt(this, keys);
      for (const key of ownKeys(patch)) {
        const position = positions.get(key);
        if (position === undefined) throw new TypeError(`copy: no field ${keyText(key)} in ${classOf(this).name}`);
        values[position] = (patch as Indexable)[key];
      }
      return construct('copy', classOf(this), keys, values);
    }

    equals(other: unknown): boolean {
      if (this === other) return true;
      return (
        isObject(other) && Object.getPrototypeOf(this) === Object.getPrototypeOf(other) && equalAt(this, other, keys)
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
export function caseClass<Fields extends object>(): <const Keys extends KeyList<Fields>>(
  ...keys: Refuse<FieldsProblem<Fields, Keys>> & Keys
) => CaseClass<Fields, [...Keys]>;
export function caseClass(...early: unknown[]): unknown {
  if (early.length > 0) throw new TypeError("caseClass: the keys go in a second call, as in caseClass()('x', 'y')");
  return define;
}
