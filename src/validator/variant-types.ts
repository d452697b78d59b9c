import type { KeyText } from '../internal/misuse.js';
import type { FieldProblem, IsShapePending } from './field-types.js';
import type { InputOf, OutputOf } from './infer.js';

/**
 * What `variant` accepts: `unknown` if every case does, or else what each case accepts, with its tag.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const cases = { dot: Validator.record({}) };
 * type Input = Validator.VariantInput<'kind', typeof cases>; // type: unknown
 * ```
 */
export type VariantInput<Key extends string, Cases> =
  unknown extends InputOf<Cases[keyof Cases]>
    ? unknown
    : {
        [Tag in keyof Cases]-?: Flat<{ readonly [K in Key]: `${Tag & (string | number)}` } & InputOf<Cases[Tag]>>;
      }[keyof Cases];

/**
 * The union that `variant` builds: the output of each case, with its tag if that is plain data.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const cases = { dot: Validator.record({}), line: Validator.record({ length: Validator.number() }) };
 * type Mark = Validator.VariantOutput<'kind', typeof cases>; // type: { kind: 'dot' } | { kind: 'line'; length: number }
 * ```
 */
export type VariantOutput<Key extends string, Cases> = Cases extends unknown
  ? {
      [Tag in keyof Cases]-?: Tag extends string | number ? CaseOutput<Key, `${Tag}`, Cases[Tag]> : never;
    }[keyof Cases]
  : never;

type CaseOutput<Key extends string, Tag, Case> = Case extends { readonly '~motley': { readonly gather: unknown } }
  ? WithTag<Key, Tag, OutputOf<Case>>
  : IfData<Key, Tag, OutputOf<Case>>;

// The compiler cannot tell an instance from plain data but by its methods.
type IfData<Key extends string, Tag, Out> = Out extends object
  ? [Extract<Out | Out[keyof Out], Function>] extends [never]
    ? WithTag<Key, Tag, Out>
    : Out
  : Out;

// A field of the case's own under the key stays as it is, and the tag fills in only where it is absent.
type WithTag<Key extends string, Tag, Out> = Out extends { readonly [K in Key]: unknown }
  ? Out
  : Flat<{ [K in Key]: Tag | OwnAt<Out, K> } & Beside<Key, Tag, Out>>;

type OwnAt<Out, K> = string extends keyof Out ? never : Exclude<Out[K & keyof Out], undefined>;

// The tag is also one of the values of a dictionary.
type Beside<Key, Tag, Out> = {
  [K in keyof Out as K extends Key ? never : K]: string extends K ? Out[K] | Tag : Out[K];
};

type Flat<T> = { [K in keyof T]: T[K] } & {};

/** Why `Key` cannot be the key of the tag in a call of `Name`, or `never`. */
export type TagKeyProblem<Key extends string, Name extends string, All = Key> = Key extends unknown
  ? [All] extends [{} extends Record<Key, 0> ? never : Key]
    ? never
    : `${Name}: the key must be one literal`
  : never;

/** Why `Cases` cannot be the cases in a call of `Name`, or `never`. */
export type VariantProblem<Cases, Name extends string> = Cases extends readonly unknown[] | Function
  ? `${Name}: the cases must be an object, with a validator under each tag`
  : IsShapePending<Cases[keyof Cases]> extends true
    ? never
    : { [Tag in keyof Cases]-?: FieldProblem<Cases[Tag], Name, `case ${KeyText<Tag>}`> }[keyof Cases];
