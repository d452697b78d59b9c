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
import type { GenericName, Generics } from './generics.js';
import type { ResultAt } from './instance.js';
import type { First, Mark, MarkKey, Second } from './marks.js';
import type { Outputs, TooDeep } from './parts.js';
import type { Tidied } from './tidy.js';

/**
 * What needs repair in the results of `F`, as a union: `'untidy'`, `'both spread'`, and `[place, key]` for each key that
 * is added to a spread argument. It is `[0, 'id']` for the first row of the table.
 */
export type Flaws<F, Bounds extends Indexed> = Weighed<
  F,
  Bounds,
  Search<ResultAt<F, Bounds, [Probe<Bounds[0], First>, Probe<Bounds[1], Second>, ...unknown[]]>, Top<F>>
>;

type Probe<Bound, M> = [Bound] extends [readonly unknown[]] ? M[] : M;

// A mark that the body spreads into a tuple makes the search `any`. A promise needs repair only if it may hold another.
type Weighed<F, Bounds extends Indexed, Found> = [Found] extends [symbol]
  ? never
  : Found extends 'promise'
    ? | Nesting<ResultAt<F, Bounds, Bounds>, Top<F>, false>
      | Nesting<ResultAt<F, Bounds, Unaccumulated<Bounds>>, Top<F>, false>
    : Found;

// The `unknown` items of an accumulator would swallow those that a step adds.
type Unaccumulated<Bounds extends Indexed> = Bounds extends [readonly unknown[], infer Item] ? [[], Item] : Bounds;

// Looks at one place in the result for a mark, and then at its parts.
type Search<Node, Depth extends unknown[]> =
  IsOpaque<Node, Depth> extends true
    ? never
    : Node extends Mark
      ? AtMark<Node> | (Node extends Primitive | BuiltIn ? never : Below<Omit<Node, MarkKey>, Depth>)
      : Node extends Promise<unknown>
        ? 'promise' | Below<Node, Depth>
        : Untidy<Node> | Below<Node, Depth>;

/** Whether this is `any` or a type parameter of the enclosing function, to wait for which would leave the result open. */
export type IsOpaque<Node, Depth> = Listed<Presence<Node & {}>, Depth> extends never[] ? true : false;

// In this file `Node` is always a type parameter, so the answer waits for the depth, and the depth for the function.
type Listed<T, Depth> = Depth extends unknown ? T[] : never;
export type Top<F> = F extends unknown ? [] : never;

// While it is unresolved, this counts as `never`.
type Presence<Node> = Node extends infer Known ? (unknown extends Known ? never : true) : never;

type Untidy<Node> = Node extends readonly unknown[]
  ? Identical<Tidied<Node, never>, Node> extends true
    ? never
    : 'untidy'
  : PropertyKey extends keyof Node
    ? 'untidy'
    : {} extends Node
      ? Identical<Node, {}> extends true
        ? 'untidy'
        : never
      : never;

// A body makes no instance of an interface, and asking about its fields might wait for a type parameter of the user's.
type Below<Node, Depth extends unknown[]> = [...Depth, 0] extends TooDeep
  ? never
  : SearchEach<Outputs<Made<Node>>, [...Depth, 0]>;

type Made<Node> = Extract<
  Node,
  Record<string, unknown> | readonly unknown[] | Function | Generics<any, any>[GenericName]
>;

type SearchEach<Parts, Depth extends unknown[]> = Parts extends [infer Part] ? Search<Part, Depth> : never;

// A mark intersected with something else was spread, or narrowed. Narrowing by a guard of the user's can look the same
// as a spread, and is treated as one, which gives a type that is wider and still true.
type AtMark<Node> = true extends Identical<Node, First> | Identical<Node, Second>
  ? never
  : Node extends Primitive | BuiltIn
    ? 'untidy'
    : Node extends First & Second
      ? IsCopy<Node> extends true
        ? never
        : 'both spread' | Added<0 | 1, Exclude<keyof Node, MarkKey>>
      : [Exclude<keyof Node, MarkKey>] extends [never]
        ? 'untidy'
        : [IsCopy<Node>, MappedCopy<Node>] extends [false, Node]
          ? Added<Node extends First ? 0 : 1, Exclude<keyof Node, MarkKey>>
          : never;

// A mapped type, such as the result of `HRecord.merge`, copies a mark with the other keys, and is right as it is.
type IsCopy<Node> = Identical<MappedCopy<Node>, Node>;
type MappedCopy<Node> = { [K in keyof Node]: Node[K] };

type Added<Place, Key> = Place extends unknown ? (Key extends unknown ? [Place, Key] : never) : never;

// Looks in the erased result for a promise that may hold one.
type Nesting<Node, Depth extends unknown[], Held> =
  IsOpaque<Node, Depth> extends true
    ? never
    : true extends (Held extends true ? MayBePromise<Node> : false)
      ? 'untidy'
      : NestingBelow<Node, Depth>;

type MayBePromise<Node> = Node extends PromiseLike<unknown> ? true : Promise<unknown> extends Node ? true : false;

type NestingBelow<Node, Depth extends unknown[]> = Depth extends TooDeep
  ? never
  : Node extends Promise<infer Value>
    ? Nesting<Value, [...Depth, 0], true>
    : NestingEach<Outputs<Made<Node>>, [...Depth, 0]>;

type NestingEach<Parts, Depth extends unknown[]> = Parts extends [infer Part] ? Nesting<Part, Depth, false> : never;
