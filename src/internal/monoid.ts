/** An associative way to combine two values, and the value that changes nothing when combined. */
export interface Monoid<A> {
  readonly empty: A;
  readonly combine: (left: A, right: A) => A;
}
