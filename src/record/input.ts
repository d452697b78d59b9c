// What the functions accept as a record and as a key, for the compiler and at run time.
import { keyText } from '../internal/describe.js';
import { expectArray, expectKey, unexpected } from '../internal/expect.js';
import type { BuiltIn } from '../internal/guard.js';
import type { Inline } from '../internal/inline.js';
import type { Refuse } from '../internal/misuse.js';
import { isObject } from '../internal/own.js';

/** Any object. One written inline keeps its literal types. */
export type AnyRecord = object | { readonly [key: PropertyKey]: Inline };

/** The keys that any member of a union has. */
export type KeyOfAny<R> = R extends unknown ? keyof R : never;

// These read only the keys that they are given, so they can take an instance.
type Readers = `HRecord.${'get' | 'pick' | 'toHList' | 'transmogrify'}`;

// A case class also declares `toString`. This is no `Record`, since any `Record<string, Function>` would fit one.
interface CaseInstance {
  copy: Function;
  equals: Function;
  hashCode: Function;
}

/** Why `R` is visibly not a record, or `never`. */
export type RecordProblem<Fn extends string, R> = unknown extends R
  ? never
  : R extends readonly unknown[]
    ? `${Fn}: expected a record, got an array`
    : R extends BuiltIn
      ? `${Fn}: expected a record, got a function or a built-in object`
      : [Fn, R, 'toString'] extends [Exclude<Fn, Readers>, CaseInstance, keyof R]
        ? `${Fn}: a case class is not a plain record; pass { ...instance } for its fields`
        : [keyof R] extends [never]
          ? string extends R
            ? never
            : `${Fn}: the type 'object' says nothing about the fields`
          : never;

/** `Problem`, unless the argument is no array of keys at all. The compiler then has the constraint, any keys, for `Keys`. */
export type ListProblem<Fn extends string, Keys extends readonly unknown[], Problem> = [Problem] extends [never]
  ? never
  : PropertyKey extends Keys[number]
    ? `${Fn}: expected an array of the record's keys, as in ['id']`
    : Problem;

/** A parameter that refuses what is visibly not a record. */
export type RecordArg<Fn extends string, R> = Refuse<RecordProblem<Fn, R>> & R;

/** The prototypes of an object below `Object.prototype`, whichever realm that is from. */
function classesOf(value: object): object[] {
  const classes: object[] = [];
  for (
    let next = Reflect.getPrototypeOf(value);
    next && next !== Object.prototype;
    next = Reflect.getPrototypeOf(next)
  ) {
    if (Reflect.getPrototypeOf(next) !== null || !Object.hasOwn(next, 'isPrototypeOf')) classes.push(next);
  }
  return classes;
}

/** The methods and accessors that an object inherits, each with its key. Its type lists them like fields. */
export function inheritedMembers(value: object): [string | symbol, PropertyDescriptor | undefined][] {
  return classesOf(value).flatMap((prototype) =>
    Reflect.ownKeys(prototype)
      .filter((key) => key !== 'constructor')
      .map((key): [string | symbol, PropertyDescriptor | undefined] => [
        key,
        Reflect.getOwnPropertyDescriptor(prototype, key),
      ]),
  );
}

/** For a function that reads the fields it is told to. */
export function expectFields(fn: string, value: unknown, place = 'the record'): Record<PropertyKey, unknown> {
  if (!isObject(value)) throw unexpected(fn, place, 'a record', value);
  return value;
}

/** For a function that takes every field. An inherited member would be in the result's type but not in the result. */
export function expectRecord(fn: string, value: unknown, place = 'the record'): Record<PropertyKey, unknown> {
  const record = expectFields(fn, value, place);
  if (Reflect.getPrototypeOf(record) === Object.prototype) return record;
  const [member] = inheritedMembers(record);
  if (member) throw inherited(fn, place, member[0]);
  return record;
}

/** Whether the field is present. A member that the object inherits from its class is neither present nor absent. */
export function hasField(fn: string, record: object, key: PropertyKey, place = 'the record'): boolean {
  if (Object.hasOwn(record, key)) return true;
  if (key !== 'constructor' && classesOf(record).some((prototype) => Object.hasOwn(prototype, key))) {
    throw inherited(fn, place, key);
  }
  return false;
}

function inherited(fn: string, place: string, key: PropertyKey): TypeError {
  return new TypeError(
    `${fn}: ${keyText(key)} is inherited, not a field (${place}); pass { ...instance } to use an instance's own fields`,
  );
}

export function expectKeys(fn: string, keys: unknown): (string | symbol)[] {
  expectArray(fn, 'the keys', keys);
  return Array.from(keys, (key, position) => expectKey(fn, key, () => `the key at position ${position}`));
}
