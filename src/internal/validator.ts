// Declared below their module, since `Poly.Generics` lists `Validator`.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Validated } from './validated.js';

/**
 * One problem with an input, as plain data. Built-in messages never repeat the input, which may be a secret.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const missing: Validator.Issue = { code: 'required', message: 'Required', path: ['name'] };
 * Validator.record({ name: Validator.string() })({}); // => { ok: false, errors: [missing] }
 * ```
 */
export interface Issue {
  /** The kind of problem, for programs: `required`, `invalid`, `out_of_range` and so on. */
  readonly code: string;
  /** The problem, for people. */
  readonly message: string;
  /** The keys and indices that lead from the input to the value at fault. */
  readonly path: readonly PropertyKey[];
}

/**
 * The arguments after the input: a context, which may be left out unless some part of the validator needs one.
 *
 * @example
 * ```ts
 * import type { Validator } from 'motley-ts';
 *
 * type Needed = Validator.ContextArgument<{ user: string }>; // type: [context: { user: string }]
 * ```
 */
// The indexed access lets generic code pass a context on, as in `Refuse`.
export type ContextArgument<Context> = (undefined extends Context
  ? { list: [context?: Context] }
  : { list: [context: Context] })['list'];

/** Carries a validator's types where the compiler can read them cheaply. Nothing is there at run time. */
export interface Typed<in In, out Out, out E, in Context> {
  readonly input: (input: In) => void;
  readonly output: Out;
  readonly error: E;
  readonly context: (context: Context) => void;
}

/**
 * A function from an input to a `Validated` output, and also a Standard Schema. `Context` is a read-only environment
 * that every combinator passes down.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const name: Validator<unknown, string> = Validator.string();
 * name('Sample'); // => { ok: true, value: 'Sample' }
 * ```
 */
export interface Validator<in In, out Out, out E = Issue, in Context = unknown> {
  (input: In, ...context: ContextArgument<Context>): Validated<Out, E>;
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly types?: StandardSchemaV1.Types<unknown, Out> | undefined;
    readonly validate: (value: unknown, options?: StandardSchemaV1.Options) => StandardSchemaV1.Result<Out>;
  };
  /** Not for use: it holds the types, and at run time a description of the validator. */
  readonly '~motley': Typed<In, Out, E, Context>;
}
