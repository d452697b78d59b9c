import { getOwn, setOwn } from '../internal/own.js';
import { fail, type Failure, type Fault, mismatch, under } from './failure.js';
import type { Outcome, Run, Step } from './step.js';

export type UnknownKeys = 'drop' | 'refuse' | 'keep';

export interface Layout {
  readonly keys: readonly PropertyKey[];
  readonly unknownKeys: UnknownKeys;
}

export function notRecord(input: unknown): Failure {
  return mismatch('object', input, 'an object');
}

/** Refuses or keeps the keys of the input that the shape lacks, and gives the faults that there then are. */
export function takeOthers(layout: Layout, input: object, fields: object, faults?: Fault[]): Fault[] | undefined {
  for (const key of Object.keys(input)) {
    if (layout.keys.includes(key)) continue;
    if (layout.unknownKeys === 'keep') setOwn(fields, key, getOwn(input, key));
    else (faults ??= []).push(under(key, fail('unknown_key', 'Unknown key', { kind: 'unknownKey' })));
  }
  return faults;
}

/** A step that reads every key of its input. Only a run with a ledger can come to one object without end. */
export function readingKeys(step: Step): Step {
  return (input, run, salvaging) => run.ledger?.readKeys(step, input, run, salvaging) ?? step(input, run, salvaging);
}

/** Builds a record from the outcome that `read` gives for each key. Its own faults come after any that it is given. */
export function gather<Source extends object>(
  layout: Layout,
  source: Source,
  read: (index: number, source: Source, run: Run) => Outcome,
  run: Run,
  salvaging?: boolean,
  faults?: Fault[],
): Outcome {
  const fields = {};
  for (let index = 0; index < layout.keys.length; index++) {
    const outcome = read(index, source, run);
    if (!outcome.ok) (faults ??= []).push(under(layout.keys[index]!, outcome));
    else if (outcome.value !== undefined && (salvaging || !faults)) setOwn(fields, layout.keys[index]!, outcome.value);
  }
  if (layout.unknownKeys !== 'drop') faults = takeOthers(layout, source, fields, faults);
  return faults ? { ok: false, errors: faults as [Fault], fields } : { ok: true, value: fields };
}
