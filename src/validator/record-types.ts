import type { InputOf, OutputOf } from './infer.js';

/**
 * The union of a shape's fields, from which `ErrorOf` and `ContextOf` give the errors and the context of them all.
 *
 * @example
 * ```ts
 * import type { Validator } from 'motley-ts';
 *
 * type Field = Validator.FieldsOf<{ age: Validator.Check<number> }>; // type: Validator.Check<number>
 * ```
 */
export type FieldsOf<Shape> = Shape extends unknown ? Shape[keyof Shape] : never;

/**
 * The record that a shape builds. A field that can give `undefined` is optional, since that result is left out.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const shape = { name: Validator.string(), nick: Validator.optional(Validator.string()) };
 * type User = Validator.RecordOutput<typeof shape>; // type: { name: string; nick?: string }
 * ```
 */
// While a field's output is a type parameter this stays unresolved, and the compiler finds out what it can do with it by
// reading `Optional` as `unknown`. A generic body so gets `InGeneric`, and its callers get the exact type.
// The `infer Each` stops the compiler from guessing the fields backwards from an annotated result.
export type RecordOutput<Shape> = Shape extends unknown
  ? [OptionalKeys<Shape, keyof Shape>] extends [infer Optional]
    ? [Optional] extends [never]
      ? Shape extends infer Each
        ? { -readonly [K in keyof Each]-?: OutputOf<Each[K]> }
        : never
      : [Optional] extends [keyof Shape]
        ? KeyMarks<Shape, Optional> extends infer Marks
          ? { -readonly [K in keyof Marks]: Present<Shape[K & keyof Shape]> }
          : never
        : InGeneric<Shape>
    : never
  : never;

// The intersection of one object for each field, so that a field that is generic leaves the others resolved.
type InGeneric<Shape, K = keyof Shape> = (
  K extends keyof Shape ? (field: OneField<K, OutputOf<Shape[K]>>) => void : never
) extends (all: infer All) => void
  ? All
  : never;

// By the same means, a field whose output is a type parameter is read as required.
type OneField<K extends PropertyKey, Out> = [undefined extends Out ? true : false] extends [infer IsOptional]
  ? [IsOptional] extends [true]
    ? { [P in K]?: Exclude<Out, undefined> }
    : { [P in K]: Out }
  : never;

type OptionalKeys<Shape, K extends keyof Shape> = K extends unknown
  ? undefined extends OutputOf<Shape[K]>
    ? K
    : never
  : never;

// Only says which keys are optional. The first half keeps them in the order of the shape.
type KeyMarks<Shape, Optional extends keyof Shape> = { [K in keyof Shape]?: 0 } & {
  [K in Others<keyof Shape, Optional>]: 0;
};

// `Exclude`, by one inference and not one step for each key.
type Others<All, Some> = [All] extends [Some]
  ? never
  : [All] extends [Some | (infer Rest extends PropertyKey)]
    ? Rest
    : never;

type Present<F> = Exclude<OutputOf<F>, undefined>;

/**
 * What the record of a shape accepts: `unknown` if every field does, or else an object with the input of each field.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const shape = { age: Validator.min(18) };
 * type Input = Validator.RecordInput<typeof shape>; // type: { readonly age: number }
 * ```
 */
export type RecordInput<Shape> =
  unknown extends InputOf<FieldsOf<Shape>>
    ? unknown
    : Inputs<Shape> extends infer Both
      ? { [K in keyof Both]: Both[K] }
      : never;

type Inputs<Shape, Keys extends PropertyKey = Shape extends unknown ? keyof Shape : never> = {
  readonly [K in Keys as undefined extends InputAt<Shape, K> ? never : K]: InputAt<Shape, K>;
} & { readonly [K in Keys as undefined extends InputAt<Shape, K> ? K : never]?: InputAt<Shape, K> };

type InputAt<Shape, K> = InputOf<Shape extends unknown ? Shape[K & keyof Shape] : never>;
