import type { Refuse } from '../internal/misuse.js';
import type { AnyCheck, Expecting, Field, FieldProblem, IsShapePending } from './field-types.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import type { AsyncCheck, AsyncValidator, Check, Validator } from './validator.js';

/** The type of the value after these stages. A check leaves it as it was. */
type After<Stages> = Stages extends [infer Only]
  ? OutputOf<Only>
  : Stages extends [...infer Before, infer Last]
    ? Last extends AnyCheck
      ? After<Before>
      : OutputOf<Last>
    : never;

type Next<Before> = Field<After<Before>>;

type StageProblem<Name extends string, Before extends unknown[], F> = [After<Before>] extends [InputOf<F>]
  ? FieldProblem<F, Name, `the validator at position ${Before['length']}`>
  : IsShapePending<F> extends true
    ? never
    : `${Name}: the validator at position ${Before['length']} does not accept the output of the one before it${Mend<After<Before>, InputOf<F>>}`;

type Mend<Out, In> = [Out, In] extends [{ readonly length: number }, number]
  ? '; for a length, use minLength or maxLength'
  : [Out, In] extends [number, { readonly length: number }]
    ? '; for a number, use min or max'
    : '';

// The conditionals in these two keep the alias's name out of an error, where it would hide the message. The second also
// spares the compiler from expanding the overloads that it does not use.
type First<Name extends string, F> = Name extends unknown
  ? Refuse<FieldProblem<F, Name, 'the validator at position 0'>> & F
  : never;

type Stage<Name extends string, Before extends unknown[], F> = [Before[0]] extends [unknown]
  ? (Refuse<StageProblem<Name, Before, F>> & F) | Expecting<After<Before>>
  : never;

/**
 * What `pipe` or `pipeAsync` makes of these stages. Generic wrappers have it in their declarations.
 *
 * @example
 * ```ts
 * import type { Validator } from 'motley-ts';
 *
 * type Age = Validator.Piped<'Validator.pipe', [Validator<unknown, 1>, Validator.Check<number>]>; // type: Validator<unknown, 1>
 * ```
 */
// The `infer` keeps the compiler from searching the result for what it might infer from the place of the call.
export type Piped<Name extends 'Validator.pipe' | 'Validator.pipeAsync', Stages extends unknown[]> =
  PipeOf<Name, Stages> extends infer Result ? Result : never;

type PipeOf<Name, Stages extends unknown[]> = [Stages[number]] extends [AnyCheck]
  ? Name extends 'Validator.pipe'
    ? Check<InputOf<Stages[0]>, ErrorOf<Stages[number]>, ContextOf<Stages[number]>>
    : AsyncCheck<InputOf<Stages[0]>, ErrorOf<Stages[number]>, ContextOf<Stages[number]>>
  : Name extends 'Validator.pipe'
    ? Validator<InputOf<Stages[0]>, After<Stages>, ErrorOf<Stages[number]>, ContextOf<Stages[number]>>
    : AsyncValidator<InputOf<Stages[0]>, After<Stages>, ErrorOf<Stages[number]>, ContextOf<Stages[number]>>;

/** Overloads, because only they can give an unannotated function the type of the stage before it. */
export interface Pipe<Name extends 'Validator.pipe' | 'Validator.pipeAsync'> {
  <A extends Field>(a: First<Name, A>): Piped<Name, [A]>;
  <A extends Field, B extends Next<[A]>>(a: First<Name, A>, b: Stage<Name, [A], B>): Piped<Name, [A, B]>;
  <A extends Field, B extends Next<[A]>, C extends Next<[A, B]>>(
    a: First<Name, A>,
    b: Stage<Name, [A], B>,
    c: Stage<Name, [A, B], C>,
  ): Piped<Name, [A, B, C]>;
  <A extends Field, B extends Next<[A]>, C extends Next<[A, B]>, D extends Next<[A, B, C]>>(
    a: First<Name, A>,
    b: Stage<Name, [A], B>,
    c: Stage<Name, [A, B], C>,
    d: Stage<Name, [A, B, C], D>,
  ): Piped<Name, [A, B, C, D]>;
  <
    A extends Field,
    B extends Next<[A]>,
    C extends Next<[A, B]>,
    D extends Next<[A, B, C]>,
    E extends Next<[A, B, C, D]>,
  >(
    a: First<Name, A>,
    b: Stage<Name, [A], B>,
    c: Stage<Name, [A, B], C>,
    d: Stage<Name, [A, B, C], D>,
    e: Stage<Name, [A, B, C, D], E>,
  ): Piped<Name, [A, B, C, D, E]>;
  <
    A extends Field,
    B extends Next<[A]>,
    C extends Next<[A, B]>,
    D extends Next<[A, B, C]>,
    E extends Next<[A, B, C, D]>,
    F extends Next<[A, B, C, D, E]>,
  >(
    a: First<Name, A>,
    b: Stage<Name, [A], B>,
    c: Stage<Name, [A, B], C>,
    d: Stage<Name, [A, B, C], D>,
    e: Stage<Name, [A, B, C, D], E>,
    f: Stage<Name, [A, B, C, D, E], F>,
  ): Piped<Name, [A, B, C, D, E, F]>;
  <
    A extends Field,
    B extends Next<[A]>,
    C extends Next<[A, B]>,
    D extends Next<[A, B, C]>,
    E extends Next<[A, B, C, D]>,
    F extends Next<[A, B, C, D, E]>,
    G extends Next<[A, B, C, D, E, F]>,
  >(
    a: First<Name, A>,
    b: Stage<Name, [A], B>,
    c: Stage<Name, [A, B], C>,
    d: Stage<Name, [A, B, C], D>,
    e: Stage<Name, [A, B, C, D], E>,
    f: Stage<Name, [A, B, C, D, E], F>,
    g: Stage<Name, [A, B, C, D, E, F], G>,
  ): Piped<Name, [A, B, C, D, E, F, G]>;
  <
    A extends Field,
    B extends Next<[A]>,
    C extends Next<[A, B]>,
    D extends Next<[A, B, C]>,
    E extends Next<[A, B, C, D]>,
    F extends Next<[A, B, C, D, E]>,
    G extends Next<[A, B, C, D, E, F]>,
    H extends Next<[A, B, C, D, E, F, G]>,
  >(
    a: First<Name, A>,
    b: Stage<Name, [A], B>,
    c: Stage<Name, [A, B], C>,
    d: Stage<Name, [A, B, C], D>,
    e: Stage<Name, [A, B, C, D], E>,
    f: Stage<Name, [A, B, C, D, E], F>,
    g: Stage<Name, [A, B, C, D, E, F], G>,
    h: Stage<Name, [A, B, C, D, E, F, G], H>,
  ): Piped<Name, [A, B, C, D, E, F, G, H]>;
}
