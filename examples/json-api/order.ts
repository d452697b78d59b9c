// An order as nested case classes. One validator reads it from a request and from storage.
import { caseClass, HRecord, Iso, Validator as V } from 'motley-ts';

export class Line extends caseClass<{ sku: string; cents: number; count: number }>()('sku', 'cents', 'count') {}

// A case holds its tag as a field, so that its JSON says which class to read it as.
export class Card extends caseClass<{ kind: 'card'; last4: string }>()('kind', 'last4') {}
export class Invoice extends caseClass<{ kind: 'invoice'; due: Date }>()('kind', 'due') {}

export class Order extends caseClass<{
  placed: Date;
  lines: Line[];
  payment: Card | Invoice;
  labels: Record<string, string>;
}>()('placed', 'lines', 'payment', 'labels') {
  get cents(): number {
    return this.lines.reduce((sum, line) => sum + line.cents * line.count, 0);
  }
}

const line = V.record({
  sku: V.pipe(V.string(), V.minLength(1)),
  cents: V.pipe(V.integer(), V.min(0), V.max(1_000_000)),
  count: V.withDefault(V.pipe(V.integer(), V.min(1), V.max(1000)), 1),
});
const card = V.record({ kind: V.literal('card'), last4: V.pipe(V.string(), V.pattern(/^\d{4}$/)) });
const invoice = V.record({ kind: V.literal('invoice'), due: V.isoDate() });

const shape = {
  placed: V.isoDateTime(),
  lines: V.pipe(V.array(V.map(line, Iso.labelled(Line).from)), V.minLength(1)),
  payment: V.variant('kind', {
    card: V.map(card, Iso.labelled(Card).from),
    invoice: V.map(invoice, Iso.labelled(Invoice).from),
  }),
  labels: V.withDefault(V.dictionary(V.string()), {}),
};

export const readOrder = V.map(V.record(shape, { unknownKeys: 'refuse' }), Iso.labelled(Order).from);

/** Any of the fields but the time of the order. */
export const readPatch = V.record(V.partial(HRecord.omit(shape, ['placed'])), { unknownKeys: 'refuse' });
