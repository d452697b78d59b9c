// Functions that keep inline literals also take the result of a generic call that starts from one.
import { assertType } from 'motley-ts/assert';
import * as Coproduct from 'motley-ts/coproduct';
import * as HMap from 'motley-ts/hmap';
import { pipe } from 'motley-ts/pipe';
import * as HRecord from 'motley-ts/record';

interface Line {
  price: number;
}
declare const lines: Line[];
declare const order: { id: string };
declare const cart: { kind: 'filled'; lines: Line[] } | { kind: 'empty' };
declare const totals: HMap.HMap<[string, number]>;
const add = (sum: number, line: Line) => sum + line.price;

assertType(
  HRecord.set(
    order,
    'total',
    lines.reduce((sum, line) => sum + line.price, 0),
  ),
).is<{ id: string; total: number }>();
assertType(HRecord.merge(order, { text: lines.reduce((text, line) => text + line.price, ''), paid: 0 })).is<{
  id: string;
  text: string;
  paid: 0;
}>();
assertType(HRecord.fromEntries([['cents', lines.reduce((sum, line) => sum + BigInt(line.price), 0n)]])).is<{
  cents: bigint;
}>();
assertType(
  HMap.get(
    HMap.set(
      totals,
      'a',
      lines.reduce((sum, line) => add(sum, line), 0),
    ),
    'b',
  ),
).is<number | undefined>();
assertType(
  pipe(
    lines.reduce((sum, line) => add(sum, line), 0),
    (sum) => [sum],
  ),
).is<number[]>();
assertType(
  Coproduct.match(cart, 'kind', {
    filled: (filled) => filled.lines.reduce((sum, line) => add(sum, line), 0),
    empty: () => 'free',
  }),
).is<number | 'free'>();
