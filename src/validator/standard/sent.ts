import type { Primitive, Tagged, UnwrapTagged } from 'type-fest';

/**
 * What a client sends to get this output. A date or a URL is a string, a case class is its fields, a brand is gone, and
 * an instance of any other class but a file is `unknown`. `Defaults` are the paths of the fields that may be left out.
 *
 * @example
 * ```ts
 * import type { Validator } from 'motley-ts';
 *
 * type Body = Validator.Sent<{ at: Date; lines: { count: number }[] }, 'lines.count'>; // type: { at: string; lines: { count?: number }[] }
 * ```
 */
// An output that is sent as it is keeps its name, without which a recursive type cannot be written in a declaration.
export type Sent<Out, Defaults extends string = never> = [Out, Defaults] extends [unknown, never]
  ? [Out, AsSent<Out, never>] extends [AsSent<Out, never>, Out]
    ? Out
    : AsSent<Out, never>
  : AsSent<Out, Defaults>;

type AsSent<T, Defaults> = unknown extends T
  ? T
  : T extends Tagged<unknown, PropertyKey, any>
    ? AsSent<UnwrapTagged<T>, Defaults>
    : T extends Primitive | BlobLike
      ? Unbranded<T>
      : T extends readonly unknown[]
        ? SentItems<T, Defaults>
        : T extends { toJSON(): infer Json }
          ? Json
          : [FieldsIn<T>] extends [never]
            ? unknown
            : SentFields<FieldsIn<T>, Defaults>;

/** Another library's brand is an object type joined to a primitive. */
type Unbranded<T> = T extends object ? (T extends string ? string : T extends number ? number : T) : T;

/** A `Blob` or a `File`, in a project that may have no declaration of either. */
interface BlobLike {
  readonly size: number;
  arrayBuffer(): unknown;
}

// Unlike a mapped type, `Item[]` is expanded on demand, as a type that holds an array of itself needs.
type SentItems<T extends readonly unknown[], Defaults> = T[number][] extends T
  ? AsSent<T[number], Defaults>[]
  : { -readonly [I in keyof T]: AsSent<T[I], Defaults> };

/** The data of a plain object or a case class, and `never` for anything else. */
type FieldsIn<T> = T extends { copy(patch: infer Patch): unknown; hashCode(): number }
  ? DeclaredIn<T, Patch>
  : T extends Function
    ? never
    : true extends { [K in keyof T]-?: IsCallableMember<T[K]> }[keyof T]
      ? never
      : T;

type IsCallableMember<Member> = 0 extends 1 & Member ? false : Member extends Function ? true : false;

// Only the parameter of `copy` tells the fields of a case class from its getters.
type DeclaredIn<T, Patch> = { [K in keyof T as K & keyof Patch]?: Exclude<T[K], undefined> } & {
  [K in keyof T as undefined extends T[K] ? never : K & keyof Patch]: T[K];
};

type SentFields<T, Defaults> =
  WithOptional<PlainKeys<T>, Defaults & keyof T> extends infer Fields
    ? { -readonly [K in keyof Fields]: AsSent<Fields[K], PathsBelow<Defaults, K>> }
    : never;

type PlainKeys<T> = [Extract<keyof T, object>] extends [never] ? T : { [K in keyof T as Unbranded<K>]: T[K] };

// The first half keeps the keys in their order.
type WithOptional<T, Keys> = [Keys] extends [never] ? T : Partial<T> & { [K in keyof T as Exclude<K, Keys>]: T[K] };

/** The rest of each path that starts at this key: `PathsBelow<'a.b' | 'c', 'a'>` is `'b'`. A dictionary's keys are no step. */
type PathsBelow<Paths, Key> =
  IsDictionaryKey<Key> extends true ? Paths : Paths extends `${Key & (string | number)}.${infer Rest}` ? Rest : never;

type IsDictionaryKey<Key> = {} extends Record<Key & PropertyKey, 0> ? true : false;

/**
 * The paths of fields that part from `Path` in their last step at most: for `'a.x'`, they may be `'a' | 'b' | 'a.c'`. It is
 * among them if it is right. All the paths of a recursive type would be too many.
 */
export type PathsNear<Out, Path> = Near<AsSent<Out, never>, Path, []>;

// `Skipped` counts the arrays and dictionaries since the last step, of which a recursive type may have no end.
type Near<T, Path, Skipped extends unknown[]> = Skipped['length'] extends 5
  ? never
  : T extends Primitive | BlobLike
    ? never
    : T extends readonly unknown[]
      ? Near<T[number], Path, [...Skipped, 0]>
      : keyof { [K in keyof T as NearKey<T[K], K, Path, Skipped>]: 0 } & string;

type NearKey<Value, Key, Path, Skipped extends unknown[]> =
  IsDictionaryKey<Key> extends true
    ? Near<Value, Path, [...Skipped, 0]>
    : Key extends string | number
      ? `${Key}` | (Path extends `${Key}.${infer Rest}` ? `${Key}.${Near<Value, Rest, []>}` : never)
      : never;
