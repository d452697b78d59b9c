import type { Primitive } from 'type-fest';
import type { BuiltIn } from '../internal/guard.js';
import type { Identical } from '../internal/identical.js';
import type { Rule } from './rewrite.js';

/** The rule that applies `Tidied` to every part of a result, for the arguments `Given`. */
export interface Tidy<Given> extends Rule {
  readonly replaced: false;
  readonly changed: Absorbed<Tidied<this['node'], ObjectsIn<Given>>, Among<ObjectsIn<Given>, this['node']>>;
}

type ObjectsIn<Given> = Given extends Primitive ? never : {} extends Given ? never : Given;

// `User | (User & { seen: true })` is just `User`. The veil on the parameter kept the compiler from saying so too early.
type Absorbed<Node, Members> = [Members] extends [never] ? Node : Members | Exclude<Node, Members>;
type Among<Given, Node> = Given extends unknown ? (Identical<Node | Given, Node> extends true ? Given : never) : never;

/**
 * One place in a result, without what a generic body leaves there: `Promise<Promise<1>>` becomes `Promise<1>`,
 * `[1] & object` becomes `[1]`, and `Date & string`, where `Date` is among the `Objects`, becomes `never`.
 */
export type Tidied<Node, Objects> = Node extends Primitive
  ? Node extends (BuiltIn | Objects) & object
    ? never
    : Node
  : Node extends readonly unknown[] & (Promise<unknown> | Function)
    ? never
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
