import { unexpected } from '../internal/expect.js';
import type { Either } from '../internal/key-list.js';
import type { KindText } from '../internal/kind-text.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import { isObject, ownKeys, setOwn } from '../internal/own.js';
import { caller, type CallProblem, type Result } from '../poly/offers.js';
import type { Contents, Field, Full, Held, HeldUnder, IsClosed, KnownIds } from './fields.js';
import { type AnyRecord, expectFields, expectRecord, hasField, type RecordArg, type RecordProblem } from './input.js';
import type { Picked } from './split.js';
import {
  deeper,
  type Deeper,
  type Innermost,
  type IsPending,
  type Records,
  type StepsFor,
  type StrayStep,
} from './steps.js';

type Shaped<R, Shape> = Converted<Picked<R, keyof Shape, keyof Shape>, Shape>;

type Converted<Fields, Shape> = Fields extends unknown
  ? { [K in keyof Fields]: Stepped<Held<Fields>[K], HeldUnder<Shape, K>> }
  : never;

type Stepped<Value, Step> = Step extends true
  ? Value
  : Step extends Function
    ? Result<Step, [Value]>
    : Through<Value, Step>;

type Through<Value, Shape> = unknown extends Value
  ? Value
  : Value extends null | undefined
    ? Value
    : Value extends readonly unknown[]
      ? { [I in keyof Value]: Through<Value[I], Shape> }
      : Shaped<Value, Shape>;

type TransmogrifyProblem<R, Shape, Path extends string> = unknown extends R | Shape
  ? never
  : IsPending<Shape> extends true
    ? never
    : Shape extends unknown
      ? [IsClosed<Shape>, Shape, RecordProblem<'', Shape>] extends [true, Full<Shape>, never]
        ? Either<
            StrayStep<'HRecord.transmogrify', keyof Shape, KnownIds<R>, Path>,
            KeyProblem<R, Shape, keyof Shape, Path>
          >
        : 'HRecord.transmogrify: the shape must be a record with fixed keys'
      : never;

type KeyProblem<R, Shape, Key extends keyof Shape, Path extends string> = Key extends unknown
  ? StepProblem<Field<R, Key>, Shape[Key], Deeper<Path, Key>>
  : never;

type StepProblem<Value, Step, Path extends string, Inner = Innermost<Value>> = Step extends true
  ? never
  : Step extends Function
    ? CallProblem<'HRecord.transmogrify', `key '${Path}'`, Step, [Value]>
    : [Records<Step>] extends [never]
      ? `HRecord.transmogrify: expected true, a function or a shape (the step for key '${Path}'), got ${KindText<Step>}`
      : [Inner] extends [Records<Inner> | null | undefined]
        ? TransmogrifyProblem<Records<Inner>, Step, Path>
        : `HRecord.transmogrify: expected a record (key '${Path}'), got ${KindText<Exclude<Inner, Records<Inner>>>}`;

/**
 * The result of {@link transmogrify}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Order = { id: number; lines: { sku: string; cost: number }[] };
 * type Slip = HRecord.Transmogrify<Order, { lines: { sku: true } }>; // type: { lines: { sku: string }[] }
 * ```
 */
export type Transmogrify<R extends object, Shape extends object> =
  Contents<TransmogrifyOf<R, Shape>> extends unknown ? TransmogrifyOf<R, Shape> : never;

type TransmogrifyOf<R extends object, Shape extends object> = unknown extends R | Shape
  ? any
  : [TransmogrifyProblem<R, Shape, ''>] extends [never]
    ? R extends unknown
      ? Shape extends unknown
        ? Shaped<R, Shape>
        : never
      : never
    : Misuse<TransmogrifyProblem<R, Shape, ''>>;

/**
 * Converts a record to another shape by field name, at any depth, and drops every field that the shape does not name.
 * In the shape, `true` keeps a field, a function converts it, and a nested shape applies to a nested record. That goes
 * through arrays and tuples, and leaves `null` or `undefined` as it is.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const order = { id: 7, secret: 'x', lines: [{ sku: 'tea', cost: 2 }] };
 * const slip = HRecord.transmogrify(order, { id: String, lines: { sku: true } });
 * slip; // type: { id: string; lines: { sku: string }[] } => { id: '7', lines: [{ sku: 'tea' }] }
 * ```
 */
export function transmogrify<R extends AnyRecord, const Shape extends StepsFor<R, true>>(
  record: RecordArg<'HRecord.transmogrify', R>,
  shape: Refuse<TransmogrifyProblem<R, Shape, ''>> & Shape,
): Transmogrify<R, Shape> {
  return converter(expectRecord(fn, shape, 'the shape'), '')(record) as Transmogrify<R, Shape>;
}

const fn = 'HRecord.transmogrify';

type Convert = (value: unknown) => unknown;

function converter(shape: Record<PropertyKey, unknown>, path: string): Convert {
  const place = path === '' ? 'the record' : `key '${path}'`;
  const steps = ownKeys(shape).map((key) => [key, stepFor(shape[key], deeper(path, key))] as const);
  return (value) => {
    const record = expectFields(fn, value, place);
    const result = {};
    for (const [key, step] of steps) if (hasField(fn, record, key, place)) setOwn(result, key, step(record[key]));
    return result;
  };
}

function stepFor(step: unknown, path: string): Convert {
  if (step === true) return (value) => value;
  if (typeof step === 'function') {
    const call = caller(fn, step);
    return (value) => call(path, value);
  }
  if (!isObject(step)) throw unexpected(fn, `the step for key '${path}'`, 'true, a function or a shape', step);
  const convert = converter(step, path);
  const through: Convert = (value) =>
    value === null || value === undefined ? value : Array.isArray(value) ? value.map(through) : convert(value);
  return through;
}
