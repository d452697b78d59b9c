import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Validated } from '../validated/offers.js';
import type { Issue } from './issue.js';
import type { ContextArgument, Typed, Validator } from '../internal/validator.js';

export type { ContextArgument, Validator };

/**
 * A validator that gives back its input, so a pipe keeps the type that it had before this stage.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const short = Validator.maxLength(3); // type: Validator.Check<{ readonly length: number }>
 * const code = Validator.pipe(Validator.string(), short); // type: Validator<unknown, string>
 * ```
 */
export interface Check<in out T, out E = Issue, in Context = unknown> extends Validator<T, T, E, Context> {
  readonly '~motley': Typed<T, T, E, Context> & { readonly check: true };
}

/**
 * A validator that builds a record field by field, as `crossCheck` and `salvage` need.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const point = Validator.record({ x: Validator.number() }); // type: Validator.RecordValidator<unknown, { x: number }>
 * ```
 */
export interface RecordValidator<in In, out Out, out E = Issue, in Context = unknown> extends Validator<
  In,
  Out,
  E,
  Context
> {
  // `Typed`, written out: a program has many records, and an intersection costs the compiler more for each.
  readonly '~motley': {
    readonly input: (input: In) => void;
    readonly output: Out;
    readonly error: E;
    readonly context: (context: Context) => void;
    readonly gather: unknown;
  };
}

/**
 * A validator that answers with a promise. The combinators whose names end in `Async` make and take these.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const names: Validator.AsyncValidator<unknown, string[]> = Validator.arrayAsync(Validator.string());
 * await names(['a']); // => { ok: true, value: ['a'] }
 * ```
 */
export interface AsyncValidator<in In, out Out, out E = Issue, in Context = unknown> {
  (input: In, ...context: ContextArgument<Context>): Promise<Validated<Out, E>>;
  readonly '~standard': StandardSchemaV1.Props<unknown, Out>;
  /** Not for use: it holds the types, and at run time a description of the validator. */
  readonly '~motley': Typed<In, Out, E, Context> & { readonly async: true };
}

/**
 * The async form of `Check`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const free = Validator.checkAsync(async (name: string) => name !== 'root', 'Taken'); // type: Validator.AsyncCheck<string>
 * ```
 */
export interface AsyncCheck<in out T, out E = Issue, in Context = unknown> extends AsyncValidator<T, T, E, Context> {
  readonly '~motley': Typed<T, T, E, Context> & { readonly async: true; readonly check: true };
}

/**
 * The async form of `RecordValidator`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const point = Validator.recordAsync({ x: Validator.number() }); // type: Validator.AsyncRecordValidator<unknown, { x: number }>
 * ```
 */
export interface AsyncRecordValidator<in In, out Out, out E = Issue, in Context = unknown> extends AsyncValidator<
  In,
  Out,
  E,
  Context
> {
  readonly '~motley': Typed<In, Out, E, Context> & { readonly async: true; readonly gather: unknown };
}
