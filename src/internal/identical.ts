/** Whether the compiler takes two types for the same, which is more than each being assignable to the other. */
// Two unresolved conditional types are related only when their `extends` types are identical.
export type Identical<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
