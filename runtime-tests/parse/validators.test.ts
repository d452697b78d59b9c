import * as Parse from 'motley-ts/parse';
import * as Validator from 'motley-ts/validator';
import { describe, expect, test } from 'vitest';
import { issues, messages } from './outcome.js';
import { submit } from './submit.js';

const text = Parse.text();
const integer = Parse.integer();

describe('variant', () => {
  const payment = Validator.variant('kind', {
    card: Parse.fields({ last4: text, note: Parse.clearable(text) }),
    split: Validator.record({ shares: Validator.array(integer) }, { unknownKeys: 'refuse' }),
    cash: Parse.fields({}),
  });
  const form = Parse.fields({ pay: payment });

  test.each<[unknown, unknown]>([
    ['pay.kind=card&pay.last4=1234&pay.note=&pay.shares=', { pay: { kind: 'card', last4: '1234', note: null } }],
    ['pay.kind=split&pay.shares=5&pay.last4=', { pay: { kind: 'split', shares: [5] } }],
    ['pay[kind]=cash&pay[last4]=1', { pay: { kind: 'cash' } }],
    ['pay.kind=card', issues('required at pay.last4')],
    ['pay.kind=gold', issues('invalid at pay.kind')],
    ['pay.kind=card&pay.kind=cash', issues('invalid at pay.kind')],
    ['', issues('required at pay.kind')],
    [{ pay: { kind: '', last4: '' } }, issues('required at pay.kind')],
  ])('reads %j', (sent, expected) => {
    expect(submit(form, sent)).toStrictEqual(expected);
  });

  test('a blank row is left out', () => {
    const rows = Parse.fields({ rows: Parse.list(payment) });
    for (const sent of ['rows[0].kind=&rows[1].kind=cash', { rows: [{ kind: '' }, { kind: 'cash' }] }]) {
      expect(submit(rows, sent)).toEqual({ rows: [{ kind: 'cash' }] });
    }
  });

  test('it may be the whole form', () => {
    expect(submit(payment, 'kind=card&last4=1234&note=')).toEqual({ kind: 'card', last4: '1234', note: null });
  });
});

describe('dictionary', () => {
  test('digits are keys, blanks are left out, and none is an empty object', () => {
    const form = Parse.fields({ qty: Validator.dictionary(integer) });
    expect(submit(form, 'qty[42]=1&qty[987654321]=2&qty[7]=')).toStrictEqual({ qty: { 42: 1, 987_654_321: 2 } });
    expect(submit(form, 'qty[7]=')).toStrictEqual({ qty: {} });
    expect(submit(form, 'qty[7]=x&qty[8]=1&qty[8]=2')).toEqual(issues('invalid at qty.7', 'repeated at qty.8'));
  });

  test('its values may be lists, groups or clearable', () => {
    const form = Parse.fields({
      filter: Validator.dictionary(Validator.array(text)),
      rows: Validator.dictionary(Parse.fields({ n: integer })),
      labels: Validator.dictionary(Parse.clearable(text)),
    });
    expect(submit(form, 'filter[size]=s&rows[5].n=1&rows[6].n=&labels[de]=&labels[en]=x')).toStrictEqual({
      filter: { size: ['s'] },
      rows: { 5: { n: 1 } },
      labels: { de: null, en: 'x' },
    });
  });

  test('keys keep the order in which they were sent, and __proto__ is one of them', () => {
    const { d } = submit(Parse.fields({ d: Validator.dictionary(text) }), 'd.b=1&d.__proto__=2&d.a=3') as { d: object };
    expect(Object.keys(d)).toEqual(['b', '__proto__', 'a']);
  });
});

test('a shape with digits for keys reads them as keys, and any other does not', () => {
  expect(submit(Parse.fields({ a: Parse.fields({ 2026: text }) }), 'a[2026]=x')).toEqual({ a: { 2026: 'x' } });
  const form = Parse.fields({ a: Parse.fields({ b: Validator.optional(text) }) });
  expect(submit(form, 'a[0].b=x')).toEqual(issues('invalid at a'));
});

