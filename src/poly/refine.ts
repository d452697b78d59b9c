// Walks the erased result of a generic function and puts the arguments back where its type parameters were.
import type { IsEqual, Primitive } from 'type-fest';
import type { Validated } from '../internal/validated.js';
import type { Binding } from './bindings.js';
import type { Guess, Includes } from './guess.js';
import type { Fits, IsFree, Path, Site } from './probe.js';
import type { Spread } from './spread.js';

/** The exact type of the place `Way` in the result, as far as it can be found. The caller checks the whole. */
export type Refine<Node, At extends Site, Way extends Path, Bound extends Binding> = 0 extends 1 & Node
  ? Node
  : Way['length'] extends 7
    ? Node
    : Spread<Node, At, Way> extends infer Found extends [unknown]
      ? [Found] extends [never]
        ? Substituted<Node, At, Way, Bound>
        : [IsFree<At['fn'], At['params'], Way>, Node] extends [true, never]
          ? Found[0] // A spread whose keys clash is `never` to the compiler, which fits anything.
          : IsFree<At['fn'], At['params'], Way> extends true
            ? Node
            : Found[0]
      : never;

type Substituted<Node, At extends Site, Way extends Path, Bound extends Binding> = true extends (
  Bound extends unknown ? Includes<Node, Bound[0]> : never
)
  ? IsFree<At['fn'], At['params'], Way> extends true
    ? Node
    : Guess<Node, At, Way, Bound> extends infer Found extends [unknown, unknown]
      ? [Found] extends [never]
        ? Structure<Node, At, Way, Bound>
        : Found[0] | Members<Found[1], Found[0] | Found[1], At, Way, Bound>
      : never
  : Structure<Node, At, Way, Bound>;

type Structure<Node, At extends Site, Way extends Path, Bound extends Binding> = [Node] extends [Primitive]
  ? Node
  : unknown extends Node
    ? Node
    : AsValidated<Node> extends [infer A, infer E]
      ? Validated<Refine<A, At, [['valid'], ...Way], Bound>, Refine<E, At, [['invalid'], ...Way], Bound>>
      : Members<Node, Node, At, Way, Bound>;

type AsValidated<Node> = [Node] extends [Validated<unknown, unknown>]
  ? [Extract<Node, { ok: true }>['value'], Extract<Node, { ok: false }>['errors'][number]] extends [infer A, infer E]
    ? [Validated<A, E>] extends [Node]
      ? [A, E]
      : false
    : false
  : false;

type Members<Node, All, At extends Site, Way extends Path, Bound extends Binding> = Node extends Primitive
  ? Node
  : Unchanged<Node, Parts<Node, At, [All] extends [Node] ? Way : [['member', Exclude<All, Node>], ...Way], Bound>>;

// Keeps the name of a type in which nothing was replaced.
type Unchanged<Node, Rebuilt> = IsEqual<Node, Rebuilt> extends true ? Node : Rebuilt;

type Parts<Node, At extends Site, Way extends Path, Bound extends Binding> = Node extends readonly unknown[]
  ? Elements<Node, At, Way, Bound>
  : Node extends (...args: infer Params) => infer Result
    ? ((...args: Params) => Result) extends Node
      ? [Inputs<Params, At, Way, Bound>, Refine<Result, At, [['result'], ...Way], Bound>] extends [
          infer Exact extends readonly unknown[],
          infer Output,
        ]
        ? (...args: Exact) => Output
        : never
      : Node
    : Node extends Record<string, unknown>
      ? Fields<Node, At, Way, Bound>
      : Node extends Promise<infer Value>
        ? Promise<Value> extends Node
          ? Promise<Refine<Value, At, [['promise'], ...Way], Bound>>
          : Node
        : Node extends ReadonlyMap<infer Key, infer Value>
          ? SameMap<
              Node,
              Key,
              Value,
              Refine<Key, At, [['mapKey'], ...Way], Bound>,
              Refine<Value, At, [['mapValue'], ...Way], Bound>
            >
          : Node extends ReadonlySet<infer Value>
            ? SameSet<Node, Value, Refine<Value, At, [['set'], ...Way], Bound>>
            : IsData<Node> extends true
              ? Fields<Node, At, Way, Bound>
              : Node;

// A subclass stays as it is.
type SameMap<Node, Key, Value, ExactKey, ExactValue> =
  ReadonlyMap<Key, Value> extends Node
    ? ReadonlyMap<ExactKey, ExactValue>
    : Map<Key, Value> extends Node
      ? Map<ExactKey, ExactValue>
      : Node;

type SameSet<Node, Value, Exact> =
  ReadonlySet<Value> extends Node ? ReadonlySet<Exact> : Set<Value> extends Node ? Set<Exact> : Node;

// Rebuilding a type with methods or private members would turn a class into a look-alike.
type IsData<Node> = [Extract<Node[keyof Node], Function>] extends [never]
  ? { [K in keyof Node]: Node[K] } extends Node
    ? true
    : false
  : false;

type Elements<Node, At extends Site, Way extends Path, Bound extends Binding> = {
  [K in keyof Node]: Refine<Node[K], At, [K extends `${number}` ? KeyStep<Node, K> : ['element', Node], ...Way], Bound>;
};

// The `& {}` makes a hover show the fields and not this alias.
type Fields<Node, At extends Site, Way extends Path, Bound extends Binding> = {
  [K in keyof Node]: Refine<Node[K], At, [KeyStep<Node, K>, ...Way], Bound>;
} & {};

type KeyStep<Node, Key extends keyof Node> = {} extends Pick<Node, Key> ? ['optionalKey', Key] : ['key', Key];

// A narrower parameter always fits, so one is replaced only where its erased type does not. Callbacks turn that around.
type Inputs<Params, At extends Site, Way extends Path, Bound extends Binding> = {
  [K in keyof Params]: [['parameter', [Params, K]], ...Way] extends infer Inner extends Path
    ? [Fits<At, Inner, Params[K]>, Extract<Params[K], Function>, Extract<Way[number][0], 'parameter'>] extends [
        true,
        never,
        never,
      ]
      ? Params[K]
      : Refine<Params[K], At, Inner, Bound>
    : never;
};
