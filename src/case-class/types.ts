import type { Either, ValuesAt } from '../internal/key-list.js';
import type { KeyText, Refuse } from '../internal/misuse.js';

declare const declared: unique symbol;

type IsOptional<T, Key> = {} extends Pick<T, Key & keyof T> ? true : false;

// Optional fields at the end of the list are optional parameters.
type Parameters<Fields, Keys, Optional extends unknown[] = []> = Keys extends readonly [...infer Init, infer Last]
  ? IsOptional<Fields, Last> extends true
    ? Parameters<Fields, Init, [(Fields[Last & keyof Fields] | undefined)?, ...Optional]>
    : [...ValuesAt<Fields, [...Init, Last]>, ...Optional]
  : Optional;

// Mapped like `Pick`, so that each field keeps its doc comment and a union stays one object type.
type CaseFields<Fields, Present = Required<Fields>, Keys extends keyof Present = keyof Present> = {
  readonly [Key in Keys]: Fields[Key & keyof Fields];
};

// Without `exactOptionalPropertyTypes`, the compiler would let a patch set any field to `undefined`.
type Blanked<Fields, Patch, Key extends keyof Patch = keyof Patch> = Key extends keyof Fields
  ? IsOptional<Patch, Key> extends true
    ? never
    : 0 extends 1 & Patch[Key]
      ? never
      : undefined extends Patch[Key]
        ? undefined extends Fields[Key]
          ? never
          : Key
        : never
  : never;

type PatchProblem<Fields, Patch> = Either<
  `copy: no field ${KeyText<Exclude<keyof Patch, keyof Fields>>}`,
  `copy: field ${KeyText<Blanked<Fields, Patch>>} cannot be undefined`
>;

/**
 * The methods of every instance of a case class.
 *
 * @example
 * ```ts
 * import { caseClass, type CaseMethods } from 'motley-ts/case-class';
 *
 * class Task extends caseClass<{ done: boolean }>()('done') {}
 * const finish = <T extends CaseMethods<{ done: boolean }>>(task: T): T => task.copy({ done: true });
 * finish(new Task(false)); // type: Task => new Task(true)
 * ```
 */
// A class, so that the compiler leaves its methods out of a spread, as run time does.
export declare class CaseMethods<Fields> {
  /** A new instance of the same class with some fields replaced. It is made by the constructor, so its checks run. */
  copy<Patch extends object>(
    patch: Refuse<PatchProblem<Fields, Patch>> &
      Patch & {
        readonly [Key in keyof Fields]?: Fields[Key] | (IsOptional<Fields, Key> extends true ? undefined : never);
      },
  ): this;
  /** Whether the other value is of the same class and has deeply equal fields. */
  equals(other: unknown): boolean;
  /** A 32-bit integer that is the same for equal instances. It may change between versions, so do not store it. */
  hashCode(): number;
  /** The class and its fields, for people to read: `Point(x: 1, y: 2)`. */
  toString(): string;
}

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
  new (...values: Extract<Parameters<Fields, Keys>, readonly unknown[]>): CaseFields<Fields> & CaseMethods<Fields>;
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
