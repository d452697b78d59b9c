// Comparing values by their types.

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** For each member of the union, whether it has exactly one value. A pattern such as `a${string}` has many. */
export type IsUnit<X> = X extends boolean | null | undefined
  ? true
  : X extends object
    ? false
    : X extends bigint
      ? bigint extends X
        ? false
        : true
      : X extends PropertyKey
        ? {} extends Record<X, 0>
          ? false
          : true
        : false;

/** `true` for a type that is no union. It costs a fraction of type-fest's `IsUnion`, and is asked of every element. */
export type IsSingle<X, Whole = X> = X extends unknown ? ([Whole] extends [X] ? true : false) : never;

/** `true` for a type that has exactly one value. */
export type IsLiteral<X> = IsSingle<X> extends true ? IsUnit<X> : false;

/** Whether a value of `A` is a value of `B`: `true` or `false` where the types settle it, and otherwise `boolean`. */
export type IsSameValue<A, B> = unknown extends A | B ? boolean : Compared<Raw<A>, Raw<B>>;

type Compared<A, B> = A extends Primitive
  ? B extends Primitive
    ? [A & B] extends [never]
      ? false
      : true | IsUnit<A> | IsUnit<B>
    : Admits<B, A>
  : B extends Primitive
    ? Admits<A, B>
    : boolean;

// An object type such as `{ length: number }` admits some primitives.
type Admits<Wide, Value> = Value extends Wide ? boolean : false;

// A primitive as run time sees it. To the compiler, the member of an enum differs from its own value.
type Raw<X> = X extends string
  ? X extends object
    ? string
    : `${X}`
  : X extends number
    ? `${X}` extends `${infer Value extends number}`
      ? Value
      : number
    : X;
