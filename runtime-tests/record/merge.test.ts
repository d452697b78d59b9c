import * as HRecord from 'motley-ts/record';
import { expect, test } from 'vitest';

test('merge is shallow, and an undefined on the right wins', () => {
  expect(HRecord.merge({ o: { a: 1 }, u: 1 }, { o: { b: 2 }, u: undefined })).toStrictEqual({
    o: { b: 2 },
    u: undefined,
  });
});

test('deepMerge merges records and shares what only one side has', () => {
  const left = { o: { a: 1, p: { x: 1 } }, kept: {} };
  const merged = HRecord.deepMerge(left, { o: { b: 2, p: { y: 2 } } });
  expect(merged).toStrictEqual({ o: { a: 1, b: 2, p: { x: 1, y: 2 } }, kept: {} });
  expect(merged.kept).toBe(left.kept);
  expect(left).toStrictEqual({ o: { a: 1, p: { x: 1 } }, kept: {} });
});

class Money {
  cents = 1;
  double(): number {
    return this.cents * 2;
  }
}

test.for([[1], new Date(0), new Map(), new Money(), new Error('x'), () => 1, null].map((value) => ({ value })))(
  'deepMerge replaces $value whole, on either side',
  ({ value }) => {
    const record = { a: 1 };
    expect(HRecord.deepMerge({ o: record }, { o: value }).o).toBe(value);
    expect(HRecord.deepMerge({ o: value }, { o: record }).o).toBe(record);
  },
);

test('deepMerge takes an instance that has only fields as a record, as its type does', () => {
  class Point {
    x = 1;
  }
  expect(HRecord.deepMerge({ o: { y: 2 } }, { o: new Point() })).toStrictEqual({ o: { x: 1, y: 2 } });
});

test('deepMerge refuses an instance whose getters pass for fields', () => {
  class Lazy {
    get x(): number {
      return 1;
    }
  }
  expect(() => HRecord.deepMerge({ o: { y: 2 } }, { o: new Lazy() })).toThrow(
    "HRecord.deepMerge: cannot merge an object that inherits fields (key 'o')",
  );
});

interface Chain {
  next?: Chain;
  left?: true;
  right?: true;
}

test('deepMerge of two cycles is a cycle', () => {
  const left: Chain = { left: true };
  const right: Chain = { right: true };
  left.next = left;
  right.next = right;
  const merged = HRecord.deepMerge(left, right);
  expect(merged).toMatchObject({ left: true, right: true });
  expect(merged.next).toBe(merged);
});

test('deepMerge needs no stack for nesting 100,000 deep', () => {
  const chain = (end: Chain): Chain => Array.from({ length: 100_000 }).reduce<Chain>((next) => ({ next }), end);
  let end: Chain = HRecord.deepMerge(chain({ left: true }), chain({ right: true }));
  while (end.next) end = end.next;
  expect(end).toStrictEqual({ left: true, right: true });
});

test('mergeAll lets the last value win, skips undefined, and gives a new record', () => {
  const [first, tag] = [{ a: 1, b: 1 }, Symbol('tag')];
  expect(HRecord.mergeAll([first, undefined, { b: undefined, [tag]: 2 }])).toStrictEqual({
    a: 1,
    b: undefined,
    [tag]: 2,
  });
  expect(HRecord.mergeAll([first])).not.toBe(first);
  expect(first).toStrictEqual({ a: 1, b: 1 });
  expect(HRecord.mergeAll([])).toStrictEqual({});
});

test('mergeAll takes more records than a call has room for arguments', () => {
  expect(HRecord.mergeAll(Array.from({ length: 200_000 }, (_, n) => ({ n })))).toStrictEqual({ n: 199_999 });
});

test('mergeAll names the position of what is not a record', () => {
  expect(() => HRecord.mergeAll([{}, null] as never)).toThrow(
    'HRecord.mergeAll: expected a record (position 1), got null',
  );
  expect(() => HRecord.mergeAll([new URL('file:///')])).toThrow(/is inherited, not a field \(position 0\)/);
  expect(() => HRecord.mergeAll({} as never)).toThrow('HRecord.mergeAll: expected an array (the records), got object');
});
