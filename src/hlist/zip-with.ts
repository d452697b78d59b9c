import { unexpected } from '../internal/expect.js';
import type { ProblemOf, Refuse, Refused } from '../internal/misuse.js';
import type { List, Plain, Shaped } from '../internal/shape.js';
import { type Binary, caller, type CallProblem, type Result } from '../poly/offers.js';
import { mapElements, type PlaceText } from './elements.js';
import type { Elements } from './sides.js';
import { expectSameLength, type LengthProblem, type Pairs } from './zip.js';

/**
 * The type of `zipWith`. It is readonly if `Left` is.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Seconds = HList.ZipWith<[1, 2], ['a', 'b'], <B>(a: number, b: B) => B[]>; // type: ['a'[], 'b'[]]
 * ```
 */
export type ZipWith<Left extends List, Right extends List, F> =
  ZipWithEach<Plain<Left>, Plain<Right>, F> extends infer Outcome extends List
    ? Outcome
    : Refused<ProblemOf<ZipWithEach<Plain<Left>, Plain<Right>, F>>>;

type ZipWithEach<Left extends List, Right extends List, F> = 0 extends 1 & Right
  ? any
  : Left extends unknown
    ? Shaped<
        Left,
        Combined<Pairs<Left, Right>, F>,
        LengthProblem<'HList.zipWith', Left, Right> | PairProblem<'HList.zipWith', Pairs<Left, Right>, F>
      >
    : never;

type Combined<P extends List, F> = P extends unknown ? { [K in keyof P]: Result<F, Extract<P[K], List>> } : never;

/** Why the function cannot be called with each of the pairs, or `never`. Each is tried, as it may tie its arguments together. */
export type PairProblem<Name extends string, P extends List, F> = Function extends F
  ? never
  : { [K in keyof P]: CallProblem<Name, PlaceText<K>, F, Extract<P[K], List>> }[number];

/**
 * The type of `zipApply`. It is readonly if `Functions` is.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Results = HList.ZipApply<[(n: number) => string, <T>(x: T) => T[]], [1, 'a']>; // type: [string, 'a'[]]
 * ```
 */
export type ZipApply<Functions extends List, Args extends List> =
  ZipApplyEach<Plain<Functions>, Plain<Args>> extends infer Outcome extends List
    ? Outcome
    : Refused<ProblemOf<ZipApplyEach<Plain<Functions>, Plain<Args>>>>;

type ZipApplyEach<Functions extends List, Args extends List> = 0 extends 1 & Args
  ? any
  : Functions extends unknown
    ? Shaped<Functions, Applied<Pairs<Functions, Args>>, ApplyProblem<Functions, Args>>
    : never;

type Applied<P extends List> = { [K in keyof P]: P[K] extends [infer F, infer X] ? Result<F, [X]> : never };

type ApplyProblem<Functions extends List, Args extends List> =
  | LengthProblem<'HList.zipApply', Functions, Args>
  | Refusals<Pairs<Functions, Args>>;

type Refusals<P extends List> = {
  [K in keyof P]: P[K] extends [infer F, infer X] ? CallProblem<'HList.zipApply', PlaceText<K>, F, [X]> : never;
}[number];

/**
 * Combines two tuples, position by position. A generic function may tie its two arguments together, and is checked at
 * each position. Throws a `RangeError` if the lengths turn out to differ.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.zipWith([1, 'a'], [true, null], (a, b) => ({ a, b })); // type: [{ a: 1; b: true }, { a: 'a'; b: null }]
 * ```
 */
export function zipWith<
  const Left extends List,
  const Right extends List,
  F extends Binary<Elements<Left>, Elements<Right>>,
>(
  left: Left,
  right: Refuse<LengthProblem<'HList.zipWith', Left, Right>> & Right,
  f: Refuse<PairProblem<'HList.zipWith', Pairs<Plain<Left>, Plain<Right>>, F>> & F,
): ZipWith<[...Left], [...Right], F> {
  expectSameLength('HList.zipWith', left, right);
  const call = caller('HList.zipWith', f);
  return mapElements(left, (element, position) => call(position, element, right[position])) as never;
}

/**
 * Calls each function with the argument at its position. The functions come first, so annotate their parameters.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.zipApply([(n: number) => n > 0, (s: string) => s.length], [1, 'ab']); // type: [boolean, number] => [true, 2]
 * ```
 */
export function zipApply<const Functions extends readonly Function[], const Args extends List>(
  functions: Functions,
  args: Refuse<ApplyProblem<Plain<Functions>, Plain<Args>>> & Args,
): ZipApply<[...Functions], [...Args]> {
  expectSameLength('HList.zipApply', functions, args);
  return mapElements(functions, (f, position) => {
    if (typeof f !== 'function') throw unexpected('HList.zipApply', `position ${position}`, 'a function', f);
    return caller('HList.zipApply', f)(position, args[position]);
  }) as never;
}
