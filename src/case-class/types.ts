import type { ValuesAt } from '../internal/key-list.js';
import type { CaseMethods } from './methods.js';
import type { IsOptional } from './patch.js';

declare const declared: unique symbol;

// Optional fields at the end of the list are optional parameters.
type Parameters<Fields, Keys> = Fields extends Required<Fields> ? ValuesAt<Fields, Keys> : Trailing<Fields, Keys>;

type Trailing<Fields, Keys, Optional extends unknown[] = []> = Keys extends readonly [...infer Init, infer Last]
  ? IsOptional<Fields, Last> extends true
    ? Trailing<Fields, Init, [(Fields[Last & keyof Fields] | undefined)?, ...Optional]>
    : [...ValuesAt<Fields, Keys>, ...Optional]
  : Optional;

// Mapped like `Pick`, so that each field keeps its doc comment and a union stays one object type.
type CaseFields<Fields, Present = Required<Fields>, Keys extends keyof Present = keyof Present> = {
  readonly [Key in Keys]: Fields[Key & keyof Fields];
};

/**
 * The base class that `caseClass` returns. Every field is present on an instance: an optional one that was left out
 * holds `undefined`.
 *
 * @example
 * ```ts
 * import { caseClass, type CaseClass } from 'motley-ts/case-class';
 *
 * const Base: CaseClass<{ x: number }, ['x']> = caseClass<{ x: number }>()('x');
 * class Offset extends Base {}
 * Offset.fields; // => ['x']
 * ```
 */
export interface CaseClass<Fields, Keys extends readonly PropertyKey[]> {
  /** Takes the fields in the order of the keys, which `fields` lists. */
  new (...field: Extract<Parameters<Fields, Keys>, readonly unknown[]>): CaseFields<Fields> & CaseMethods<Fields>;
  /** The names of the fields, in the order of the constructor's parameters. */
  readonly fields: Readonly<Keys>;
  readonly [declared]?: [Fields];
}

/** The fields that a case class was declared with, or `never` for any other class. */
export type DeclaredFields<Class> = typeof declared extends keyof Class
  ? Class extends { readonly [declared]?: [infer Fields] }
    ? Fields
    : never
  : never;

/** Whether a class is a case class. */
export type IsCase<Class> = typeof declared extends keyof Class ? true : false;

/** The keys of a case class in order, and none for any other class. */
export type CaseKeys<Class> = typeof declared extends keyof Class
  ? Class extends { readonly fields: infer Keys extends readonly PropertyKey[] }
    ? Keys
    : never
  : [];
