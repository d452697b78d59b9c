import type { Primitive } from 'type-fest';
import type { BuiltIn } from '../internal/guard.js';
import type { Identical } from '../internal/identical.js';
import type { Rule } from './rewrite.js';

/** The rule that applies `Tidied` to every part of a result, for the arguments `Given`. */
export interface Tidy<Given> extends Rule {
  readonly replaced: false;
  readonly changed: Tidied<
    Copied<this['node'], Exclude<Given, Primitive | BuiltIn>>,
    Given extends Primitive ? never : {} extends Given ? never : Given
  >;
}

// `{ ...x }` of a record or `null` is `X | {}`, which has no key to read. It becomes `Partial<X>`, if `X` has keys.
type Copied<Node, Records> = [Records] extends [never]
  ? Node
  : {} extends Required<Records>
    ? Node
    : Identical<Node | null | undefined, Records | {} | null | undefined> extends true
      ? Partial<Records> | Extract<Node, null | undefined>
      : Node;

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
