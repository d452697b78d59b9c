// What a result is inside a generic function, where the record is a type parameter and the operator cannot resolve.
//
// An operator starts `[R] extends [infer Known] ? [Known] extends [object] ? Exact : InGeneric`. For a caller, `Known` is
// the record. While `R` is generic, the operator stays under its own name, and the compiler finds out what it can do with
// it by reading `Known` as `unknown`: that leads to one of the types here.
//
// These start `R extends infer Bound`, which the compiler reads in two ways. First `Bound` is the constraint of `R`, and
// that gives the result its known keys. If an assignment needs more, `Bound` is `unknown`, and the result is stated with
// the language's own `Pick` and `Omit`. With `R extends { id: number; name: string }`, omitting `'id'` so gives a value
// that is both a `{ name: string }` and an `Omit<R, 'id'>`.
import type { List } from '../internal/shape.js';
import type { Full, NamedIds } from './fields.js';
import type { Meeting } from './key.js';
import type { Merged } from './merged.js';
import type { CertainKeys, Selection, Split } from './split.js';

/** The keys in a list, as a user would write them: `Keys[number]`. It is generic if any of them is. */
export type KeysIn<Keys> = [Keys] extends [List] ? Keys[number] : never;

/** `Stated` is for when nothing is known of the record, or the keys are generic too. */
// Without the `infer Result`, the compiler would add the branches that `Split` does not take, `any` among them.
type SplitInGeneric<Fn extends 'pick' | 'omit', R, Keys, Stated> = R extends infer Bound
  ? [Keys, KeysIn<Keys>] extends [infer KnownKeys, unknown]
    ? [Bound, KnownKeys] extends [object, Selection]
      ? Split<Fn, R, Keys> extends infer Result
        ? Result
        : never
      : Stated
    : never
  : never;

/** A generic key may be a union, and an array may be empty, so only the keys that are certainly listed are required. */
export type PickInGeneric<R, Keys> = SplitInGeneric<
  'pick',
  R,
  Keys,
  PickCertain<R, Keys> & Partial<globalThis.Pick<R, KeysIn<Keys> & keyof R>>
>;

type PickCertain<R, Keys> = Keys extends unknown ? globalThis.Pick<R, CertainKeys<Keys> & keyof R> : never;

export type OmitInGeneric<R, Keys> = SplitInGeneric<'omit', R, Keys, OmitAll<R, Keys>>;

// A generic `Keys` is taken for a list, which is what the function has.
type OmitAll<R, Keys> = [Keys] extends [infer Known]
  ? [Known] extends [PropertyKey]
    ? globalThis.Omit<R, Known>
    : [Keys] extends [readonly PropertyKey[]]
      ? globalThis.Omit<R, Keys[number]>
      : never
  : never;

/** The merge of the constraints. Like a spread it also has the type of each side, unless they show that to be false. */
export type MergeInGeneric<Left, Right, WholeLeft = Left, WholeRight = Right> = Left extends infer LeftBound
  ? Right extends infer RightBound
    ? [LeftBound, RightBound] extends [object, object]
      ? Merged<LeftBound, RightBound> extends infer Both
        ? Both & IfUntouched<WholeLeft, LeftBound, RightBound, Both> & (Both extends RightBound ? WholeRight : unknown)
        : never
      : globalThis.Omit<WholeLeft, keyof WholeRight | keyof Right> &
          ([RightBound] extends [object & Full<RightBound>] ? WholeRight : unknown)
    : never
  : never;

// Even a value of the constraint's type may not fit a key of `WholeLeft`, which can be narrower.
type IfUntouched<WholeLeft, LeftBound, RightBound, Both> = [
  Meeting<NamedIds<LeftBound>, keyof RightBound>,
  Both,
] extends [never, LeftBound]
  ? WholeLeft
  : unknown;
