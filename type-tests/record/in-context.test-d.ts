import { assertType } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';

interface Job {
  status: 'new' | 'done';
  tries: number;
}
declare const job: Job;

// An expected type does not widen a literal.
export const merged: Job = HRecord.merge(job, { status: 'done' });
export const deeply: { job: Job } = HRecord.deepMerge({ job }, { job: { status: 'done' } });
assertType(HRecord.update(job, 'status', () => 'done')).is<{ status: 'done'; tries: number }>();
assertType(HRecord.evolve(job, { status: () => 'done' })).is<{ status: 'done'; tries: number }>();

// A generic function can loop over keys, values and entries.
export function loops<R extends object>(record: R) {
  for (const key of HRecord.keys(record)) assertType(key).is<keyof R>();
  for (const value of HRecord.values(record)) assertType(value).is<R[keyof R]>();
  for (const entry of HRecord.entries(record)) assertType(entry).is<[keyof R, R[keyof R]]>();
  return HRecord.keys(HRecord.merge(record, job));
}
