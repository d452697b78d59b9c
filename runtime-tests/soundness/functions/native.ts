// What the native twin of a program needs besides the methods of an array. Each callback is typed as they type it.

/** Without `exactOptionalPropertyTypes`, an optional field or element may hold `undefined`. */
type Held<R, Key> = { a: undefined } extends { a?: 1 } ? R[Key & keyof R] : Required<R>[Key & keyof R];
type ValueOf<R> = R extends unknown ? Held<R, keyof R> : never;

// Before TypeScript 7, `Required` also takes an `undefined` that is written out from some elements of a tuple.
type ItemOf<T> = T extends unknown ? Held<T, number> | WrittenUndefined<T> : never;
type WrittenUndefined<T> = T extends readonly unknown[]
  ? '0' extends keyof T
    ? { 0: undefined } extends Pick<T, '0'>
      ? undefined
      : T extends readonly [unknown?, ...infer Rest]
        ? WrittenUndefined<Rest>
        : never
    : Extract<T[number], undefined>
  : never;

export const values = <R extends object>(record: R): ValueOf<R>[] => Object.values(record) as ValueOf<R>[];

/** A plain array, since the methods of a union of arrays are not all callable. */
export const items = <T extends readonly unknown[]>(list: T): ItemOf<T>[] => [...list] as ItemOf<T>[];

export const apply = <A, R>(value: A, f: (value: A) => R): R => f(value);

/** `filter`, for the operators that need a guard and take no other condition. */
export const guarded = <A, B extends A>(list: readonly A[], f: (value: A) => value is B): B[] => list.filter(f);

/** `flatMap`, for the operators that need a list from every call. */
export const joined = <A, R extends readonly unknown[]>(list: readonly A[], f: (value: A) => R): R[number][] =>
  list.flatMap((value) => f(value));

/** `map`, for the operators that need a Validated from every call. */
export const checked = <A, R extends { ok: boolean } | Promise<{ ok: boolean }>>(
  list: readonly A[],
  f: (value: A) => R,
): R[] => list.map((value) => f(value));

export const keyed = <A, R>(list: readonly A[], f: (value: A, key: string) => R): R[] =>
  list.map((value, index) => f(value, String(index)));

export const zip = <A, B, R>(left: readonly A[], right: readonly B[], f: (a: A, b: B) => R): R[] =>
  left.slice(0, right.length).map((a, index) => f(a, right[index] as B));
