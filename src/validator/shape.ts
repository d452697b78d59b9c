import type { InputOf, OutputOf } from './infer.js';

/** The union of a shape's fields. `ErrorOf` and `ContextOf` of it are the record's error and context. */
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
export type RecordOutput<Shape> = Shape extends unknown
  ? Outputs<Shape, OptionalOutputs<Shape, keyof Shape>> extends infer Both
    ? { -readonly [K in keyof Both]: Both[K] }
    : never
  : never;

type OptionalOutputs<Shape, K extends keyof Shape> = K extends unknown
  ? undefined extends OutputOf<Shape[K]>
    ? K
    : never
  : never;

type Outputs<Shape, Optional extends keyof Shape> = {
  [K in Exclude<keyof Shape, Optional>]: OutputOf<Shape[K]>;
} & { [K in Optional]?: Exclude<OutputOf<Shape[K]>, undefined> };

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
