// What `copy` accepts.
import type { Either } from '../internal/key-list.js';
import type { KeyText, Refuse } from '../internal/misuse.js';

/** Whether an object may lack the key. */
export type IsOptional<T, Key> = {} extends Pick<T, Key & keyof T> ? true : false;

/** `undefined` for an optional field, which a patch may blank even under `exactOptionalPropertyTypes`. */
export type Blank<Fields, Key extends keyof Fields> = undefined extends Fields[Key] ? undefined : never;

/** Refuses a patch with a key that is no field, or with `undefined` for a field that cannot hold it. */
// The two tests are the quick way to accept the usual patch.
export type OnlyFields<Fields, Patch> = Refuse<
  keyof Patch extends keyof Fields
    ? Patch[keyof Patch] extends {} | null
      ? never
      : PatchProblem<Fields, Patch>
    : PatchProblem<Fields, Patch>
>;

type PatchProblem<Fields, Patch> = Either<
  `copy: no field ${KeyText<Exclude<keyof Patch, keyof Fields>>}`,
  `copy: field ${KeyText<Blanked<Fields, Patch>>} cannot be undefined`
>;

// Without `exactOptionalPropertyTypes`, the compiler would let a patch set any field to `undefined`.
type Blanked<Fields, Patch, Key extends keyof Patch = keyof Patch> = Key extends keyof Fields
  ? IsOptional<Patch, Key> extends true
    ? never
    : 0 extends 1 & Patch[Key]
      ? never
      : undefined extends Patch[Key]
        ? undefined extends Fields[Key]
          ? never
          : Key
        : never
  : never;
