import type { Validated } from 'motley-ts';
import { assertType } from 'motley-ts/assert';
import {
  all,
  type Column,
  combineLatest,
  createSelector,
  type Cursor,
  type Parser,
  partial,
  rowDecoder,
  seq,
  type Stream,
} from '../../examples/typed-helpers.js';

declare function some<T>(): T;

interface Jobs {
  user: Promise<{ name: string }>;
  count: Promise<number>;
}
assertType(all(some<Jobs>())).is<Promise<{ user: { name: string }; count: number }>>();
assertType(all({ at: some<Promise<Date | null>>() })).is<Promise<{ at: Date | null }>>();
// @ts-expect-error not a promise
void all({ count: 1 });

const numbers = some<Stream<number>>();
assertType(combineLatest([numbers, some<Stream<string>>(), some<Stream<Date | undefined>>()])).is<
  Stream<[number, string, Date | undefined]>
>();
assertType(combineLatest(some<Stream<number>[]>())).is<Stream<number[]>>();
assertType(combineLatest([combineLatest([numbers]), numbers])).is<Stream<[[number], number]>>();

interface Shop {
  prices: number[];
  currency: string;
}
const prices = (shop: Shop) => shop.prices;
const currency = (shop: Shop) => shop.currency;
assertType(createSelector([prices, currency], (list, unit) => ({ list, unit }))).is<
  (state: Shop) => { list: number[]; unit: string }
>();
// @ts-expect-error the parameters are in the wrong order
createSelector([prices, currency], (unit: string, list: number[]) => ({ list, unit }));

const digit = some<Parser<number>>();
const sign = some<Parser<'+' | '-'>>();
assertType(seq(digit, sign, digit)).is<(cursor: Cursor) => Validated<[number, '+' | '-', number], string>>();
assertType(seq(sign, seq(digit, digit))).is<(cursor: Cursor) => Validated<['+' | '-', [number, number]], string>>();

assertType(rowDecoder([some<Column<number>>(), some<Column<Date>>(), some<Column<string | null>>()])).is<
  (cells: readonly string[]) => Validated<[number, Date, string | null], string>
>();

declare function send(to: string, count: number, urgent?: boolean): Date;
assertType(partial(send, 'a')).is<(count: number, urgent?: boolean) => Date>();
assertType(partial(send, 'a', 1)).is<(urgent?: boolean) => Date>();
// @ts-expect-error the first argument is a string
partial(send, 1);
