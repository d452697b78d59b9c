import { expectArray, unexpected } from '../internal/expect.js';
import type { ProblemOf, Refuse, Refused } from '../internal/misuse.js';
import type { AsOverloads } from '../internal/overloads.js';
import type { Checked, Inferring, List, Plain, Variants } from '../internal/shape.js';
import type { PlaceText } from './elements.js';
import type { IsSingle } from './unit.js';

/**
 * The type of `join`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Path = HList.Join<['users', number, 'name' | 'age'], '/'>; // type: `users/${number}/name` | `users/${number}/age`
 * ```
 */
export type Join<T extends List, Separator extends string> =
  JoinEach<Plain<T>, Separator> extends infer Outcome extends string
    ? Outcome
    : Refused<ProblemOf<JoinEach<Plain<T>, Separator>>>;

type JoinEach<T extends List, Separator extends string> = T extends unknown
  ? Checked<T, Text<Variants<T>, Separator>, SymbolProblem<T>>
  : never;

type SymbolProblem<T extends List> = [Extract<T[number], symbol>] extends [never]
  ? never
  : { [K in keyof T]-?: 0 extends 1 & T[K] ? never : SymbolAt<K, T[K]> }[number];

type SymbolAt<Key, X> = X extends symbol ? `HList.join: a symbol has no text (${PlaceText<Key>})` : never;

type Text<V extends List, Separator extends string> = Separator extends unknown
  ? V extends readonly []
    ? ''
    : '200' extends keyof V
      ? string
      : Written<V, Separator, '', '', [0, 0, 0]> extends infer Whole extends string
        ? Whole
        : never
  : never;

// `Gap` comes before the next element. Each union multiplies the result, so only three short ones are spelled out.
type Written<V, Separator extends string, Gap extends string, Done extends string, Budget> = '0' extends keyof V
  ? V extends Inferring<readonly [infer Next, ...infer Rest]>
    ? IsSingle<Piece<Next>> extends true
      ? Written<Rest, Separator, Separator, `${Done}${Gap}${Piece<Next>}`, Budget>
      : [Budget, HasAtMost<Piece<Next>, [5, 10, 15, 20]>] extends [[0, ...infer Less], true]
        ? Written<Rest, Separator, Separator, `${Done}${Gap}${Piece<Next>}`, Less>
        : Written<Rest, Separator, Separator, `${Done}${Gap}${string}`, Budget>
    : never
  : V extends readonly []
    ? Done
    : `${Done}${string}`;

// The text of an object, and so of a branded primitive, is any string.
type Piece<X> = X extends null | undefined
  ? ''
  : X extends object
    ? string
    : X extends string | number | bigint | boolean
      ? `${X}`
      : string;

// Each step removes five members: those that the last of a set of overloads return. Making that set costs the square of
// their number, so there are few steps.
type HasAtMost<Union, Steps> = [Union] extends [never]
  ? true
  : Steps extends [unknown, ...infer Fewer]
    ? AsOverloads<Union> extends {
        (): infer A;
        (): infer B;
        (): infer C;
        (): infer D;
        (): infer E;
      }
      ? HasAtMost<Exclude<Union, A | B | C | D | E>, Fewer>
      : false
    : false;

/**
 * The elements as text, with the separator between them. As in `Array.prototype.join`, `null` and `undefined` are empty.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.join(['v', 1, 2], '.'); // type: 'v.1.2' => 'v.1.2'
 * ```
 */
export function join<const T extends List, const Separator extends string>(
  tuple: Refuse<SymbolProblem<Plain<T>>> & T,
  separator: Separator,
): Join<T, Separator> {
  expectArray('HList.join', 'tuple', tuple);
  if (typeof separator !== 'string') throw unexpected('HList.join', 'separator', 'a string', separator);
  const position = tuple.findIndex((element) => typeof element === 'symbol');
  if (position !== -1) throw new TypeError(`HList.join: a symbol has no text (position ${position})`);
  return tuple.join(separator) as never;
}
