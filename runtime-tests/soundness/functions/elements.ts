// The types of elements, in families. A body names the family that it can take.
import fc from 'fast-check';
import { Validated, Validator } from 'motley-ts';
import { arrayOf, boolean, date, exactly, leaves, number, string, type Typed, union, unknown } from '../typed.js';
import { Account, Admin, Box, Chain, flip, identity, plus, Schema, wrap } from './scope.js';

type Types = fc.Arbitrary<Typed>;

const among = (...types: Typed[]): Types => fc.constantFrom(...types);
const nil = among(exactly(null), exactly(undefined), union(exactly(null), exactly(undefined)));
const bigint: Typed = { type: 'bigint', values: fc.constantFrom(0n, 2n, 5n) };

/** `around(types, 'Set<@>', (x) => new Set([x]))`: the `@` stands for each of the types. */
function around(types: Types, pattern: string, make: (value: unknown) => unknown): Types {
  return types.map(({ type, values }) => ({ type: pattern.replaceAll('@', type), values: values.map(make) }));
}

const either = (a: Types, b: Types): Types => fc.tuple(a, b).map((members) => union(...members));
const orNil = (types: Types): Types => fc.oneof(either(types, nil), either(types, nil), types);

/** An object type. A key that ends in `?` is optional, and is then absent from some values. */
export function objectOf(fields: Readonly<Record<string, Typed>>): Typed {
  const entries = Object.entries(fields);
  const model = Object.fromEntries(entries.map(([key, { values }]) => [key.replace('?', ''), values]));
  const requiredKeys = Object.keys(fields).filter((key) => !key.endsWith('?'));
  return {
    type: `{ ${entries.map(([key, { type }]) => `${key}: ${type}`).join('; ')} }`,
    values: fc.record(model, { requiredKeys, noNullPrototype: true }),
  };
}
const objects = (fields: Record<string, Types>): Types => fc.record(fields).map(objectOf);

const scalar = fc.oneof(leaves, leaves, leaves, among(bigint, exactly(0), exactly(''), exactly(false)));
const ids = among(string, number, exactly('7'), union<unknown>(string, number));
const states = among(boolean, string, number, exactly('new'), union<unknown>(exactly('new'), exactly(null)));
const plainRow = fc.oneof(
  objects({ id: ids, s: states }),
  objects({ id: ids, s: states, port: scalar }),
  objects({ id: ids, 's?': states, 'on?': scalar }),
);
const row = fc.oneof(plainRow, plainRow, plainRow, either(plainRow, plainRow));
const promiseOf = (types: Types): Types => around(types, 'Promise<@>', (value) => Promise.resolve(value));

/** What a promise can hold: never another promise. */
const settled = fc.oneof({ weight: 6, arbitrary: scalar }, plainRow, scalar.map(arrayOf));

/** What other elements hold. */
const content = fc.oneof({ weight: 8, arbitrary: settled }, { weight: 1, arbitrary: promiseOf(scalar) });

const instance = around(content, 'Box<@>', (value) => new Box(value));
const holder = fc.oneof(
  objects({ value: content }),
  objects({ value: content, label: scalar }),
  around(content, '{ readonly value: @ }', (value) => ({ value })),
  either(objects({ value: scalar }), objects({ value: scalar, label: scalar })),
  instance,
);
const pair = fc.tuple(content, content, fc.constantFrom('', 'readonly ')).map(([a, b, modifier]) => ({
  type: `(${modifier}[${a.type}, ${b.type}])`,
  values: fc.tuple(a.values, b.values),
}));
const array = content.map(arrayOf);
const readonlyArray = array.map(({ type, values }) => ({ type: `(readonly ${type})`, values }));
const list = fc.oneof(array, array, readonlyArray, pair);
const thunk = around(content, '(() => @)', (value) => () => value);
const promise = promiseOf(settled);
const rejecting = settled.map(({ type, values }) => ({
  type: `Promise<${type}>`,
  values: fc.tuple(values, fc.boolean()).map(([value, fails]) => (fails ? Promise.reject(0) : Promise.resolve(value))),
}));
const constructs = (value: unknown): unknown =>
  class {
    value = value;
  };
const variant = (kind: string, fields: Record<string, Types>): Types =>
  objects({ kind: among(exactly(kind)), ...fields });
const validated = content.map(({ type, values }) => ({
  type: `Validated<${type}, string>`,
  values: fc.oneof(values.map(Validated.valid), values.map(Validated.valid), fc.constant(Validated.invalid('no'))),
}));

const selector = fc.oneof(
  thunk,
  around(content, '((n: number) => @)', (value) => () => value),
  around(content, '((n: number | string, more?: boolean) => @)', (value) => () => value),
  around(settled, '((n: number) => Promise<@>)', (value) => async () => value),
);

/** Generic and overloaded functions. `ReturnType` is not what a call of them gives. */
const polymorphic = among(
  ...Object.entries({ flip, identity, plus, wrap }).map(([name, f]) => ({
    type: `typeof ${name}`,
    values: fc.constant(f),
  })),
);
const callee = fc.oneof(selector, selector, polymorphic);

/** Types of which many are subtypes of others, so that a union of them may lose a member. */
const kin = fc.oneof(
  among(number, exactly(1), union(exactly(1), exactly(2)), union<unknown>(number, string)),
  among(objectOf({ id: number }), objectOf({ id: number, port: string }), objectOf({ id: exactly(1), 's?': string })),
);
const someNumber = among(number, exactly(2), union(exactly(0), exactly(1)), union(exactly(1), exactly(2)));

