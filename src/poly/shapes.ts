// Constraints for a function parameter. The generic signature makes an unannotated arrow generic. `Function` lets any
// other function through to our own check, whose message says more than the compiler's.

/** A function of one argument. */
export type Unary<A> = (<X extends A>(x: X) => unknown) | Function;

/** A function of two arguments. */
export type Binary<A, B> = (<X extends A | Comparable<A, B, Y>, Y extends B>(x: X, y: Y) => unknown) | Function;

// `x === y` compiles only if one type parameter is in the constraint of the other. That is harmless where `A` includes
// `B`. While they are unresolved, this counts as `never`.
type Comparable<A, B, Y> = [A, B] extends [infer Wide, infer Narrow]
  ? {} extends Wide
    ? never
    : [Narrow] extends [Wide]
      ? Y
      : never
  : never;

/** The step of a fold. Its accumulator is of the same kind as the initial value, but may grow. */
export type Folder<Initial, A> = Binary<Accumulator<Initial>, A>;

type Accumulator<Initial> = [Initial] extends [null | undefined]
  ? unknown
  : Initial extends readonly never[]
    ? readonly unknown[]
    : Initial;
