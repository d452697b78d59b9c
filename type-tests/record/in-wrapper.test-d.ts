import * as HRecord from 'motley-ts/record';

// An unresolved result must not pass for `any`, as it does when a type tests for `any` with `unknown extends T`.
export function results<R extends { n: number }, Key extends string>(record: R, key: Key): symbol[] {
  return [
    // @ts-expect-error not a symbol
    HRecord.get(record, 'n'),
    // @ts-expect-error not a symbol
    HRecord.set(record, 'n', 1),
    // @ts-expect-error not a symbol
    HRecord.set({ a: 1 }, key, 1),
    // @ts-expect-error not a symbol
    HRecord.update(record, 'n', (x) => [x]),
    // @ts-expect-error not a symbol
    HRecord.pick(record, ['n']),
    // @ts-expect-error not a symbol
    HRecord.omit(record, ['n']),
    // @ts-expect-error not a symbol
    HRecord.merge(record, { a: 1 }),
    // @ts-expect-error not a symbol
    HRecord.mapValues(record, (x) => [x]),
  ];
}
