// What an ordinary function returns. Each call follows the plan that `plan.ts` made of its signature.
import type { Indexed, List } from '../internal/shape.js';
import type { AbsorbedIn, WithAbsorbed } from './absorbed.js';
import type { Flaws } from './flaws.js';
import type { ConfirmedGuess, Guessed } from './guess.js';
import type { Inferred } from './inferred.js';
import type { ResultAtOne } from './instance.js';
import type { Overload } from './overloads.js';
import type { Plan } from './plan.js';
import type { Repaired } from './repair.js';

/** The result for arguments that the function accepts: exact where possible, and otherwise wider. */
export type PlainResult<F, Args extends List, P extends Indexed = Plan<F>> = ResultByKind<F, P, Args>[P['kind']];

/** A function that accepts what `F` does, and is cheaper to ask where `F` is generic. */
export type Acceptor<F, P extends Indexed = Plan<F>> = P['kind'] extends 'constant' | 'simple' | 'direct' | 'absorbing'
  ? (...args: P['params']) => void
  : F;

/** Whether the results of `F` are taken from its signature as they are. */
export type IsFlawless<F> = Plan<F>['kind'] extends 'fixed' | 'simple'
  ? true
  : Plan<F>['kind'] extends 'direct'
    ? [Flaws<F, Extract<Plan<F>['bounds'], List>>] extends [never]
      ? true
      : false
    : false;

interface ResultByKind<F, P extends Indexed, Args extends List> {
  /** `(x: string) => number`: the same result for every call. */
  fixed: P['erased'];
  /** `(x) => String(x)` in generic code: the same, without waiting for the elements to be known. */
  constant: P['erased'];
  /** `<X>(x: X) => X[]`, and most arrows: its result with `X` set to the argument. */
  simple: ResultAtOne<F, P['bounds'][0], Args[0]>;
  /** The same with a second argument, or with a result that needs repair. */
  direct: Repaired<F, P['bounds'], Placed<P, Args>>;
  /** `(x) => ({ ...x, n: 1 })`, where `x` may be `null`: the same, and the keys of `x`, which setting `X` loses. */
  absorbing: WithAbsorbed<
    Repaired<F, P['bounds'], Placed<P, Args>>,
    P['bounds'],
    Placed<P, Args>,
    AbsorbedIn<F, P['bounds'], P['erased']>
  >;
  /** `<T>(box: Box<T>) => T`: its result with the type parameters inferred from the arguments. */
  inferred: Inferred<F, P['bounds'], Args> extends infer Types extends List
    ? Repaired<F, P['bounds'], Types>
    : Guessed<F, P['params'], P['erased'], Args>;
  /** `<T extends unknown[]>(...args: T) => T`: its result with `T` set to all the arguments. */
  variadic: ConfirmedGuess<F, Args, ResultAtOne<F, P['params'], [...Args]>, Guessed<F, P['params'], P['erased'], Args>>;
  /** `{ (x: 1): 'a'; (x: 2): 'b' }`: the result of the overload that a direct call picks. */
  overloaded: PlainResult<Overload<F, Args>, Args>;
  /** `<T extends Comparable<T>>(…) => …`, whose constraints cannot be found: a confirmed guess, or the erased result. */
  guessed: Guessed<F, P['params'], P['erased'], Args>;
}

// The arguments for the type parameters. A first one that is not generic has none.
type Placed<P extends Indexed, Args extends List> = P['places'] extends [1] ? [Args[1]] : Args;
