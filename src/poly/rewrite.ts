import type { Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';
import type { FirstOf, GenericName, Generics, NameOf, SecondOf } from './generics.js';
import type { Inputs, Outputs, TooDeep } from './parts.js';

/** What to do at each place in a type. Write the rest in terms of `this['node']`. */
export interface Rule {
  readonly node: unknown;
  /** `[a type]` to put at this place and look no further, or `false`. */
  readonly replaced: unknown;
  /** Otherwise the node, changed or not, whose parts are looked at next. */
  readonly changed: unknown;
}

/**
 * Applies a rule to a type and to all its parts. With a rule that replaces `unknown` by `1`, `{ all: Set<unknown> }`
 * becomes `{ all: Set<1> }`. A part that the rule does not touch keeps its name.
 */
export type Rewritten<Node, R extends Rule, Depth extends unknown[] = []> =
  true extends Touches<Node, R, Depth>
    ? (R & { node: Node })['replaced'] extends [infer Replacement]
      ? Replacement
      : Inside<(R & { node: Node })['changed'], R, [...Depth, 0]>
    : Node;

type Touches<Node, R extends Rule, Depth extends unknown[]> = 0 extends 1 & Node
  ? false
  : (R & { node: Node })['replaced'] extends false
    ? Identical<(R & { node: Node })['changed'], Node> extends true
      ? TouchesPart<Node, R, [...Depth, 0]>
      : true
    : true;

type TouchesPart<Node, R extends Rule, Depth extends unknown[]> = Depth extends TooDeep
  ? false
  : TouchesOne<Outputs<Node> | Inputs<Node>, R, Depth>;

type TouchesOne<Parts, R extends Rule, Depth extends unknown[]> = Parts extends [infer Part]
  ? Touches<Part, R, Depth>
  : never;

// The `& {}` makes a hover show the fields and not an alias.
type Inside<Node, R extends Rule, Depth extends unknown[]> = Node extends Primitive
  ? Node
  : true extends TouchesPart<Node, R, Depth>
    ? Node extends readonly unknown[]
      ? { [K in keyof Node]: Rewritten<Node[K], R, Depth> }
      : Node extends (...args: infer Params) => infer Result
        ? Signature<{ [K in keyof Params]: Rewritten<Params[K], R, Depth> }, Rewritten<Result, R, Depth>>
        : [NameOf<Node>] extends [never]
          ? { [K in keyof Node]: Rewritten<Node[K], R, Depth> } & {}
          : Instance<Node, NameOf<Node>, R, Depth>
    : Node;

type Signature<Params, Result> = Params extends readonly unknown[] ? (...args: Params) => Result : never;

type Instance<Node, Name extends GenericName, R extends Rule, Depth extends unknown[]> = Generics<
  Rewritten<FirstOf<Node, Name>, R, Depth>,
  Rewritten<SecondOf<Node, Name>, R, Depth>
>[Name];
