// Reads the signature of an ordinary function, once, and chooses the way to the result of each call.
import type { Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';
import type { List } from '../internal/shape.js';
import type { Absorbs, MayAbsorb } from './absorbed.js';
import type { BoundsOf } from './bounds.js';
import type { Uninferred } from './expected.js';
import type { Flaws, IsOpaque, Top } from './flaws.js';
import type { ParamsAt, Reading, Receiving } from './instance.js';
import type { First, Second } from './marks.js';
import type { IsOverloaded } from './overloads.js';

/** Which way to take (`call-plain.ts` has an example of each), the erased signature, and the constraints of the type parameters. */
interface Planned<
  Kind extends
    | 'fixed'
    | 'constant'
    | 'simple'
    | 'direct'
    | 'absorbing'
    | 'inferred'
    | 'variadic'
    | 'overloaded'
    | 'guessed',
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

/** For `<X extends 1 | 2>(x: X) => X[]`: the kind `'simple'`, the parameters `[x: 1 | 2]`, and the bounds `[1 | 2]`. */
export type Plan<F> =
  F extends Reading<infer Params extends List, infer Erased>
    ? Identical<F, (...args: Params) => Erased> extends true
      ? Planned<'fixed', Params, Erased>
      : IsConstant<F, Params[0], Erased> extends true
        ? Planned<'constant', { [K in keyof Params]: unknown }, Erased>
        : Findings<Uninferred<Erased>, F> extends never[]
          ? KnownPlan<F, Params, Erased>
          : Planned<'fixed', Params, unknown>
    : never;

// Whether the parameter waits for a type parameter of the user's, and the result does not depend on it.
type IsConstant<F, Param, Erased> =
  IsOpaque<Param | 0 extends unknown ? 0 : 0, Top<F>> extends true ? ((() => Erased) extends F ? true : false) : false;

// In generic code, this waits for the parameters to be known. The flaws are sought now, while the call is being checked:
// afterwards, the result of a function inside the arrow depends on the call, and may be reported as circular.
type KnownPlan<F, Params extends List, Erased> = [Params[0], Params[1]] extends [unknown, unknown]
  ? ArrowBounds<F> extends [infer A, infer B]
    ? [A, B, Flaws<F, [A, B]>[]] extends [unknown, unknown, unknown]
      ? Planned<
          Findings<Absorbs<F, [A, B], Erased>, F> extends never[] ? 'direct' : 'absorbing',
          Params,
          Erased,
          [A, B],
          [0, 1]
        >
      : never
    : GenericPlan<F, Params, Erased, DirectPlaces<F, Params>>
  : never;

// Unlike `[Found] extends [never]`, a test of this is answered at once in a user's generic code. It waits only for `F`.
type Findings<Found, F> = F extends unknown ? IfKnown<Found>[] : never;

// `true` or `never`. While a type parameter of the user's leaves the answer unresolved, it counts as `never`.
type IfKnown<Answer> = [Answer] extends [infer Known] ? (Known extends true ? true : never) : never;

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
      Findings<MayAbsorb<Erased>, F> extends never[]
        ? [Places, Flaws<F, ParamsIn<Params, Places>>] extends [[0], never]
          ? 'simple'
          : 'direct'
        : 'absorbing',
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
    ? Is<Shown[0], A, Params[0]> | Is<Shown[1], B, Params[1]> | (number extends Shown['length'] ? false : true)
    : false;

// An arrow's parameter may have a bare primitive beside its type parameter. In `<T>(x: T | undefined)`, whose
// bound is `unknown`, it is there to be left out of `T`.
type Is<Shown, Wanted, Bound> = unknown extends Bound
  ? Identical<Shown, Wanted>
  : Identical<Shown | Primitive, Wanted | Primitive>;

type ParamsIn<Params extends List, Places> = Places extends [0]
  ? [Params[0]]
  : Places extends [1]
    ? [Params[1]]
    : [Params[0], Params[1]];
