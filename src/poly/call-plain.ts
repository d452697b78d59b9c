// What an ordinary function returns. Its signature is read once, into a plan, and each call follows the plan.
import type { Identical } from '../internal/identical.js';
import type { Indexed } from '../internal/shape.js';
import type { BoundsOf } from './bounds.js';
import type { Uninferred } from './expected.js';
import type { Flaws, IsOpaque, Top } from './flaws.js';
import type { ConfirmedGuess, Guessed } from './guess.js';
import type { ParamsAt, Reading, Receiving, ResultAtOne } from './instance.js';
import type { First, Second } from './marks.js';
import type { IsOverloaded, Overload } from './overloads.js';
import type { Repaired } from './repair.js';

type List = readonly unknown[];

/** The result for arguments that the function accepts: exact where possible, and otherwise wider. */
export type PlainResult<F, Args extends List> = ResultByKind<F, Plan<F>, Args>[Plan<F>['kind']];

/** A function that accepts what `F` does, and is cheaper to ask where `F` is generic. */
export type Acceptor<F> = Plan<F>['kind'] extends 'constant' | 'simple' | 'direct'
  ? (...args: Plan<F>['params']) => void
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
  direct: Repaired<F, P['bounds'], P['places'] extends [1] ? [Args[1]] : Args>;
  /** `<T>(box: Box<T>) => T`: its result with the type parameters inferred from the arguments. */
  inferred: Inferred<F, P['bounds'], Args> extends infer Types extends List
    ? Repaired<F, P['bounds'], Types>
    : Guessed<F, P['params'], P['erased'], Args>;
  /** `<T extends unknown[]>(...args: T) => T`: its result with `T` set to all the arguments. */
  variadic: ConfirmedGuess<F, Args, ResultAtOne<F, P['params'], [...Args]>, Guessed<F, P['params'], P['erased'], Args>>;
  /** `{ (x: 1): 'a'; (x: 2): 'b' }`: the result of the overload that a direct call picks. */
  overloaded: PlainResult<Overload<F, Args>, Args>;
  /** `<T, K extends keyof T>(…) => …`, whose constraints cannot be found: a confirmed guess, or the erased result. */
  guessed: Guessed<F, P['params'], P['erased'], Args>;
}

/** Which of `ResultByKind` to take, the erased signature, and the constraints of the type parameters. */
interface Planned<
  Kind extends keyof ResultByKind<never, never, never>,
  Params extends List = List,
  Erased = unknown,
  Bounds = unknown,
  Places = unknown,
> {
  readonly kind: Kind;
  readonly params: Params;
  readonly erased: Erased;
  readonly bounds: Bounds;
  readonly places: Places;
}

type Plan<F> =
  F extends Reading<infer Params extends List, infer Erased>
    ? Identical<F, (...args: Params) => Erased> extends true
      ? Planned<'fixed', Params, Erased>
      : IsConstant<F, Params[0], Erased> extends true
        ? Planned<'constant', { [K in keyof Params]: unknown }, Erased>
        : Findings<Uninferred<Erased>, F> extends never[]
          ? KnownPlan<F, Params, Erased>
          : Planned<'fixed', Params, Extract<Uninferred<Erased>, List>[0]>
    : never;

// Whether the parameter waits for a type parameter of the user's, and the result does not depend on it.
type IsConstant<F, Param, Erased> =
  IsOpaque<Param | 0 extends unknown ? 0 : 0, Top<F>> extends true ? ((() => Erased) extends F ? true : false) : false;

// In generic code, this waits for the parameters to be known.
type KnownPlan<F, Params extends List, Erased> = [Params[0], Params[1]] extends [unknown, unknown]
  ? ArrowBounds<F> extends [infer A, infer B]
    ? [A, B] extends [unknown, unknown]
      ? Planned<'direct', Params, Erased, [A, B], [0, 1]>
      : never
    : GenericPlan<F, Params, Erased, DirectPlaces<F, Params>>
  : never;

// Unlike `[Found] extends [never]`, a test of this is answered at once in a user's generic code. It waits only for `F`.
type Findings<Found, F> = F extends unknown ? Found[] : never;

// The constraints of an arrow of two arguments, which `shapes.ts` put in its `this`.
type ArrowBounds<F> =
  F extends Receiving<infer This>
    ? Exclude<This, void>[] extends never[]
      ? false
      : Exclude<This, void> extends { arrow: infer Bounds }
        ? Bounds
        : false
    : never;

type GenericPlan<F, Params extends List, Erased, Places> = Places extends false
  ? IsOverloaded<F> extends true
    ? Planned<'overloaded'>
    : // Only a function without type parameters agrees to a constraint that none can have.
      ParamsAt<F, [First], [First]> extends List
      ? Planned<'fixed', Params, Erased>
      : [number, ParamsAt<F, [Params], [First[]]>] extends [Params['length'], List]
        ? Planned<'variadic', Params, Erased>
        : Planned<[BoundsOf<F, Params>] extends [never] ? 'guessed' : 'inferred', Params, Erased, BoundsOf<F, Params>>
  : Planned<
      [Places, Flaws<F, ParamsIn<Params, Places>>] extends [[0], never] ? 'simple' : 'direct',
      Params,
      Erased,
      ParamsIn<Params, Places>,
      Places
    >;

// The parameters that are simply type parameters, if no other mentions one: `[0]`, `[0, 1]`, `[1]`, or else `false`.
type DirectPlaces<F, Params extends List> = Params extends [unknown, unknown, ...unknown[]]
  ? Shows<F, Params, [0, 1], First, Second> extends true
    ? [0, 1]
    : Shows<F, Params, [1], Params[0], First> extends true
      ? [1]
      : Shows<F, Params, [0], First, Params[1]> extends true
        ? [0]
        : false
  : Shows<F, Params, [0], First, Params[1]> extends true
    ? [0]
    : false;

type Shows<F, Params extends List, Places, A, B> =
  ParamsAt<F, ParamsIn<Params, Places>, [First, Second, unknown, unknown]> extends infer Shown extends List
    ? Is<Shown[0], A> | Is<Shown[1], B> | (number extends Shown['length'] ? false : true)
    : false;

// An arrow's parameter may have a bare `null` or `undefined` beside its type parameter.
type Is<Shown, Wanted> = Identical<Shown | null | undefined, Wanted | null | undefined>;

type ParamsIn<Params extends List, Places> = Places extends [0]
  ? [Params[0]]
  : Places extends [1]
    ? [Params[1]]
    : [Params[0], Params[1]];

// The type parameters are set to `infer` variables, so the compiler's own inference finds them in the arguments.
type Inferred<F, Bounds extends Indexed, Args extends List> =
  Args extends Pattern<
    F,
    Bounds,
    [infer A extends Bounds[0], infer B extends Bounds[1], infer C extends Bounds[2], infer D extends Bounds[3]]
  >
    ? Args extends AtLeast<ParamsAt<F, Bounds, [A, B, C, D]>>
      ? [A, B, C, D]
      : false
    : false;

// The parameters for as long as the variables are open, and then `unknown`.
type Pattern<F, Bounds extends Indexed, Variables extends List> = [Variables[0]] extends [unknown]
  ? unknown
  : AtLeast<ParamsAt<F, Bounds, Variables, Variables[number]>>;

type AtLeast<Params> = Params extends List ? readonly [...Params, ...unknown[]] : never;
