// The walk that folds, reductions and scans share.
import { expectArray } from '../internal/expect.js';
import type { Identical } from '../internal/identical.js';
import type { UndefinedOf } from '../internal/optional-slot.js';
import type { Checked, List, Parts } from '../internal/shape.js';
import { caller, type CallProblem, type Output, type Result } from '../poly/offers.js';

export type Direction = 'left' | 'right';

/** An initial value. No value is the second member, but it has `[]` inferred as a tuple, which a fold can grow exactly. */
export type Seed<Initial> = Initial | [never];

/**
 * Folds a variant, whose elements come in the order of the walk. It gives `{ last, all }`, the final accumulator and
 * every one including the first, or `{ problem }`. `Skipped` counts elements that came before the variant.
 */
export type Steps<
  Name extends string,
  V extends List,
  Acc,
  F,
  From extends Direction,
  Skipped extends List = [],
> = Function extends F
  ? { last: unknown; all: unknown[] }
  : Walk<{ name: Name; from: From; skipped: Skipped }, V, Acc, F, [Acc], []>;

/** Why a walk that ended in `End` is refused, or `never`. */
export type StepsProblem<End> = End extends { problem: infer Message } ? Message : never;

/** The result of a fold of `T` whose walk ended in `End`. */
export type Final<T, End> = Checked<T, End extends { last: infer Last } ? Last : never, StepsProblem<End>>;

interface Run {
  name: string;
  from: Direction;
  skipped: List;
}

type Walk<R extends Run, V extends List, Acc, F, All extends List, Seen extends List> = V extends readonly [
  infer Next,
  ...infer Rest,
]
  ? CallProblem<
      R['name'],
      Place<R['from'] extends 'left' ? [...R['skipped'], ...Seen] : Rest>,
      F,
      [Acc, Next]
    > extends infer Problem
    ? [Problem] extends [never]
      ? KeptIndexed<Acc, Result<F, [Acc, Next]>> extends infer Value
        ? Walk<R, Rest, Value, F, [...All, Value], [...Seen, 0]>
        : never
      : { problem: Problem }
    : never
  : V extends readonly []
    ? { last: Acc; all: All }
    : Parts<V> extends [unknown, infer Rest extends List, infer Suffix extends List]
      ? Settled<Acc, Rest[number], F, []> extends infer Any
        ? [CallProblem<R['name'], 'a rest element', F, [Any, Rest[number]]>] extends [never]
          ? Walk<R, Suffix, Any, F, [...All, ...Result<F, [Any, Rest[number]]>[]], 0[]>
          : { problem: CallProblem<R['name'], 'a rest element', F, [Any, Rest[number]]> }
        : never
      : never;

// A spread drops the index signature of a dictionary, which stays one all the same.
type KeptIndexed<Acc, Value> = string extends keyof Acc
  ? [Value] extends [Record<string, Acc[string & keyof Acc]>]
    ? string extends keyof Value
      ? Identical<Value, Acc> extends true
        ? Acc
        : Value
      : Record<string, Acc[string & keyof Acc]> & Value
    : Value
  : Value;

type Place<Before extends List> = number extends Before['length'] ? 'an element' : `position ${Before['length']}`;

// The accumulator after any number of steps: widen it until a step adds nothing. One that keeps growing is given the
// erased result of the function, and failing that `unknown`.
type Settled<Acc, Item, F, Rounds extends List> =
  Result<F, [Acc, Item]> extends infer Next
    ? [Next] extends [Acc]
      ? Grown<Acc, Next>
      : Rounds['length'] extends 5
        ? unknown
        : Settled<Wider<Acc, Rounds['length'] extends 3 ? Output<F> : Next>, Item, F, [...Rounds, 0]>
    : never;

// A record that gains keys still fits its first type, so they would be lost. With no step it has none of them.
type Grown<Acc, Next> = [Acc | Next] extends [Record<string, unknown>] ? GrownEach<Acc, Next> : Acc;

type GrownEach<Acc, Next> = Acc extends unknown
  ? [Exclude<KeysOfAny<Next>, keyof Acc>] extends [never]
    ? Acc
    : Flat<Acc & Gained<Next, Exclude<KeysOfAny<Next>, keyof Acc>>>
  : Acc;

type Gained<Next, Keys extends PropertyKey> = string extends Keys
  ? Record<string, ValuesOfAny<Next>>
  : { [K in Keys]?: Under<Next, K> | UndefinedOf<Under<Next, K>> };
type ValuesOfAny<T> = T extends unknown ? T[keyof T] : never;
type Under<T, K> = T extends unknown ? (K extends keyof T ? Required<T>[K] : never) : never;
type KeysOfAny<T> = T extends unknown ? keyof T : never;
type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;

// The condition keeps this name out of hovers.
type Wider<Acc, Next> = [Next] extends [unknown] ? Exclude<Acc, Next> | Next : never;

/** Folds from one end, starting `skip` elements in. `visit` sees every accumulator after the first. */
export function runSteps(
  name: string,
  from: Direction,
  tuple: List,
  initial: unknown,
  f: unknown,
  skip = 0,
  visit?: (accumulator: unknown) => void,
): unknown {
  expectArray(name, 'tuple', tuple);
  const call = caller(name, f);
  let accumulator = initial;
  for (let step = skip; step < tuple.length; step++) {
    const position = from === 'left' ? step : tuple.length - 1 - step;
    accumulator = call(position, accumulator, tuple[position]);
    visit?.(accumulator);
  }
  return accumulator;
}
