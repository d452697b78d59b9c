// What the operators that call a function on every value have in common.
import type { IsFinite } from '../internal/key.js';
import type { KeyText } from '../internal/misuse.js';
import type { CallProblem, Each, Gap, PartialProblem, Whole } from '../poly/offers.js';
import type { Entry } from './entries.js';
import type { Field, Held, IsClosed } from './fields.js';

/** The side of a call that gets the values of a record. */
export type FieldValues<R> = Each<SlotsOf<R>, Field<R>, R[keyof R]>;

type SlotsOf<R> = R extends unknown ? (IsClosed<R> extends true ? Closed<Held<R>, keyof R> : Open<Entry<R>>) : never;
type Closed<R, Key> = Key extends keyof R ? Whole<R[Key]> : never;
type Open<Pair> = Pair extends unknown[] ? Whole<Pair[1]> : never;

/** A field as a message names it. */
export type FieldText<Key> = IsFinite<Key> extends true ? `key ${KeyText<Key>}` : 'the index signature';

/** A message for each field that `F` cannot be called on. A partial `F` need not cover them all. */
// One question about all the values settles the usual case.
export type ValuesProblem<Fn extends string, R, F, Partial = false> = unknown extends R
  ? never
  : [Field<R>] extends [never]
    ? never
    : [Gap<F, [Field<R>]>] extends [never]
      ? never
      : R extends unknown
        ? FieldProblem<Fn, Entry<R>, F, Partial>
        : never;

type FieldProblem<Fn extends string, Pair, F, Partial> = Pair extends [infer Key, infer Held]
  ? Partial extends true
    ? PartialProblem<Fn, FieldText<Key>, F, [Held]>
    : CallProblem<Fn, FieldText<Key>, F, [Held]>
  : never;
