import type { KindText } from '../internal/kind-text.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import type { EachCombination, OutsideDomain, Recombined, Taken, Untaken } from './call-cases.js';
import type { Acceptor, IsFlawless, PlainResult } from './call-plain.js';
import type { AcceptedBy, Applied } from './fn.js';

declare const definition: unique symbol;

/** A function made by this module, with the definition from which `Call` computes its results. */
export interface Poly<Definition> {
  <const Args extends readonly unknown[]>(
    ...args: Refuse<CallProblem<'Poly', 'the arguments', { [definition]: Definition }, Args>> & Args
  ): Call<Poly<Definition>, Args>;
  readonly [definition]: Definition;
}

/**
 * The result of calling any of the three kinds of function with these arguments. Where the exact type is out of reach
 * it is a wider one, and where the function does not cover the arguments it is a `Misuse`.
 *
 * @example
 * ```ts
 * import type { Poly } from 'motley-ts';
 *
 * type Listed = Poly.Call<<T>(x: T) => T[], [number]>; // type: number[]
 * ```
 */
export type Call<F, Args extends readonly unknown[]> = CallOrMisuse<F, Args> extends infer Outcome ? Outcome : never;

type CallOrMisuse<F, Args extends readonly unknown[]> = [Gap<F, Args>] extends [never]
  ? Result<F, Args>
  : Misuse<CallProblem<'Poly.Call', 'the arguments', F, Args>>;

/** Why the operator `Name` cannot make this call at `Place`, or `never`. */
export type CallProblem<Name extends string, Place extends string, F, Args extends readonly unknown[]> = GapText<
  Name,
  Place,
  Gap<F, Args>
>;

/** The same for an operator that skips what no case covers, as `collect` does. */
export type PartialProblem<Name extends string, Place extends string, F, Args extends readonly unknown[]> = GapText<
  Name,
  Place,
  Exclude<Gap<F, Args>, ['no case covers', unknown]>
>;

/** One question that settles the usual case: `true` if an ordinary function accepts the union of all the elements. */
export type Suits<F, Args extends readonly unknown[]> = keyof F extends never
  ? Acceptor<F> extends (...args: Args) => unknown
    ? true
    : false
  : false;

/** Whether an ordinary function certainly accepts, as its first argument, whatever it returns. */
export type Repeatable<F, Initial, Item> = Function extends F
  ? false
  : string extends keyof Initial
    ? false
    : IsFlawless<F> extends true
      ? Suits<F, [Initial | Output<F>, Item]>
      : false;

/** Whether a case takes these arguments: `true`, `false`, or `boolean` where only run time can tell. */
export type Covers<F, Args extends readonly unknown[]> = [Gap<F, Args>] extends [never]
  ? true
  : [Result<F, Args>] extends [never]
    ? false
    : boolean;

/** The union of what the call may return, leaving aside arguments that are not covered. */
export type Result<F, Args extends readonly unknown[]> = Function extends F
  ? unknown
  : F extends Defined
    ? DefinedResult<F[typeof definition], Args>
    : PlainResult<F, Args>;

interface Defined {
  readonly [definition]: unknown;
}

type DefinedResult<Definition, Args extends readonly unknown[]> = Definition extends { cases: infer List }
  ? RunCases<List, Args>['result']
  : Definition extends { first: infer First; second: infer Second }
    ? [Result<First, Args>] extends [never]
      ? never
      : Result<Second, [Result<First, Args>]>
    : Applied<Definition[keyof Definition], Args>;

/** Everything that `F` may return, whatever its arguments. */
export type Output<F> = F extends { readonly [definition]: infer Definition }
  ? Definition extends { cases: readonly (readonly [unknown, infer Handler])[] }
    ? Output<Handler>
    : Definition extends { second: infer Second }
      ? Output<Second>
      : Definition extends { declared: { result: infer Declared } }
        ? Declared
        : unknown
  : F extends (...args: any) => infer Erased
    ? Erased
    : unknown;

/** What stands in the way of the call, as `[cause, arguments]`, or `never`. */
// A bare `Function` is what `F` is while the compiler has yet to look at an inline function.
export type Gap<F, Args extends readonly unknown[]> = Function extends F
  ? never
  : F extends { readonly [definition]: infer Definition }
    ? Definition extends { cases: infer List }
      ? RunCases<List, Args>['gap']
      : Definition extends { first: infer First; second: infer Second }
        ? Gap<First, Args> | Gap<Second, [Result<First, Args>]>
        : Rejects<AcceptedBy<Definition[keyof Definition]>, Args>
    : Rejects<Acceptor<F>, Args>;

/**
 * Tries the cases in order. Each is `[guards, handler]`, with a guard for each argument and none for `otherwise`. Gives
 * the union of the possible results, and what is left uncovered or is refused.
 */
type RunCases<List, Args extends readonly unknown[]> = TryCases<List, EachCombination<Args>, never, never>;

// `Open` is a union of the argument lists that no case so far certainly takes.
type TryCases<List, Open, Results, Gaps> = [Open] extends [never]
  ? { result: Results; gap: Gaps }
  : List extends readonly [readonly [infer Guards extends readonly unknown[], infer Handler], ...infer Rest]
    ? OutsideDomain<Open, Guards> extends infer Refused
      ? Taken<Open, Guards> extends infer Hits
        ? [Hits] extends [never]
          ? TryCases<Rest, Open, Results, Gaps | Refused>
          : TryCases<
              Rest,
              Untaken<Open, Guards>,
              Results | Result<Handler, Recombined<Hits>>,
              Gaps | Refused | Gap<Handler, Recombined<Hits>>
            >
        : never
      : never
    : { result: Results; gap: Gaps | ['no case covers', Recombined<Open>] };

type Rejects<F, Args extends readonly unknown[]> = F extends (...args: Args) => unknown
  ? never
  : F extends (...args: Nevers<Args>) => unknown
    ? ['the function does not accept', Args]
    : Args extends readonly [unknown]
      ? ['the function has too many parameters; it gets no index or key']
      : ['the function has too many parameters'];

type Nevers<Args extends readonly unknown[]> = { [K in keyof Args]: never };

type GapText<Name extends string, Place extends string, Found> = Found extends [infer Cause extends string, infer Args]
  ? `${Name}: ${Cause} ${Place} (${ArgsText<Args>})`
  : Found extends [infer Cause extends string]
    ? `${Name}: ${Cause}`
    : never;

type ArgsText<Args> = Args extends readonly [infer Head, ...infer Rest]
  ? Rest extends []
    ? KindText<Head>
    : `${KindText<Head>}, ${ArgsText<Rest>}`
  : Args extends readonly []
    ? 'none'
    : '…';
