import type { Blank, OnlyFields } from './patch.js';

/**
 * The methods of every instance of a case class.
 *
 * @example
 * ```ts
 * import { caseClass, type CaseMethods } from 'motley-ts/case-class';
 *
 * class Task extends caseClass<{ done: boolean }>()('done') {}
 * const finish = <T extends CaseMethods<{ done: boolean }>>(task: T): T => task.copy({ done: true });
 * finish(new Task(false)); // type: Task => new Task(true)
 * ```
 */
// A class, so that the compiler leaves its methods out of a spread, as run time does.
export declare class CaseMethods<Fields> {
  /** A new instance of the same class with some fields replaced. It is made by the constructor, so its checks run. */
  copy<Patch extends object>(
    patch: { readonly [Key in keyof Fields]?: Fields[Key] | Blank<Fields, Key> } & Patch & OnlyFields<Fields, Patch>,
  ): Copied<this, Fields, Patch>;
  /** Whether the other value is of the same class and has deeply equal fields. */
  equals(other: unknown): boolean;
  /** A 32-bit integer that is the same for equal instances. It may change between versions, so do not store it. */
  hashCode(): number;
  /** The class and its fields, for people to read: `Point(x: 1, y: 2)`. */
  toString(): string;
}

/**
 * What `copy` gives. That is `Self`, the type of the original, unless it says more about a field than the class does
 * and the patch may make that false: a copy of a `Job & { state: 'new' }` with another state is a `Job`.
 *
 * @example
 * ```ts
 * import { caseClass, type Copied } from 'motley-ts/case-class';
 *
 * type Fields = { state: 'new' | 'done' };
 * class Job extends caseClass<Fields>()('state') {}
 * type Finished = Copied<Job & { state: 'new' }, Fields, { state: 'done' }>; // type: Job
 * ```
 */
export type Copied<Self, Fields, Patch> =
  Narrowing<Self, Fields> extends { keys: never } ? Self : WhenKnown<Fields, Repatched<Self, Fields, Patch>>;

// Where `Self` is a type parameter, such as `this` in a method, the keys count as `never`, and the copy is a plain
// `Self`. The outer test keeps the compiler from concluding that before it knows the fields.
type Narrowing<Self, Fields> = keyof Fields extends PropertyKey ? { keys: IfKnown<NarrowedKeys<Self, Fields>> } : never;

// While `T` is unresolved, the compiler reads both of these as `never`.
type IfKnown<T> = [T] extends [infer Known] ? (unknown extends Known ? never : Known) : never;
type WhenKnown<T, Result> = [T] extends [infer Known] ? (unknown extends Known ? never : Result) : never;

/** The fields that `Self` says more about than the class does. */
type NarrowedKeys<Self, Fields> = Misfits<Fields, Self, keyof Fields>;

/** Those of the keys at which `Source` may hold something that `Target` may not. */
type Misfits<Source, Target, Key> = Key extends keyof Source & keyof Target
  ? Source[Key] extends Target[Key]
    ? never
    : Key
  : never;

/**
 * The narrowed fields that a patch may set to something else. There must be none for `any`, which the compiler puts in
 * place of `Patch` when it compares two instances, as `Without` has it do.
 */
type StaleKeys<Self, Fields, Patch> = Patch extends unknown
  ? Misfits<Patch, Self, keyof Patch> & NarrowedKeys<Self, Fields>
  : never;

type Repatched<Self, Fields, Patch> = [StaleKeys<Self, Fields, Patch>] extends [never]
  ? Self
  : IfKnown<Widened<Self, Fields, StaleKeys<Self, Fields, Patch>>>;

// Tries to take off `{ state: 'new' }`, and then `{ state: 'new'; owner: string }`, whose `owner` is put back.
type Widened<Self, Fields, Stale, Narrowed = NarrowedKeys<Self, Fields>> =
  Misfits<Fields, Without<Self, Stale>, Stale> extends never
    ? Without<Self, Stale>
    : Misfits<Fields, Without<Self, Narrowed>, Stale> extends never
      ? Without<Self, Narrowed> & Pick<Self, Exclude<Narrowed, Stale> & keyof Self>
      : Retyped<Self, Fields, Stale>;

/** An intersection without its member that has just these keys, if it has one. */
type Without<Self, Keys> = Self extends (infer Rest) & Pick<Self, Keys & keyof Self> ? Rest : Self;

/** For a narrowing that cannot be taken off, such as a subclass's: the public members of `Self`, one by one. */
type Retyped<Self, Fields, Stale> = CaseMethods<Fields> & {
  readonly [Key in Stale & keyof Fields]: Fields[Key];
} & {
  // A method that gives `this` was read as giving `Self`, which would bring the narrowing back.
  [Key in keyof Self as Exclude<Key, Stale | keyof CaseMethods<Fields>>]: Self[Key] extends (
    ...args: infer Args
  ) => Self
    ? <This>(this: This, ...args: Args) => This
    : Self[Key];
};
