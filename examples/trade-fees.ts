// Dependent steps that share a read-only context. The first failure stops the rest, and gives its reason.
import { Validated } from 'motley-ts';

interface Trade {
  readonly id: string;
  readonly cents: number;
}
interface Books {
  readonly feeIdsByTrade: ReadonlyMap<string, readonly string[]>;
  readonly centsByFee: ReadonlyMap<string, number>;
}

const feeIdsOf = (trade: Trade, books: Books) =>
  Validated.fromNullable(books.feeIdsByTrade.get(trade.id), 'the trade has no fee schedule');

const feesOf = (ids: readonly string[], books: Books) =>
  Validated.traverseUntilInvalid(ids, (id) =>
    Validated.fromNullable(books.centsByFee.get(id), `the fee '${id}' is unknown`),
  );

const netAmount = (trade: Trade, books: Books) =>
  Validated.gen(function* (step) {
    const ids = yield* step(feeIdsOf(trade, books));
    const fees = yield* step(feesOf(ids, books));
    const net = fees.reduce((rest, fee) => rest - fee, trade.cents);
    return yield* step(Validated.fromPredicate(net, (cents) => cents >= 0, 'the fees exceed the amount'));
  });

const books: Books = {
  feeIdsByTrade: new Map([
    ['T1', ['clearing', 'stamp']],
    ['T2', ['clearing', 'courier', 'storage']],
    ['T3', ['stamp']],
  ]),
  centsByFee: new Map([
    ['clearing', 150],
    ['stamp', 500],
  ]),
};

const trades: Trade[] = [
  { id: 'T1', cents: 10_000 },
  { id: 'T2', cents: 10_000 },
  { id: 'T3', cents: 300 },
  { id: 'T4', cents: 10_000 },
];

for (const trade of trades) {
  const outcome = Validated.match(netAmount(trade, books), {
    valid: (cents) => `net ${cents} cents`,
    invalid: ([reason]) => `refused, ${reason}`,
  });
  console.log(`${trade.id}: ${outcome}`);
}
