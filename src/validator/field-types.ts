import type { KeyText } from '../internal/misuse.js';
import type { Validated } from '../validated/offers.js';

/**
 * The constraint on a parameter that takes a validator, a plain function or a Standard Schema. It only gives an
 * unannotated function the types of its parameters; `FieldProblem` does the checking, since it can say what is wrong.
 */
export type Field<In = unknown> = ((input: In, context: unknown) => unknown) | object;

/** The constraint on a shape, in the same manner. `ShapeProblem` does the checking. */
export type Shape<In = unknown> = { readonly [key: PropertyKey]: Field<In> } | object;

/**
 * No value has this type. As one member of a parameter's type, it tells a generic argument, such as `check((n) => …)` or
 * `brand('Id')`, what its input will be.
 */
export interface Expecting<In> {
  readonly '~motley': { readonly input: (input: In) => void };
  readonly '~standard': never;
}

/** What makes a validator a `Check`. */
export type AnyCheck = { readonly '~motley': { readonly check: true } };

/** The usual field, which is cheap to recognise: a sync validator of ours. */
type Usual = { readonly '~motley': { readonly output: unknown; readonly async?: never } };

type AnyResult = Validated<unknown, unknown>;

type FieldKind<F> = F extends { readonly '~motley': unknown }
  ? F extends { readonly '~motley': { readonly async: true } }
    ? 'async'
    : never
  : F extends { readonly '~standard': { readonly validate: unknown } }
    ? never
    : F extends (input: never, context: never) => infer Result
      ? [Result] extends [AnyResult]
        ? never
        : [Awaited<Result>] extends [AnyResult]
          ? 'async'
          : [Result] extends [{ readonly '~motley': unknown }]
            ? 'uncalled'
            : 'result'
      : 'other';

interface Causes<Name extends string> {
  async: `is async; use ${Name}Async`;
  result: 'does not return a Validated';
  uncalled: 'does not return a Validated but makes a validator; call it, as in string()';
  other: 'is not a validator, a function or a Standard Schema';
}

/** The kinds of field that the function called `Name` refuses. */
type Refused<F, Name> = 0 extends 1 & F
  ? never
  : Name extends `${string}Async`
    ? Exclude<FieldKind<F>, 'async'>
    : FieldKind<F>;

/**
 * Whether the compiler has yet to infer `T`. It first tries a call without the arguments that are generic or
 * unannotated, with the constraint in their place, and gives up if that is refused.
 */
export type IsShapePending<T> = object extends T ? (string extends T ? false : true) : false;

/** Why `F` cannot stand at `Place` in a call of `Name`, or `never` if it can. */
export type FieldProblem<F, Name extends string, Place extends string = 'the validator'> = [F] extends [Usual]
  ? never
  : IsShapePending<F> extends true
    ? never
    : Complaint<Refused<F, Name>, Name, Place>;

type Complaint<Found, Name extends string, Place extends string> = Found extends keyof Causes<Name>
  ? `${Name}: ${Place} ${Causes<Name>[Found]}`
  : never;

/** Why `Fields` cannot be the shape in a call of `Name`, or `never` if it can. */
export type ShapeProblem<Fields, Name extends string> = Fields extends readonly unknown[] | Function
  ? `${Name}: the shape must be an object of fields`
  : Fields[keyof Fields] extends Usual
    ? never
    : IsShapePending<Fields[keyof Fields]> extends true
      ? never
      : [Refused<Fields[keyof Fields], Name>] extends [never]
        ? never
        : { [K in keyof Fields]-?: FieldProblem<Fields[K], Name, `field ${KeyText<K>}`> }[keyof Fields];

/** Why the tuple `Fields` cannot be the members in a call of `Name`, or `never` if it can. */
export type MembersProblem<Fields extends readonly unknown[], Name extends string> = [
  Refused<Fields[number], Name>,
] extends [never]
  ? never
  : {
      [K in keyof Fields]-?: FieldProblem<Fields[K], Name, `the validator at position ${K & (string | number)}`>;
    }[number];
