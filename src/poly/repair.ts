// The compiler's signature for a generic body is not always true of the values, and sometimes only untidy:
//
// | body                             | its signature says   | but                                   |
// | -------------------------------- | -------------------- | ------------------------------------- |
// | `({ ...x, id: 1 })`              | `X & { id: number }` | the new `id` replaces one that `X` has |
// | `async (x) => x`                 | `Promise<X>`         | a promise never holds another         |
// | `typeof x === 'object' ? x : []` | `X & object`         | `[1] & object` is just `[1]`          |
//
// A function is searched for these once. Most have none, and their results are taken as they are.
import type { Primitive } from 'type-fest';
import type { BuiltIn } from '../internal/guard.js';
import type { Identical } from '../internal/identical.js';
import type { Indexed } from '../internal/shape.js';
import type { ResultAt } from './instance.js';
import type { First, Mark, MarkKey, Second } from './marks.js';
import type { Outputs, TooDeep } from './parts.js';
import type { Rewritten, Rule } from './rewrite.js';
import type { Respread } from './spread.js';

/**
 * What needs repair in the results of `F`, as a union: `'untidy'`, `'both spread'`, and `[key]` for each key that is
 * added to a spread argument. It is `['id']` for the first row of the table.
 */
export type Flaws<F, Bounds extends Indexed> = ConfirmedFinding<
  F,
  Bounds,
  Search<ResultAt<F, Bounds, [Probe<Bounds[0], First>, Probe<Bounds[1], Second>, unknown, unknown]>, []>
>;

type Probe<Bound, M> = [Bound] extends [readonly unknown[]] ? M[] : M;

// A mark that the body spreads into a tuple makes the search `any`. A promise needs repair only if it may hold another.
type ConfirmedFinding<F, Bounds extends Indexed, Found> = [Found] extends [symbol]
  ? never
  : Found extends 'promise'
    ? Nesting<ResultAt<F, Bounds, Bounds>, []>
    : Found;

type Nesting<Node, Depth extends unknown[]> =
  Node extends Promise<infer Value>
    ? [Extract<Value, PromiseLike<unknown>> | Extract<Promise<unknown>, Value>] extends [never]
      ? Nesting<Value, [...Depth, 0]>
      : 'untidy'
    : Depth extends TooDeep
      ? never
      : NestingEach<Outputs<Node>, [...Depth, 0]>;

type NestingEach<Parts, Depth extends unknown[]> = Parts extends [infer Part] ? Nesting<Part, Depth> : never;

type Search<Node, Depth extends unknown[]> = 0 extends 1 & Node
  ? never
  : Node extends Mark
    ? AtMark<Node> | (Node extends Primitive | BuiltIn ? never : Below<Omit<Node, MarkKey>, Depth>)
    : Node extends Promise<unknown>
      ? 'promise' | Below<Node, Depth>
      : (Node extends readonly unknown[] | NoFields ? Narrowed<Node> : never) | Below<Node, Depth>;

type Narrowed<Node> = Identical<Tidied<Node, never>, Node> extends true ? never : 'untidy';

type Below<Node, Depth extends unknown[]> = [...Depth, 0] extends TooDeep
  ? never
  : SearchEach<Outputs<Node>, [...Depth, 0]>;

type SearchEach<Parts, Depth extends unknown[]> = Parts extends [infer Part] ? Search<Part, Depth> : never;

// A mark intersected with something else was spread, or narrowed. Narrowing by a guard of the user's can look the same
// as a spread, and is treated as one, which gives a type that is wider and still true.
type AtMark<Node> = true extends Identical<Node, First> | Identical<Node, Second>
  ? never
  : Node extends Primitive | BuiltIn
    ? 'untidy'
    : Node extends First & Second
      ? 'both spread' | Added<Exclude<keyof Node, MarkKey>>
      : [Exclude<keyof Node, MarkKey>] extends [never]
        ? 'untidy'
        : { [K in keyof Node]: Node[K] } extends Node
          ? Added<Exclude<keyof Node, MarkKey>>
          : never;

type Added<Key> = Key extends unknown ? [Key] : never;

/** The result of `F` with its type parameters set to `Types`, and with the flaws that were found in it repaired. */
export type Repaired<F, Bounds extends Indexed, Types extends Indexed> = [Flaws<F, Bounds>] extends [never]
  ? ResultAt<F, Bounds, Types>
  : Mended<F, Bounds, Types, Flaws<F, Bounds>>;

type Mended<F, Bounds extends Indexed, Types extends Indexed, Found> = Inhabited<
  F,
  Bounds,
  Types,
  'untidy' extends Found
    ? Rewritten<Respread<F, Bounds, Types, Exclude<Found, 'untidy'>>, Tidy<Types[0] | Types[1]>>
    : Respread<F, Bounds, Types, Found>
>;

// To the compiler, `{ ...x, id: 1 }` is `never` for `null`, though the function returns.
type Inhabited<F, Bounds extends Indexed, Types extends Indexed, Result> = [Result] extends [never]
  ? [Extract<Types[0] | Types[1], null | undefined>] extends [never]
    ? never
    : 'untidy' extends Flaws<F, Bounds>
      ? never
      : unknown
  : Result;

interface Tidy<Given> extends Rule {
  readonly replaced: false;
  readonly changed: Tidied<this['node'], Given extends Primitive ? never : {} extends Given ? never : Given>;
}

type Tidied<Node, Objects> = Node extends Primitive
  ? Node extends (BuiltIn | Objects) & object
    ? never
    : Node
  : Node extends Promise<infer Value>
    ? [Extract<Value, PromiseLike<unknown>>] extends [never]
      ? Node
      : Promise<Awaited<Value>>
    : Node extends Function
      ? WithoutMember<Node, Function>
      : Node extends NoFields
        ? PropertyKey extends keyof Node
          ? never
          : Node
        : Node extends readonly unknown[]
          ? WithoutMember<WithoutMember<Node, object>, any[]>
          : WithoutMember<Node, object>;

// With every key, this is `Omit<never, …>`: what `{ id, ...rest }` leaves of the part of another element.
type NoFields = Record<string, never>;

// Inference drops the member of an intersection that the pattern names.
type WithoutMember<Node, Member> = Node extends Member & (infer Rest) ? (unknown extends Rest ? Node : Rest) : Node;
