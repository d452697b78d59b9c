import {
  type CaseKeys,
  construct,
  type Constructor,
  type DeclaredFields,
  type IsCase,
  valuesAt,
} from '../case-class/offers.js';
import { fieldsOf } from '../internal/case-fields.js';
import { expectArray, expectFunction, expectObject } from '../internal/expect.js';
import {
  type Either,
  type KeysProblem,
  positionsOf,
  type Several,
  type SuggestedKeys,
  type ValuesAt,
} from '../internal/key-list.js';
import type { KeyText, Misuse, Refuse } from '../internal/misuse.js';
import type { Iso } from './iso.js';
import { ownValues, type Rebuilt, recordOf } from './keys.js';

// Against a bare constructor type, the compiler would fix the type parameters of a generic class at `never`.
type AnyClass = { new (...args: never): object; readonly prototype: unknown };
type Instance<Class> = Class extends new (...args: any) => infer Made ? Made : never;
type Arguments<Class> = Class extends new (...args: infer Args) => unknown ? Args : never;

type KeysFor<Class, Keys> = [Keys] extends [readonly []] ? CaseKeys<Class> : Keys;

type Mismatch<Name extends string, Made, Keys extends readonly PropertyKey[], Args extends readonly unknown[]> = {
  [I in keyof Keys]: [Made[Keys[I] & keyof Made]] extends [I extends keyof Args ? Args[I] : Args[number]]
    ? never
    : `${Name}: ${KeyText<Keys[I]>} does not fit the constructor's parameter at position ${I & string}`;
}[number];

/** The number of parameters, optional ones included. `Required` is costly, and only those call for it. */
type ParameterCount<Args extends readonly unknown[]> =
  true extends Several<Args['length']> ? Required<Args>['length'] : Args['length'];

type ConstructorProblem<
  Name extends string,
  Class,
  Keys extends readonly PropertyKey[],
  Args extends readonly unknown[] = Arguments<Class>,
> =
  Keys['length'] extends ParameterCount<Args>
    ? ValuesAt<Instance<Class>, Keys> extends Args
      ? never
      : Either<Mismatch<Name, Instance<Class>, Keys, Args>, `${Name}: the keys do not fit the constructor`>
    : `${Name}: parameters and keys differ in number (${ParameterCount<Args>} and ${Keys['length']})`;

type ClassProblem<Class, Keys extends readonly PropertyKey[]> = [Keys] extends [readonly []]
  ? ConstructorProblem<'Iso.ofClass', Class, CaseKeys<Class>>
  : Either<KeysProblem<'Iso.ofClass', Instance<Class>, Keys>, ConstructorProblem<'Iso.ofClass', Class, Keys>>;

type LabelledProblem<Class> =
  IsCase<Class> extends true
    ? ConstructorProblem<'Iso.labelled', Class, CaseKeys<Class>>
    : 'Iso.labelled: not a case class';

// The constructor takes `undefined` for an optional field, so `from` does too, even under `exactOptionalPropertyTypes`.
type Lenient<T> = { [Key in keyof T]: T[Key] | ({} extends Pick<T, Key> ? undefined : never) } extends infer Widened
  ? [Widened] extends [T]
    ? T
    : Widened
  : never;

/**
 * The tuple that `Iso.ofClass` pairs a class with. A case class needs no keys.
 *
 * @example
 * ```ts
 * import { type Iso, caseClass } from 'motley-ts';
 *
 * class Item extends caseClass<{ id: number; name: string }>()('id', 'name') {}
 * type Row = Iso.TupleOf<typeof Item>; // type: [number, string]
 * ```
 */
export type TupleOf<Class, Keys extends readonly PropertyKey[] = []> =
  ClassProblem<Class, Keys> extends infer Problem
    ? [Problem] extends [never]
      ? ValuesAt<Instance<Class>, KeysFor<Class, Keys>>
      : Misuse<Problem>
    : never;

