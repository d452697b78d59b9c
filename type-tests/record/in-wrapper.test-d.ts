import * as HRecord from 'motley-ts/record';

// An unresolved result must not pass for `any`, as it does when a type tests for `any` with `unknown extends T`.
export function results<R extends { n: number }, Key extends string>(record: R, key: Key): symbol[] {
  return [
    // @ts-expect-error
    HRecord.get(record, 'n'),
    // @ts-expect-error
    HRecord.set(record, 'n', 1),
    // @ts-expect-error
    HRecord.set({ a: 1 }, key, 1),
    // @ts-expect-error
    HRecord.update(record, 'n', (x) => [x]),
    // @ts-expect-error
    HRecord.pick(record, ['n']),
    // @ts-expect-error
    HRecord.omit(record, ['n']),
    // @ts-expect-error
    HRecord.merge(record, { a: 1 }),
    // @ts-expect-error
    HRecord.mapValues(record, (x) => [x]),
  ];
}
