// The parts of a type that the engine can look into: elements, fields, what a function takes and returns, and the
// arguments of a type in `Generics`. A class or an interface with methods has none, so it is never made a look-alike.
import type { Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';
import type { FirstOf, GenericName, NameOf, SecondOf } from './generics.js';

/** The parts that a value of type `Node` gives out, each as `[Part]`: `[Date] | [1]` for `{ at: Date; n: 1 }`. */
export type Outputs<Node> = Node extends Primitive
  ? never
  : Node extends readonly unknown[]
    ? keyof Node extends keyof unknown[] | `${number}`
      ? Values<Node, keyof Node & (number | `${number}`)>
      : never
    : Node extends Record<string, unknown>
      ? Values<Node, keyof Node>
      : Node extends (...args: infer Params) => infer Result
        ? Identical<Node, (...args: Params) => Result> extends true
          ? [Result]
          : never
        : [NameOf<Node>] extends [never]
          ? IsData<Node> extends true
            ? Values<Node, keyof Node>
            : never
          : Arguments<Node, NameOf<Node>>;

/** The parts that it takes in, which are the parameters of a function. */
export type Inputs<Node> = Node extends (...args: infer Params) => infer Result
  ? Identical<Node, (...args: Params) => Result> extends true
    ? Outputs<Params>
    : never
  : never;

/** The depth, as the length of a tuple, at which a walk over parts stops. */
export type TooDeep = [0, 0, 0, 0, 0, 0, ...0[]];

type Values<Node, Key extends keyof Node> = Key extends unknown ? [Node[Key]] : never;

type Arguments<Node, Name extends GenericName> = Name extends unknown
  ? [FirstOf<Node, Name>] | [SecondOf<Node, Name>]
  : never;

type IsData<Node> = [Extract<Node[keyof Node], Function>] extends [never]
  ? { [K in keyof Node]: Node[K] } extends Node
    ? true
    : false
  : false;