const admin: Typed = { type: 'Admin', values: fc.constant(0).map(() => new Admin()) };
const account: Typed = { type: 'Account', values: fc.boolean().map((is) => (is ? new Admin() : new Account())) };

export const families = {
  scalar,
  anything: fc.oneof(scalar, scalar, orNil(scalar), row, holder, list, thunk, promise, either(scalar, list)),
  nullable: orNil(content),
  number: among(number, exactly(1), exactly(2), union(exactly(0), exactly(1))),
  bigint: among(bigint, exactly(5n), exactly(2n)),
  numeric: among(number, bigint, exactly(1), exactly(5n), union(number, bigint)),
  text: among(string, exactly('a'), exactly(''), union(exactly('a'), exactly('b'))),
  key: among(string, number, exactly('a'), exactly('b'), exactly(1)),
  date: among(date),
  maybeDate: orNil(among(date)),
  maybeSized: orNil(fc.oneof(among(string, exactly('')), array)),
  object: fc.oneof(row, holder, list, among(date)),
  row,
  maybeRow: orNil(row),
  layer: fc.oneof(
    row,
    objects({ port: scalar }),
    objects({ 'port?': scalar }),
    around(scalar, 'Record<string, @>', (value) => ({ extra: value })),
  ),
  // A spread of one of these dictionaries overwrites `port`, which the language overlooks.
  override: fc.oneof(
    row,
    objects({ 'port?': scalar }),
    around(scalar, 'Record<string, @>', (value) => ({ port: value })),
  ),
  patch: fc.oneof(objects({ 'port?': someNumber }), objects({ port: someNumber, 'on?': scalar })),
  named: fc.oneof(
    objects({ name: orNil(among(string)), value: content }),
    objects({ 'name?': among(string), value: content }),
  ),
  sparse: orNil(scalar).map(arrayOf),
  account: fc.oneof(row, among({ type: 'Account', values: fc.constant(0).map(() => new Account()) })),
  // A value of the wider type is often one of the narrower.
  related: orNil(among(account, admin, unknown, string, exactly('a'), date)),
  relatedObject: fc.oneof(among(account, admin), plainRow),
  promisedRow: promiseOf(row),
  holder,
  maybeHolder: fc.oneof(orNil(holder), objects({ 'value?': content })),
  nested: objects({ body: objects({ data: content }) }),
  kin: around(kin, '{ value: @; items: (@)[]; get: () => @ }', (value) => ({
    value,
    items: [value, value],
    get: () => value,
  })),
  kinThunk: around(kin, '(() => @)', (value) => () => value),
  kinList: kin.map(arrayOf),
  numbers: someNumber.map(arrayOf),
  counter: objects({ value: fc.oneof(someNumber, either(someNumber, among(exactly(undefined)))) }),
  configured: objects({ options: fc.oneof(objects({ 'size?': scalar }), objects({ size: scalar, on: scalar })) }),
  chain: around(content, 'Chain<@>', (value) => new Chain(value)),
  tagged: fc.oneof(
    variant('a', { value: content }),
    variant('b', { text: scalar }),
    either(variant('a', { value: content }), variant('b', { text: scalar })),
  ),
  thunk,
  maybeThunk: fc.oneof(thunk, scalar, either(thunk, scalar)),
  selector,
  callee,
  runner: fc.oneof(
    objects({ run: callee }),
    around(content, '{ run(n: number): @ }', (value) => ({ run: () => value })),
  ),
  maybeRunner: orNil(objects({ 'run?': selector })),
  store: content.map(({ type, values }) => ({
    type: `{ get(): ${type}; same(value: ${type}): ${type} }`,
    values: values.map((value) => ({ get: () => value, same: identity })),
  })),
  outcome: either(
    objects({ ok: among(exactly(true)), value: content }),
    objects({ ok: among(exactly(false)), error: scalar }),
  ),
  constructs: around(content, '(new () => { value: @ })', constructs),
  getter: fc.oneof(
    instance,
    around(content, '{ get(): @ }', (value) => ({ get: () => value })),
    around(content, '{ get: () => @ }', (value) => ({ get: () => value })),
  ),
  instance,
  schema: around(content, 'Schema<@>', (value) => new Schema(() => value)),
  promise: fc.oneof(promise, promise, rejecting),
  list,
  array,
  pair,
  rows: row.map(arrayOf),
  grid: array.map(arrayOf),
  set: around(content, 'Set<@>', (value) => new Set([value])),
  index: around(content, 'Map<string, @>', (value) => new Map([['a', value]])),
  validated,
  validator: among(
    { type: 'ReturnType<typeof Validator.string>', values: fc.constant(Validator.string()) },
    { type: 'ReturnType<typeof Validator.number>', values: fc.constant(Validator.number()) },
  ),
} satisfies Record<string, Types>;

export type Family = keyof typeof families;

/** The ways in which an element can hold what a body is written for. */
export const nests = {
  field: (types: Types): Types => around(types, '{ value: @ }', (value) => ({ value })),
  result: (types: Types): Types => around(types, '(() => @)', (value) => () => value),
  item: (types: Types): Types => types.map(arrayOf),
};

export type Nest = keyof typeof nests;

/** Stands among the elements of a family now and then, to see that a body which cannot take it is refused. */
export const intruder: Types = nil;
