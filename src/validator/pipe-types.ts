import type { Refuse } from '../internal/misuse.js';
import type { Expecting, Field, FieldProblem, IsPending } from './field.js';
import type { AnyCheck, ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import type { AsyncCheck, AsyncValidator, Check, Validator } from './validator.js';

/** The type of the value after a stage. A check leaves it as it was. */
type Then<Before, F> = F extends AnyCheck ? Before : OutputOf<F>;

type After<Before, Stages> = Stages extends [infer F, ...infer Rest] ? After<Then<Before, F>, Rest> : Before;

type StageProblem<F, Before, Name extends string, Position extends number> = [FieldProblem<F, Name>] extends [never]
  ? [Before] extends [InputOf<F>]
    ? never
    : IsPending<F> extends true
      ? never
      : `${Name}: the validator at position ${Position} does not accept the output of the one before it`
  : FieldProblem<F, Name, `the validator at position ${Position}`>;

// The conditional only keeps this alias's name out of an error, where it would hide the message.
type Stage<F, Before, Name extends string, Position extends number> = Name extends unknown
  ? (Refuse<StageProblem<F, Before, Name, Position>> & F) | Expecting<Before>
  : never;

type Piped<Name, First, Out, Stages> = [Stages] extends [AnyCheck]
  ? Name extends 'Validator.pipe'
    ? Check<InputOf<First>, ErrorOf<Stages>, ContextOf<Stages>>
    : AsyncCheck<InputOf<First>, ErrorOf<Stages>, ContextOf<Stages>>
  : Name extends 'Validator.pipe'
    ? Validator<InputOf<First>, Out, ErrorOf<Stages>, ContextOf<Stages>>
    : AsyncValidator<InputOf<First>, Out, ErrorOf<Stages>, ContextOf<Stages>>;

/** Overloads, because only they can give an unannotated function the type of the stage before it. */
export interface Pipe<Name extends 'Validator.pipe' | 'Validator.pipeAsync'> {
  <A extends Field>(
    a: Refuse<FieldProblem<A, Name, 'the validator at position 0'>> & A,
  ): Piped<Name, A, OutputOf<A>, A>;
  <A extends Field, B extends Field<OutputOf<A>>>(
    a: Refuse<FieldProblem<A, Name, 'the validator at position 0'>> & A,
    b: Stage<B, OutputOf<A>, Name, 1>,
  ): Piped<Name, A, Then<OutputOf<A>, B>, A | B>;
  <A extends Field, B extends Field<OutputOf<A>>, C extends Field<Then<OutputOf<A>, B>>>(
    a: Refuse<FieldProblem<A, Name, 'the validator at position 0'>> & A,
    b: Stage<B, OutputOf<A>, Name, 1>,
    c: Stage<C, Then<OutputOf<A>, B>, Name, 2>,
  ): Piped<Name, A, After<OutputOf<A>, [B, C]>, A | B | C>;
  <
    A extends Field,
    B extends Field<OutputOf<A>>,
    C extends Field<Then<OutputOf<A>, B>>,
    D extends Field<After<OutputOf<A>, [B, C]>>,
  >(
    a: Refuse<FieldProblem<A, Name, 'the validator at position 0'>> & A,
    b: Stage<B, OutputOf<A>, Name, 1>,
    c: Stage<C, Then<OutputOf<A>, B>, Name, 2>,
    d: Stage<D, After<OutputOf<A>, [B, C]>, Name, 3>,
  ): Piped<Name, A, After<OutputOf<A>, [B, C, D]>, A | B | C | D>;
  <
    A extends Field,
    B extends Field<OutputOf<A>>,
    C extends Field<Then<OutputOf<A>, B>>,
    D extends Field<After<OutputOf<A>, [B, C]>>,
    E extends Field<After<OutputOf<A>, [B, C, D]>>,
  >(
    a: Refuse<FieldProblem<A, Name, 'the validator at position 0'>> & A,
    b: Stage<B, OutputOf<A>, Name, 1>,
    c: Stage<C, Then<OutputOf<A>, B>, Name, 2>,
    d: Stage<D, After<OutputOf<A>, [B, C]>, Name, 3>,
    e: Stage<E, After<OutputOf<A>, [B, C, D]>, Name, 4>,
  ): Piped<Name, A, After<OutputOf<A>, [B, C, D, E]>, A | B | C | D | E>;
  <
    A extends Field,
    B extends Field<OutputOf<A>>,
    C extends Field<Then<OutputOf<A>, B>>,
    D extends Field<After<OutputOf<A>, [B, C]>>,
    E extends Field<After<OutputOf<A>, [B, C, D]>>,
    F extends Field<After<OutputOf<A>, [B, C, D, E]>>,
  >(
    a: Refuse<FieldProblem<A, Name, 'the validator at position 0'>> & A,
    b: Stage<B, OutputOf<A>, Name, 1>,
    c: Stage<C, Then<OutputOf<A>, B>, Name, 2>,
    d: Stage<D, After<OutputOf<A>, [B, C]>, Name, 3>,
    e: Stage<E, After<OutputOf<A>, [B, C, D]>, Name, 4>,
    f: Stage<F, After<OutputOf<A>, [B, C, D, E]>, Name, 5>,
  ): Piped<Name, A, After<OutputOf<A>, [B, C, D, E, F]>, A | B | C | D | E | F>;
  <
    A extends Field,
    B extends Field<OutputOf<A>>,
    C extends Field<Then<OutputOf<A>, B>>,
    D extends Field<After<OutputOf<A>, [B, C]>>,
    E extends Field<After<OutputOf<A>, [B, C, D]>>,
    F extends Field<After<OutputOf<A>, [B, C, D, E]>>,
    G extends Field<After<OutputOf<A>, [B, C, D, E, F]>>,
  >(
    a: Refuse<FieldProblem<A, Name, 'the validator at position 0'>> & A,
    b: Stage<B, OutputOf<A>, Name, 1>,
    c: Stage<C, Then<OutputOf<A>, B>, Name, 2>,
    d: Stage<D, After<OutputOf<A>, [B, C]>, Name, 3>,
    e: Stage<E, After<OutputOf<A>, [B, C, D]>, Name, 4>,
    f: Stage<F, After<OutputOf<A>, [B, C, D, E]>, Name, 5>,
    g: Stage<G, After<OutputOf<A>, [B, C, D, E, F]>, Name, 6>,
  ): Piped<Name, A, After<OutputOf<A>, [B, C, D, E, F, G]>, A | B | C | D | E | F | G>;
  <
    A extends Field,
    B extends Field<OutputOf<A>>,
    C extends Field<Then<OutputOf<A>, B>>,
    D extends Field<After<OutputOf<A>, [B, C]>>,
    E extends Field<After<OutputOf<A>, [B, C, D]>>,
    F extends Field<After<OutputOf<A>, [B, C, D, E]>>,
    G extends Field<After<OutputOf<A>, [B, C, D, E, F]>>,
    H extends Field<After<OutputOf<A>, [B, C, D, E, F, G]>>,
  >(
    a: Refuse<FieldProblem<A, Name, 'the validator at position 0'>> & A,
    b: Stage<B, OutputOf<A>, Name, 1>,
    c: Stage<C, Then<OutputOf<A>, B>, Name, 2>,
    d: Stage<D, After<OutputOf<A>, [B, C]>, Name, 3>,
    e: Stage<E, After<OutputOf<A>, [B, C, D]>, Name, 4>,
    f: Stage<F, After<OutputOf<A>, [B, C, D, E]>, Name, 5>,
    g: Stage<G, After<OutputOf<A>, [B, C, D, E, F]>, Name, 6>,
    h: Stage<H, After<OutputOf<A>, [B, C, D, E, F, G]>, Name, 7>,
  ): Piped<Name, A, After<OutputOf<A>, [B, C, D, E, F, G, H]>, A | B | C | D | E | F | G | H>;
}
