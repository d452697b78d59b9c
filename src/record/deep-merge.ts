import { keyText } from '../internal/describe.js';
import type { BuiltIn } from '../internal/guard.js';
import type { IsFinite } from '../internal/key.js';
import { isObject, ownKeys, setOwn } from '../internal/own.js';
import type { Contents, Except, Flat } from './fields.js';
import { type AnyRecord, expectRecord, inheritedMembers, type RecordArg } from './input.js';
import type { Joined, Meetings } from './join.js';
import type { Id } from './key.js';
import type { AreSimple } from './merged.js';

// Closed records that share no key need only be put side by side.
type DeepMerged<Left, Right> =
  IsFinite<keyof Left | keyof Right> extends true
    ? Id<keyof Left> & Id<keyof Right> extends never
      ? Flat<Left & Right>
      : Overlaid<Left, Right>
    : FilledDeep<Left, Right, Joined<Left, Right>>;

type Overlaid<Left, Right> =
  AreSimple<Left, Right> extends true
    ? Flat<Except<Left, keyof Right> & Except<Right, keyof Left> & MergedFields<Left, Right, keyof Left & keyof Right>>
    : FilledDeep<Left, Right, Joined<Left, Right>>;

type MergedFields<Left, Right, Keys extends keyof Right> = { [K in Keys]: MergedValue<Left[K & keyof Left], Right[K]> };

type FilledDeep<Left, Right, Shape> = Shape extends unknown
  ? { [K in keyof Shape]: DeepOutcome<Meetings<Left, Right, K>> }
  : never;

type DeepOutcome<Meeting> = Meeting extends [infer A, infer B]
  ? MergedValue<A, B>
  : Meeting extends [infer A]
    ? A
    : never;

type Atom = string | number | bigint | boolean | symbol | null | undefined | void | BuiltIn;

/** What two values under the same key become. */
type MergedValue<A, B> = B extends Literal ? (A extends Literal ? DeepMerged<A, B> : Others<A, B>) : Others<A, B>;

// Only the type of an object literal fits an index signature.
type Literal = { [key: string]: unknown };

type Others<A, B> = B extends Atom
  ? B
  : unknown extends B
    ? B
    : IsVague<B> extends true
      ? B
      : unknown extends A
        ? Objects<Record<PropertyKey, A>, B> | B
        : A extends Atom
          ? B
          : IsVague<A> extends true
            ? Objects<Record<PropertyKey, unknown>, B> | B
            : Objects<A, B>;

// The type `object`, as opposed to the empty record.
type IsVague<T> = [keyof T] extends [never] ? (string extends T ? false : true) : false;

type Objects<A, B> = true extends MayBeInstance<A> | MayBeInstance<B>
  ? A extends B
    ? B
    : B | DeepMerged<A, B>
  : DeepMerged<A, B>;

// An interface with a method, or a type with a private member, may be that of a class, whose instances are not merged.
type MayBeInstance<T> = T extends Literal
  ? false
  : T extends Error
    ? true
    : Flat<T> extends T
      ? { [K in keyof T]-?: unknown extends T[K] ? false : T[K] & {} extends Function ? true : false }[keyof T]
      : true;

/**
 * The result of {@link deepMerge}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Merged = HRecord.DeepMerge<{ o: { a: 1 } }, { o: { b: 2 } }>; // type: { o: { a: 1; b: 2 } }
 * ```
 */
export type DeepMerge<Left extends object, Right extends object> =
  Contents<DeepMergeOf<Left, Right>> extends unknown
    ? DeepMergeOf<Left, Right> extends infer Outcome extends object
      ? Outcome
      : never
    : never;

type DeepMergeOf<Left extends object, Right extends object> = unknown extends Left | Right
  ? any
  : Left extends unknown
    ? Right extends unknown
      ? DeepMerged<Left, Right>
      : never
    : never;

type Fields = Record<PropertyKey, unknown>;

/**
 * Like `merge`, but two records under the same key are merged in turn. Arrays, functions and objects with inherited
 * methods, such as dates, are replaced whole. What only one side has is shared, not copied. Cycles give cycles.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const defaults = { log: { level: 'info', tags: ['a'] } };
 * HRecord.deepMerge(defaults, { log: { tags: ['b'] } }); // => { log: { level: 'info', tags: ['b'] } }
 * ```
 */
export function deepMerge<Left extends AnyRecord, Right extends AnyRecord>(
  left: RecordArg<'HRecord.deepMerge', Left>,
  right: RecordArg<'HRecord.deepMerge', Right>,
): DeepMerge<Left, Right> {
  const results = new Map<Fields, Map<Fields, Fields>>();
  const pending: [result: Fields, right: Fields][] = [];
  const resultFor = (a: Fields, b: Fields): Fields => {
    const byRight = results.get(a) ?? new Map<Fields, Fields>();
    let result = byRight.get(b);
    if (!result) {
      result = { ...a };
      results.set(a, byRight.set(b, result));
      pending.push([result, b]);
    }
    return result;
  };

  const fn = 'HRecord.deepMerge';
  const root = resultFor(expectRecord(fn, left, 'the left record'), expectRecord(fn, right, 'the right record'));
  for (const [result, source] of pending) {
    for (const key of ownKeys(source)) {
      const a = Object.hasOwn(result, key) ? result[key] : undefined;
      const b = source[key];
      setOwn(result, key, isObject(a) && isObject(b) && isMerged(a, key) && isMerged(b, key) ? resultFor(a, b) : b);
    }
  }
  return root as DeepMerge<Left, Right>;
}

function isMerged(value: object, key: PropertyKey): boolean {
  const members = inheritedMembers(value);
  if (members.length === 0) return true;
  if (members.some(([, member]) => typeof member?.value === 'function')) return false;
  // Its type is that of a record, so replacing it whole would leave the result without fields that its type has.
  throw new TypeError(`HRecord.deepMerge: cannot merge an object that inherits fields (key ${keyText(key)})`);
}
