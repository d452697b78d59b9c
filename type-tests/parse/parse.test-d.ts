import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as Parse from 'motley-ts/parse';
import * as V from 'motley-ts/validated';
import * as Validator from 'motley-ts/validator';
import * as z from 'zod';

type Parser<Out> = Validator.Validator<unknown, Out>;

assertType(Parse.text()).is<Parser<string>>();
assertType(Parse.multiline()).is<Parser<string>>();
assertType(Parse.integer({ locale: 'de' })).is<Parser<number>>();
assertType(Parse.number()).is<Parser<number>>();
assertType(Parse.boolean()).is<Parser<boolean>>();
assertType(Parse.checkbox()).is<Parser<boolean>>();
assertType(Parse.date()).is<Parser<Date>>();
assertType(Parse.url()).is<Parser<URL>>();
assertType(Parse.oneOf('a', 'b')).is<Parser<'a' | 'b'>>();
assertType(Parse.oneOf(...(['a', 'b'] as const))).is<Parser<'a' | 'b'>>();
assertType(Parse.list(Parse.oneOf('a'), { separator: ',' })).is<Parser<'a'[]>>();
assertType(Parse.list(z.email())).is<Parser<string[]>>();

const order = Parse.fields({
  code: Validator.pipe(Parse.text(), Validator.maxLength(8)),
  email: z.email(),
  note: Validator.optional(Parse.text()),
  size: Validator.withDefault(Parse.oneOf('s', 'm'), 'm'),
  address: Parse.fields({ city: Parse.text() }),
  items: Parse.list(Parse.fields({ qty: Parse.integer(), due: Validator.optional(Parse.date()) })),
});
interface Order {
  code: string;
  email: string;
  note?: string;
  size: 's' | 'm';
  address: { city: string };
  items: { qty: number; due?: Date }[];
}
assertType(order).is<Validator.RecordValidator<unknown, Order>>();
assertType(order(new FormData())).is<V.Validated<Order, Validator.Issue>>();

// A plain function brings its own error and context.
declare const inStock: (input: unknown, shop: { stock: number }) => V.Validated<number, 'sold out'>;
const cart = Parse.fields({ rows: Parse.list(Parse.fields({ qty: inStock })) });
export type Cart = [
  Expect<Equal<Validator.OutputOf<typeof cart>, { rows: { qty: number }[] }>>,
  Expect<Equal<Validator.ErrorOf<typeof cart>, Validator.Issue | Validator.CustomIssue<'sold out'>>>,
  Expect<Equal<Validator.ContextOf<typeof cart>, { stock: number }>>,
];
assertType(Parse.fields({ raw: (input) => V.valid(input === 'x') })).is<
  Validator.RecordValidator<unknown, { raw: boolean }>
>();

assertType(Parse.fields({})).is<Validator.RecordValidator<unknown, {}>>();
assertType(Parse.list((input) => V.valid(input === 'x'))).is<Parser<boolean[]>>();

export const listOf = <A>(item: Parser<A>): Parser<A[]> => Parse.list(item);

assertType(Parse.list(Validator.nullable(Parse.integer()), { blanks: 'keep' })).is<Parser<(number | null)[]>>();
assertType(Parse.clearable(Parse.integer())).is<Parser<number | null | undefined>>();
assertType(Parse.clearable((input) => V.valid(input === 'x'))).is<Parser<boolean | null | undefined>>();
assertType(Parse.fields({ id: Parse.integer(), email: Parse.clearable(z.email()) })).is<
  Validator.RecordValidator<unknown, { id: number; email?: string | null }>
>();
assertType(Parse.clearable(inStock)).is<
  Validator.Validator<
    unknown,
    number | null | undefined,
    Validator.Issue | Validator.CustomIssue<'sold out'>,
    { stock: number }
  >
>();
export const edited = <A>(field: Parser<A>): Parser<A | null | undefined> => Parse.clearable(field);
