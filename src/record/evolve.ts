import { unexpected } from '../internal/expect.js';
import type { Either } from '../internal/key-list.js';
import type { KindText } from '../internal/kind-text.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import type { InSlot } from '../internal/optional-slot.js';
import { isObject, ownKeys, setOwn } from '../internal/own.js';
import { caller, type CallProblem, type Result } from '../poly/offers.js';
import type { Contents, KnownIds, NamedIds } from './fields.js';
import { type AnyRecord, expectRecord, type RecordArg, type RecordProblem } from './input.js';
import type { LeftMeetings } from './join.js';
import { deeper, type Deeper, type IsPending, type Records, type StepsFor, type StrayStep } from './steps.js';

/** One record after one record of steps. */
export type Evolved<R, Steps> = R extends unknown
  ? { [K in keyof R]: InSlot<R, K, EvolvedOutcome<LeftMeetings<R, Steps, K>>> }
  : never;

type EvolvedOutcome<Meeting> = Meeting extends [infer Value, infer Step]
  ? EvolvedValue<Value, Step>
  : Meeting extends [infer Value]
    ? Value
    : never;

type EvolvedValue<Value, Step> = Step extends Function
  ? Result<Step, [Value]>
  : Step extends undefined
    ? Value
    : unknown extends Value
      ? Value
      : Value extends null | undefined
        ? Value
        : Evolved<Value, Step>;

type EvolveProblem<R, Steps, Path extends string> = unknown extends R | Steps
  ? never
  : IsPending<Steps> extends true
    ? never
    : Steps extends unknown
      ? Either<
          Either<
            RecordProblem<'HRecord.evolve', Steps>,
            StrayStep<'HRecord.evolve', NamedIds<Steps>, KnownIds<R>, Path>
          >,
          EvolveKeyProblem<R, Steps, NamedIds<Steps>, Path> | EvolveKeyProblem<R, Steps, keyof Steps, Path>
        >
      : never;

type EvolveKeyProblem<R, Steps, Key, Path extends string> = Key extends unknown
  ? MeetingProblem<R extends unknown ? LeftMeetings<R, Steps, Key> : never, Deeper<Path, Key>>
  : never;

type MeetingProblem<Meeting, Path extends string> = Meeting extends [infer Value, infer Step]
  ? EvolveStepProblem<Value, Step, Path>
  : never;

type EvolveStepProblem<Value, Step, Path extends string> = Step extends Function
  ? CallProblem<'HRecord.evolve', `key '${Path}'`, Step, [Value]>
  : Step extends undefined
    ? never
    : [Records<Step>] extends [never]
      ? `HRecord.evolve: expected a function or a record (the step for key '${Path}'), got ${KindText<Step>}`
      : [Value] extends [Records<Value> | null | undefined]
        ? EvolveProblem<Records<Value>, Step, Path>
        : `HRecord.evolve: expected a record (key '${Path}'), got ${KindText<Exclude<Value, Records<Value>>>}`;

/**
 * The result of {@link evolve}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Parsed = HRecord.Evolve<{ id: string; note: string }, { id: (s: string) => number }>; // type: { id: number; note: string }
 * ```
 */
export type Evolve<R extends object, Steps extends object> =
  Contents<EvolveOf<R, Steps>> extends unknown ? EvolveOf<R, Steps> : never;

type EvolveOf<R extends object, Steps extends object> = unknown extends R | Steps
  ? any
  : [EvolveProblem<R, Steps, ''>] extends [never]
    ? R extends unknown
      ? Steps extends unknown
        ? Evolved<R, Steps>
        : never
      : never
    : Misuse<EvolveProblem<R, Steps, ''>>;

/**
 * Changes several fields, each by its own function, and keeps the others. A record of steps in place of a function
 * reaches into a nested record, and leaves `null` or `undefined` as it is. An absent field stays absent.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const row = { id: '7', size: { width: '20', unit: 'cm' } };
 * HRecord.evolve(row, { id: Number, size: { width: (s) => s.length } }); // => { id: 7, size: { width: 2, unit: 'cm' } }
 * ```
 */
export function evolve<R extends AnyRecord, Steps extends StepsFor<R>>(
  record: RecordArg<'HRecord.evolve', R>,
  steps: Refuse<EvolveProblem<R, Steps, ''>> & Steps,
): Evolve<R, Steps> {
  const fn = 'HRecord.evolve';
  return evolved(expectRecord(fn, record), expectRecord(fn, steps, 'the steps'), '') as Evolve<R, Steps>;
}

function evolved(record: Record<PropertyKey, unknown>, steps: Record<PropertyKey, unknown>, parent: string): object {
  const fn = 'HRecord.evolve';
  const result = { ...record };
  for (const key of ownKeys(steps)) {
    const step = steps[key];
    const path = deeper(parent, key);
    if (step === undefined) continue;
    if (typeof step !== 'function' && !isObject(step)) {
      throw unexpected(fn, `the step for key '${path}'`, 'a function or a record', step);
    }
    if (!Object.hasOwn(result, key)) continue;
    const value = result[key];
    if (typeof step === 'function') setOwn(result, key, caller(fn, step)(path, value));
    else if (value !== null && value !== undefined) {
      setOwn(result, key, evolved(expectRecord(fn, value, `key '${path}'`), step, path));
    }
  }
  return result;
}
