// What the type parameters of a generic function may stand for in one call. Reading a generic signature erases each
// parameter to its constraint, so a binding pairs an erased type with the part of the arguments found in its place.
import type { Primitive } from 'type-fest';

export type Binding = readonly [erased: unknown, actual: unknown];

/** The bindings of a call, as a union. */
export type Bindings<Params extends readonly unknown[], Args extends readonly unknown[]> = Args extends readonly [
  infer Only,
]
  ? OfArgument<Params[0], Only>
  : | { [K in keyof Args]: OfArgument<K extends keyof Params ? Params[K] : Params[number], Args[K]> }[number]
    | [Params[number], Args[number]];

type OfArgument<Erased, Actual> =
  | Bind<Erased, Actual, []>
  | (true extends MayBe<Erased, PromiseLike<unknown>> ? [Awaited<Erased>, Awaited<Actual>] : never)
  | (true extends MayBe<Erased, null | undefined> ? [NonNullable<Erased>, NonNullable<Actual>] : never);

type MayBe<Erased, Kind> = unknown extends Erased ? true : Erased extends Kind ? true : false;

type Bind<Erased, Actual, Depth extends unknown[]> =
  | [Erased, Actual]
  | (unknown extends Erased
      ? never
      : Depth['length'] extends 3
        ? never
        : [Actual] extends [Primitive]
          ? never
          : [Erased] extends [Actual]
            ? never
            : Inside<Erased, Actual, [...Depth, 0]>);

type BindPart<Erased, Actual, Depth extends unknown[]> = [Erased] extends [never]
  ? never
  : [Erased, Actual] extends [Actual, Erased]
    ? never
    : Bind<Erased, Actual, Depth>;

type Inside<Erased, Actual, Depth extends unknown[]> = Actual extends Primitive
  ? never
  : Actual extends readonly unknown[]
    ? | BindPart<Property<Erased, number>, Actual[number], Depth>
      | Properties<Erased, Actual, Extract<keyof Erased & keyof Actual, `${number}`>, Depth>
    : Actual extends PromiseLike<infer Value>
      ? BindPart<Awaited<Erased>, Value, Depth>
      : Actual extends ReadonlyMap<infer Key, infer Value>
        ? Inside<Item<Erased>, [Key, Value], Depth>
        : Actual extends ReadonlySet<infer Value>
          ? BindPart<Item<Erased>, Value, Depth>
          : Actual extends (...args: never) => infer Result
            ? BindPart<Erased extends (...args: never) => infer ErasedResult ? ErasedResult : never, Result, Depth>
            : Properties<Erased, Actual, keyof Actual, Depth>;

type Properties<Erased, Actual, Key extends keyof Actual, Depth extends unknown[]> = Key extends unknown
  ? BindPart<Property<Erased, Key>, Actual[Key], Depth>
  : never;

type Property<T, Key> = T extends object ? (Key extends keyof T ? T[Key] : never) : never;
type Item<T> = T extends Iterable<infer Value> ? Value : never;
