import { expectArray } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import type { Indexed, IsFixed, List, Parts, Plain, Shaped, Variants } from '../internal/shape.js';
import { mapElements } from './elements.js';
import type { Resized } from './sized.js';

/**
 * The type of `zip`. It is readonly if `Left` is.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Paired = HList.Zip<[1, 2], ['a', 'b']>; // type: [[1, 'a'], [2, 'b']]
 * ```
 */
export type Zip<Left extends List, Right extends List> = [Plain<Left>, Plain<Right>] extends [unknown, unknown]
  ? ZipEach<Plain<Left>, Plain<Right>>
  : never;

type ZipEach<Left extends List, Right extends List> = 0 extends 1 & Right
  ? any
  : Left extends unknown
    ? Shaped<Left, Pairs<Left, Right>, LengthProblem<'HList.zip', Left, Right>>
    : never;

/** The tuples of pairs that two tuples can make. Forms of unequal length throw, so they make none. */
export type Pairs<Left extends List, Right extends List> = PairVariants<Variants<Left>, Variants<Right>>;

type PairVariants<L extends List, R extends List> = L extends unknown
  ? R extends unknown
    ? number extends L['length']
      ? number extends R['length']
        ? PairOpen<L, R, [], []>
        : PairFixed<Resized<L, R['length']>, R>
      : PairFixed<L, Resized<R, L['length']>>
    : never
  : never;

type PairFixed<L extends List, R extends Indexed> = [R] extends [never] ? never : { [K in keyof L]: [L[K], R[K]] };

// Ends that both tuples fix pair up exactly. What lies between does so only against a plain array.
type PairOpen<L extends List, R extends List, Front extends List, Back extends List> = [L, R] extends [
  readonly [infer A, ...infer MoreL],
  readonly [infer B, ...infer MoreR],
]
  ? PairOpen<MoreL, MoreR, [...Front, [A, B]], Back>
  : [L, R] extends [readonly [...infer MoreL, infer A], readonly [...infer MoreR, infer B]]
    ? PairOpen<MoreL, MoreR, Front, [[A, B], ...Back]>
    : [...Front, ...([] extends L ? AfterAny<L[number], R> : BeforeAny<L, R[number]>), ...Back];

type AfterAny<A, R extends List> = { [K in keyof R]: [A, R[K]] };
type BeforeAny<L extends List, B> = { [K in keyof L]: [L[K], B] };

/** Why two tuples can never be equally long, or `never`. */
export type LengthProblem<Name extends string, Left extends List, Right extends List> = Left extends unknown
  ? Right extends unknown
    ? Left['length'] extends Right['length']
      ? number extends Right['length']
        ? Unpaired<Name, Left, Right>
        : never
      : Unpaired<Name, Left, Right>
    : never
  : never;

type Unpaired<Name extends string, Left extends List, Right extends List> = 0 extends 1 & (Left | Right)
  ? never
  : [Pairs<Left, Right>] extends [never]
    ? `${Name}: lengths differ (${LengthText<Left>} and ${LengthText<Right>})`
    : never;

type LengthText<T extends List> =
  IsFixed<T> extends true
    ? T['length']
    : number extends T['length']
      ? `at least ${[...Parts<T>[0], ...Parts<T>[2]]['length'] & number}`
      : `${Parts<[...T, ...0[]]>[0]['length']} to ${Required<T>['length']}`;

export function expectSameLength(name: string, left: unknown, right: unknown): void {
  expectArray(name, 'left', left);
  expectArray(name, 'right', right);
  if (left.length !== right.length)
    throw new RangeError(`${name}: lengths differ (${left.length} and ${right.length})`);
}

/**
 * Pairs two tuples, position by position. Throws a `RangeError` if their lengths turn out to differ.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.zip([1, 2], ['a', 'b']); // type: [[1, 'a'], [2, 'b']] => [[1, 'a'], [2, 'b']]
 * ```
 */
export function zip<const Left extends List, const Right extends List>(
  left: Left,
  right: Refuse<LengthProblem<'HList.zip', Left, Right>> & Right,
): Zip<[...Left], [...Right]> {
  expectSameLength('HList.zip', left, right);
  return mapElements(left, (element, position) => [element, right[position]]) as never;
}
