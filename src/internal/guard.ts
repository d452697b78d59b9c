import type { Primitive } from 'type-fest';

/** Any type guard. */
// Declared as a method, so that a guard with a narrower parameter fits and an inline one still sees `unknown`.
export type Guard = { guard(value: unknown): value is unknown }['guard'];

/** The same for an element of a list. Against one plain signature, the compiler would erase a generic guard. */
export type ListedGuard = Guard | (Guard & { readonly generic?: never });

declare const byClass: unique symbol;

/** A guard that tests the class of a value and not its members, so unrelated types certainly fail it. */
export interface ClassGuard<Instance> {
  (value: unknown): value is Instance;
  readonly [byClass]: true;
}

/** The type that a guard proves. A generic one is read with its type parameters erased. */
export type Guarded<G> = G extends ((value: any) => value is infer Proven) ? Proven : never;

/** The values that a guard may be asked about. */
export type Domain<G> = [G] extends [(value: infer Accepted) => unknown] ? Accepted : never;

/** The members of `T` that the guard may accept, narrowed to what it proves. */
export type Matching<T, G> =
  Sifts<G> extends true
    ? unknown extends T
      ? Provable<G>
      : Sifted<T, G, true>
    : Narrow<0 extends 1 & T ? unknown : T, Guarded<G>, IsByClass<G>>;

/** The members of `T` that the guard may reject. */
// A union of guards is one of them, not all, so each gets its turn.
export type Failing<T, G> = G extends unknown
  ? Sifts<G> extends true
    ? unknown extends T
      ? T
      : Sifted<T, G, false>
    : 0 extends 1 & T
      ? unknown extends Guarded<G>
        ? never
        : T
      : IsByClass<G> extends true
        ? Extract<T, Primitive> | Exclude<T, Guarded<G>>
        : Exclude<T, Guarded<G>>
  : never;

/** Whether the guard accepts a value of type `T`: `true`, `false`, or `boolean` where only run time can tell. */
export type Passes<T, G> = [Matching<T, G>] extends [never] ? false : [Failing<T, G>] extends [never] ? true : boolean;

/** A type that includes whatever the guard accepts, even if it is generic. */
export type Provable<G> = Sifts<G> extends true ? Widest<Sifted<Kinds & Domain<G>, G, true>, Domain<G>> : Guarded<G>;

type Kinds = Primitive | object;
type Widest<Found, Otherwise> = [Found] extends [never] ? Otherwise : Found;

// Whether the guard is generic and keeps some members of its argument's type, as `x is Extract<T, string>` does. Read
// with `unknown` for `T`, such a guard proves nothing or everything, so it is asked about each member in turn.
type Sifts<G> = true extends ([Guarded<G>] extends [never] ? true : [Domain<G>] extends [Guarded<G>] ? true : false)
  ? [G] extends [(value: Stranger & Domain<G>) => value is Stranger & Domain<G>]
    ? 0 extends 1 & (Guarded<G> | Domain<G>)
      ? false
      : true
    : false
  : false;

// The members that the guard keeps, or those that it drops. It drops one if only the stranger is left of the two.
type Sifted<T, G, Kept> = T extends unknown
  ? ([G] extends [(value: T | (Stranger & Domain<G>)) => value is Stranger & Domain<G>] ? false : true) extends Kept
    ? T
    : never
  : never;

declare const stranger: unique symbol;

interface Stranger {
  readonly [stranger]: true;
}

type IsByClass<G> = [G] extends [{ readonly [byClass]: true }] ? true : false;

type Narrow<T, Proven, ByClass> = T extends Primitive
  ? ByClass extends true
    ? never
    : NarrowPrimitive<T, Proven>
  : T extends Proven
    ? T
    : Proven extends T
      ? Proven
      : Overlaps<T, Proven, ByClass, []> extends true
        ? T & Proven
        : never;

type NarrowPrimitive<T, Proven> = T extends Proven
  ? T
  : Proven extends T
    ? Proven
    : Proven extends Primitive
      ? T & Proven
      : never;

/** The built-in objects, which are neither records nor anything that a user's own shape describes. */
export type BuiltIn =
  | readonly unknown[]
  | Function
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Promise<unknown>;

// Whether one value can have both types, neither of which includes the other. `A & B` cannot tell, since `string & Date`
// is not `never`. Two object shapes overlap unless a shared key rules it out. An instance of a class is taken not to
// have the keys of an unrelated type.
type Overlaps<A, B, ByClass, Depth extends unknown[]> = A extends Primitive
  ? B extends Primitive
    ? [A & B] extends [never]
      ? false
      : true
    : false
  : B extends Primitive
    ? false
    : [A, B] extends [readonly unknown[], readonly unknown[]]
      ? KeysAgree<A, B, Extract<keyof A & keyof B, 'length' | `${number}`>, Depth>
      : true extends ByClass | (A | B extends infer Either ? (Either extends BuiltIn ? true : false) : never)
        ? true extends HasKeysOf<A, B> | HasKeysOf<B, A>
          ? KeysAgree<A, B, keyof A & keyof B, Depth>
          : false
        : KeysAgree<A, B, keyof A & keyof B, Depth>;

type HasKeysOf<A, B> = B extends Function
  ? A extends Function
    ? true
    : false
  : { [K in keyof A]-?: any } extends { [K in keyof B]: unknown }
    ? true
    : // An array may have any index, though its type lists none.
      [A, keyof B] extends [readonly unknown[], keyof A | `${number}`]
      ? true
      : false;

type KeysAgree<A, B, Key extends keyof A & keyof B, Depth extends unknown[]> = Depth['length'] extends 3
  ? true
  : false extends (
        Key extends unknown
          ? string extends Key
            ? true
            : number extends Key
              ? true
              : Meet<A[Key], B[Key], Depth>
          : never
      )
    ? false
    : true;

type Meet<A, B, Depth extends unknown[]> = true extends (
  A extends B ? true : B extends A ? true : A | B extends Function ? true : Overlaps<A, B, false, [...Depth, 0]>
)
  ? true
  : false;
