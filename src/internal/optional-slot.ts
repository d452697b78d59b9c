/**
 * To unite with `T` at an optional key or element. The `undefined` in the type of `xs[0]` or `x.optional` means "absent"
 * to the compiler, and under `exactOptionalPropertyTypes` would vanish there. This ordinary one takes its place.
 */
export type UndefinedOf<T> = { a: undefined } extends { a?: 1 } ? never : Extract<undefined, T>;

/** `T`, made fit to stand at `Key` of `R`, which may be optional. */
export type InSlot<R, Key extends keyof R, T> = Pick<R, Key> extends Required<Pick<R, Key>> ? T : T | UndefinedOf<T>;