test('a record that keeps unknown keys gets them whole, and one that refuses them names them', () => {
  const form = (unknownKeys: 'keep' | 'refuse') =>
    Parse.fields({ a: Validator.record({ n: integer }, { unknownKeys }) });
  const sent = 'a.n=1&a.x.y[0]=2&a.blank=';
  expect(submit(form('keep'), sent)).toStrictEqual({ a: { n: 1, x: { y: ['2'] } } });
  expect(submit(form('refuse'), sent)).toEqual(issues('unknown_key at a.x'));
});

test('partial fills in nothing, and leaves lists, groups and clearable fields what they are', () => {
  const patch = Parse.fields(
    Validator.partial({
      size: Validator.withDefault(integer, 1),
      tags: Parse.list(text),
      home: Parse.fields(Validator.partial({ city: text, floor: Parse.clearable(integer) })),
    }),
  );
  expect(submit(patch, 'size=&home.city=')).toStrictEqual({});
  expect(submit(patch, 'tags=a&tags=b&home.floor=')).toStrictEqual({ tags: ['a', 'b'], home: { floor: null } });
});

test('the validators of one value get it, or its absence', () => {
  const form = Parse.fields({
    day: Validator.optional(Validator.isoDate()),
    at: Validator.nullable(Validator.isoDateTime()),
    made: Validator.optional(Validator.date()),
    size: Validator.withDefault(Validator.enumOf({ Small: 's', Large: 'l' } as const), 's'),
    speed: Validator.optional(Validator.pipe(integer, Validator.enumOf({ Slow: 0, Fast: 1 } as const))),
  });
  const day = new Date('2026-03-21');
  expect(submit(form, 'day=&at=&made=&size=')).toStrictEqual({ at: null, size: 's' });
  expect(submit(form, { day: '2026-03-21', at: '2026-03-21T00:00:00Z', made: day, size: 'l', speed: '1' })).toEqual({
    day,
    at: day,
    made: day,
    size: 'l',
    speed: 1,
  });
  expect(submit(form, 'size=s&size=l')).toEqual(issues('repeated at size'));
});

describe('withMessage', () => {
  test('it and limitIssues leave a field what it is', () => {
    const form = Parse.fields({
      a: Validator.withMessage(Validator.array(text), 'Tags'),
      b: Validator.withMessage(Parse.clearable(text), 'Note'),
      c: Validator.limitIssues(Parse.list(Validator.nullable(text), { blanks: 'keep' }), 5),
    });
    expect(submit(form, 'a=x&b=&c=&c=y')).toEqual({ a: ['x'], b: null, c: [null, 'y'] });
  });

  test('the words of a field also cover the faults in its names', () => {
    const age = Validator.withMessage(integer, 'Age?');
    const shouted = Validator.withMessage(age, ({ message }) => message.toUpperCase());
    const form = Parse.fields({ a: Validator.optional(age), b: Parse.clearable(age), c: shouted });
    for (const sent of ['a=1&a=2&b=1&b=2&c=1&c=2', 'a[=1&b[=1&c[=1']) {
      expect(messages(form(new URLSearchParams(sent)))).toBe('Age?\nAge?\nAGE?');
    }
  });
});

describe('standard', () => {
  test('it leaves a field what it is', () => {
    const form = Parse.fields({
      a: Validator.standard(Parse.list(text)),
      b: Validator.standard(Parse.clearable(text)),
      c: Validator.standard(Validator.nullable(integer)),
      d: Validator.optional(Validator.standard(Validator.array(Validator.isoDate()))),
      e: Validator.standard(Validator.dictionary(integer)),
    });
    expect(submit(form, 'a=x&a=y&b=&c=&d=2026-03-21&e[7]=1')).toStrictEqual({
      a: ['x', 'y'],
      b: null,
      c: null,
      d: [new Date('2026-03-21')],
      e: { 7: 1 },
    });
  });

  test('an absent group inside it is required as a whole, so one that contains itself ends', () => {
    const chain: Validator.Validator<unknown, unknown> = Parse.fields({
      a: Validator.standard(Parse.fields({ next: Validator.lazy(() => chain) })),
    });
    expect(chain({})).toMatchObject({ errors: [{ message: 'Required', path: ['a'] }] });
  });
});