/**
 * The record that `Iso.labelled` pairs a case class with.
 *
 * @example
 * ```ts
 * import { type Iso, caseClass } from 'motley-ts';
 *
 * class Item extends caseClass<{ id: number; name: string }>()('id', 'name') {}
 * type Plain = Iso.RecordOf<typeof Item>; // type: { id: number; name: string }
 * ```
 */
export type RecordOf<Class> =
  IsCase<Class> extends true ? Rebuilt<Lenient<DeclaredFields<Class>>> : Misuse<'Iso.labelled: not a case class'>;

function caseFields(name: string, Class: Constructor): readonly PropertyKey[] | undefined {
  expectFunction(name, 'the class', Class);
  if (!Class.prototype) throw new TypeError(`${name}: expected a class, got a function that is not a constructor`);
  return fieldsOf(Class.prototype as object);
}

function read(name: string, instance: object, keys: readonly PropertyKey[]): unknown[] {
  expectObject(name, 'to', instance);
  return valuesAt(instance, keys);
}

/**
 * An Iso between a class and the arguments of its constructor. Name the property or getter that holds each argument; a
 * case class needs no keys. Keys of the same type in the wrong order compile, but `from` notices and throws.
 *
 * @example
 * ```ts
 * import { Iso, caseClass } from 'motley-ts';
 *
 * class Item extends caseClass<{ id: number; name: string }>()('id', 'name') {}
 * Iso.ofClass(Item).from([1, 'pen']); // type: Item => new Item(1, 'pen')
 *
 * class Span {
 *   constructor(
 *     readonly start: Date,
 *     readonly days: number,
 *   ) {}
 * }
 * Iso.ofClass(Span, 'start', 'days').to(new Span(new Date(0), 2)); // type: [Date, number] => [new Date(0), 2]
 * ```
 */
export function ofClass<Class extends AnyClass, const Keys extends readonly PropertyKey[] = []>(
  Class: Refuse<ClassProblem<Class, Keys>> & Class,
  ...keys: Keys | SuggestedKeys<Instance<Class>, Keys>
): Iso<InstanceType<Class>, TupleOf<Class, Keys>>;
export function ofClass(Class: Constructor, ...given: PropertyKey[]): unknown {
  const own = caseFields('Iso.ofClass', Class);
  const keys = given.length === 0 && own ? own : given;
  positionsOf('Iso.ofClass', keys);
  if (Class.length > keys.length) {
    throw new TypeError(`Iso.ofClass: parameters and keys differ in number (${Class.length} and ${keys.length})`);
  }
  return {
    to: (instance) => read('Iso.ofClass', instance, keys),
    from(values) {
      expectArray('Iso.ofClass', 'from', values, keys.length);
      return construct('Iso.ofClass', Class, keys, values);
    },
  } satisfies Iso<object, unknown[]>;
}

/**
 * An Iso between a case class and a plain record of its fields. `from` reads only those fields, and `to` leaves out any
 * that holds `undefined`.
 *
 * @example
 * ```ts
 * import { Iso, caseClass } from 'motley-ts';
 *
 * class Item extends caseClass<{ id: number; name: string }>()('id', 'name') {}
 * Iso.labelled(Item).from({ name: 'pen', id: 1 }); // type: Item => new Item(1, 'pen')
 * Iso.labelled(Item).to(new Item(1, 'pen')); // type: { id: number; name: string } => { id: 1, name: 'pen' }
 * ```
 */
export function labelled<Class extends AnyClass>(
  Class: Refuse<LabelledProblem<Class>> & Class,
): Iso<InstanceType<Class>, RecordOf<Class>>;
export function labelled(Class: Constructor): unknown {
  const keys = caseFields('Iso.labelled', Class);
  if (!keys) throw new TypeError('Iso.labelled: not a case class');
  return {
    to: (instance) => recordOf(keys, read('Iso.labelled', instance, keys)),
    from(record) {
      expectObject('Iso.labelled', 'from', record);
      return construct('Iso.labelled', Class, keys, ownValues('Iso.labelled', record, keys));
    },
  } satisfies Iso<object, object>;
}
