import type { Primitive, Simplify } from 'type-fest';
import type { CaseMethods } from '../case-class/offers.js';
import type { Refuse } from '../internal/misuse.js';
import type { Iso } from '../iso/offers.js';

/**
 * Extend this to name a generic type for `Derive.typeClass`. Write `instance` in terms of `this['value']`.
 *
 * @example
 * ```ts
 * import type { Derive } from 'motley-ts';
 *
 * interface Sizes extends Derive.TypeClass {
 *   instance: (value: this['value']) => number;
 * }
 * type TextSize = Derive.Instance<Sizes, string>; // type: (value: string) => number
 * ```
 */
// Not a `Poly.Fn`: the compiler must also read this backwards, from an instance to the type that it is for.
export interface TypeClass {
  readonly value: unknown;
  readonly instance: unknown;
}

/**
 * The instance of a type class for `A`.
 *
 * @example
 * ```ts
 * import type { Derive } from 'motley-ts';
 *
 * interface Defaults extends Derive.TypeClass {
 *   instance: () => this['value'];
 * }
 * type DefaultDate = Derive.Instance<Defaults, Date>; // type: () => Date
 * ```
 */
export type Instance<Class extends TypeClass, A> = (Class & { readonly value: A })['instance'];

/**
 * What a type class must say for `Derive.typeClass` to derive the rest.
 *
 * @example
 * ```ts
 * import type { Derive } from 'motley-ts';
 *
 * interface Defaults extends Derive.TypeClass {
 *   instance: () => this['value'];
 * }
 * const rules: Derive.Rules<Defaults> = {
 *   product: (parts) => () => parts.map((part) => part()),
 *   project: (iso, instance) => () => iso.from(instance()),
 * };
 * ```
 */
export interface Rules<Class extends TypeClass> {
  /** The instance for an array that holds one value for each part. `keys` names the parts of a record, but not of a tuple. */
  readonly product: (
    parts: readonly Instance<Class, unknown>[],
    keys: readonly (string | symbol)[] | undefined,
  ) => Instance<Class, unknown[]>;
  /** The instance for a type, from the instance for its representation. */
  readonly project: (iso: Iso<unknown, unknown>, instance: Instance<Class, unknown>) => Instance<Class, unknown>;
  /** The instance for a value that belongs to one of the cases. `caseOf` gives its position in `cases` and in `labels`. */
  readonly sum?: (
    cases: readonly Instance<Class, unknown>[],
    labels: readonly string[],
    caseOf: (value: unknown) => number,
  ) => Instance<Class, unknown>;
  /** What run-time errors call the type class. */
  readonly name?: string;
  /** Recognises an instance, so that anything else is refused as soon as it is passed. */
  readonly isInstance?: (candidate: unknown) => boolean;
}

/**
 * The record that has these field types. One that admits `undefined` may be absent.
 *
 * @example
 * ```ts
 * import type { Derive } from 'motley-ts';
 *
 * type User = Derive.RecordOf<{ id: 1; nick: 'a' | undefined }>; // type: { id: 1; nick?: 'a' | undefined }
 * ```
 */
// While a field's type is generic this stays unresolved under its own name, which a user's declarations can then use.
export type RecordOf<Values> = [Values[keyof Values]] extends [unknown] ? Shape<Values> : never;

type Shape<Values> = Simplify<
  { -readonly [Key in keyof Values as undefined extends Values[Key] ? never : Key]: Values[Key] } & {
    -readonly [Key in keyof Values as undefined extends Values[Key] ? Key : never]?: Values[Key];
  }
>;

type Tagged<Tag extends PropertyKey, Cases> = {
  [Label in keyof Cases]: Tag extends keyof Cases[Label] ? Cases[Label] : Simplify<Record<Tag, Label> & Cases[Label]>;
}[keyof Cases];

type Mislabelled<Tag, Cases, Label extends keyof Cases = keyof Cases> = Label extends string
  ? Tag extends keyof Cases[Label]
    ? Cases[Label][Tag] extends Label
      ? never
      : `Derive.tagged: the case '${Label}' has another value at the tag`
    : Cases[Label] extends readonly unknown[] | Primitive | Record<keyof CaseMethods<{}>, unknown>
      ? `Derive.tagged: the case '${Label}' is not a plain record, and has no tag of its own`
      : never
  : 'Derive.tagged: a label is not a string';

/**
 * What every type class derives: instances for tuples, for records, and for whatever is behind an Iso.
 *
 * @example
 * ```ts
 * import { Derive } from 'motley-ts';
 *
 * const both = <Class extends Derive.TypeClass, A>(derive: Derive.Products<Class>, item: Derive.Instance<Class, A>) =>
 *   derive.tuple<[A, A]>(item, item);
 * ```
 */
export interface Products<Class extends TypeClass> {
  /** The instance for a tuple, from one for each element. */
  readonly tuple: <Values extends unknown[]>(
    ...parts: { [I in keyof Values]: Instance<Class, Values[I]> }
  ) => Instance<Class, Values>;
  /** The instance for a record, from one for each field, taken in order. A field that admits `undefined` may be absent. */
  readonly record: <Values extends object>(fields: {
    readonly [Key in keyof Values]: Instance<Class, Values[Key]>;
  }) => Instance<Class, RecordOf<Values>>;
  /** The instance for a type, from an Iso and the instance for its representation. */
  readonly via: <A, Repr>(iso: Iso<A, Repr>, instance: NoInfer<Instance<Class, Repr>>) => Instance<Class, A>;
}

/**
 * What a type class with a `sum` rule also derives: instances for unions.
 *
 * @example
 * ```ts
 * import { Derive, Is } from 'motley-ts';
 *
 * const { union, string, number } = Derive.show;
 * union({ name: [Is.string, string], id: [Is.number, number] })('a'); // => 'name("a")'
 * ```
 */
export interface Sums<Class extends TypeClass> extends Products<Class> {
  /** The instance for a discriminated union, from one for each value of the tag. A plain record need not list the tag. */
  readonly tagged: <Tag extends PropertyKey, Cases extends object>(
    tag: Tag,
    cases: Refuse<Mislabelled<Tag, Cases>> & { readonly [Label in keyof Cases]: Instance<Class, Cases[Label]> },
  ) => Instance<Class, Tagged<Tag, Cases>>;
  /** The instance for any union, from a guard and an instance for each labelled case. The first guard that passes wins. */
  readonly union: <Cases extends object>(cases: {
    readonly [Label in keyof Cases]: readonly [
      guard: (value: any) => value is Cases[Label],
      instance: Instance<Class, Cases[Label]>,
    ];
  }) => Instance<Class, Cases[keyof Cases]>;
}
