import fc from 'fast-check';
import * as Parse from 'motley-ts/parse';
import * as Validator from 'motley-ts/validator';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { issues, outcome } from './outcome.js';
import { submit } from './submit.js';

const text = Parse.text();
const integer = Parse.integer();
const keep = { blanks: 'keep' } as const;
const untouched = new File([], '');

describe('a list that keeps its blanks', () => {
  const column = Parse.list(Validator.nullable(integer), keep);
  const form = Parse.fields({ qty: column });

  test.each<[unknown, unknown[]]>([
    ['', []],
    ['qty=', [null]],
    ['qty=&qty=5', [null, 5]],
    ['qty[]=5&qty[]=+&qty[]=', [5, null, null]],
    ['qty[1]=5&qty[3]=', [null, 5, null, null]],
    ['qty=&qty[1]=5', [null, 5]],
    [{ qty: '' }, [null]],
    [{ qty: null }, []],
    [{ qty: ['', '5'] }, [null, 5]],
    [{ 'qty[]': ['', '5'] }, [null, 5]],
  ])('reads %j', (sent, qty) => {
    expect(submit(form, sent)).toStrictEqual({ qty });
  });

  test('each kind of item takes a blank as it takes absence', () => {
    const kinds = Parse.fields({
      a: Parse.list(Validator.optional(text), keep),
      b: Parse.list(Validator.withDefault(integer, 1), keep),
      c: Parse.list(Parse.checkbox(), keep),
      d: Parse.list(z.coerce.number().optional(), keep),
      e: Parse.list(Parse.clearable(text), keep),
    });
    expect(submit(kinds, 'a=&a=x&b=&b=2&c[2]=on&d=&d=3&e[1]=&e[2]=x')).toStrictEqual({
      a: [undefined, 'x'],
      b: [1, 2],
      c: [false, false, true],
      d: [undefined, 3],
      e: [undefined, null, 'x'],
    });
  });

  test('an issue has the place of the item, blanks counted', () => {
    expect(submit(Parse.fields({ n: Parse.list(integer, keep) }), 'n=&n=x')).toEqual(
      issues('required at n.0', 'invalid at n.1'),
    );
    expect(submit(form, 'qty[10001]=')).toEqual(issues('out_of_range at qty'));
  });

  test('rows, and rows of cells, keep their places', () => {
    const row = Parse.fields({ id: integer });
    const rows = 'r[0].id=&r[2].id=7&r[3].id=';
    expect(submit(Parse.fields({ r: Parse.list(Validator.nullable(row), keep) }), rows)).toEqual({
      r: [null, null, { id: 7 }, null],
    });
    expect(submit(Parse.fields({ r: Parse.list(row, keep) }), 'r[0].id=')).toEqual(issues('required at r.0.id'));
    expect(submit(Parse.fields({ m: Parse.list(column, keep) }), 'm[0]=&m[0]=&m[1]=1&m[1]=')).toEqual({
      m: [
        [null, null],
        [1, null],
      ],
    });
  });

  test('it is found under wrappers and in groups', () => {
    const table = Parse.fields({ qty: column });
    const nested = Parse.fields({
      a: Validator.pipe(
        Validator.lazy(() => column),
        Validator.maxLength(2),
      ),
      b: Validator.optional(table),
      c: Validator.record({ qty: column }),
    });
    const expected = { a: [null, 1], b: { qty: [null] }, c: { qty: [null, 2] } };
    expect(submit(nested, 'a=&a=1&b.qty=&c.qty=&c.qty=2')).toEqual(expected);
    expect(submit(nested, { a: ['', '1'], b: { qty: [''] }, c: { qty: ['', '2'] } })).toEqual(expected);
  });

  test('a file input that was left alone keeps its place', () => {
    const data = new FormData();
    for (const file of [untouched, new File(['x'], 'a.png')]) data.append('photo', file);
    const name = z.file().transform((file) => file.name);
    expect(submit(Parse.fields({ photo: Parse.list(Validator.nullable(name), keep) }), data)).toEqual({
      photo: [null, 'a.png'],
    });
  });

  test('with a separator, blank pieces are kept and blank text has none', () => {
    const cells = Parse.list(Validator.nullable(integer), { ...keep, separator: ',' });
    expect(['1, ,3,', ' '].map((line) => outcome(cells(line)))).toEqual([[1, null, 3, null], []]);
  });

  test('any other choice is refused', () => {
    expect(() => Parse.list(text, { blanks: true as never })).toThrow("Parse.list: blanks must be 'drop' or 'keep'");
  });

  test('columns stay in line, whichever cells are blank', () => {
    const table = Parse.fields({ a: column, b: column });
    const cell = fc.option(fc.integer());
    fc.assert(
      fc.property(fc.array(fc.tuple(cell, cell)), fc.constantFrom('', '[]', '[#]'), (rows, suffix) => {
        const post = rows.map(([a, b], at) => `a${suffix}=${a ?? ''}&b${suffix}=${b ?? ''}`.replaceAll('#', `${at}`));
        expect(outcome(table(new URLSearchParams(post.join('&'))))).toEqual({
          a: rows.map(([a]) => a),
          b: rows.map(([, b]) => b),
        });
      }),
    );
  });
});

describe('a tuple', () => {
  const maybe = Validator.optional(integer);
  const range = Parse.fields({ r: Validator.tuple([maybe, maybe]) });

  test.each<[unknown, unknown[]]>([
    ['r[0]=1&r[1]=', [1, undefined]],
    ['r[0]=1', [1, undefined]],
    ['r[0]=&r[1]=', [undefined, undefined]],
    ['r=1&r=', [1, undefined]],
    ['r[]=&r[]=2', [undefined, 2]],
    ['r=&r=1&r=2', [1, 2]],
    [{ r: ['1', ''] }, [1, undefined]],
  ])('reads %j', (sent, r) => {
    expect(submit(range, sent)).toStrictEqual({ r });
  });

  test('the wrong number of values is an issue', () => {
    for (const sent of ['r=1', 'r=1&r=2&r=3', 'r[2]=1']) expect(submit(range, sent)).toEqual(issues('invalid at r'));
  });

  test('a last place that was never sent is a missing item, unless it may be absent', () => {
    const after = (last: Validator.Validator<unknown, unknown>) =>
      Parse.fields({ r: Validator.tuple([integer, last]) });
    expect(submit(after(integer), 'r[0]=1')).toEqual(issues('invalid at r'));
    expect(submit(after(integer), 'r[0]=1&r[1]=')).toEqual(issues('required at r.1'));
    expect(submit(after(Parse.fields({ a: integer })), 'r[0]=1')).toEqual(issues('invalid at r'));
    expect(submit(after(Parse.checkbox()), 'r[0]=1')).toEqual({ r: [1, false] });
    expect(submit(after(Parse.list(integer)), 'r[0]=1')).toEqual({ r: [1, []] });
    expect(submit(after(Validator.nullable(integer)), 'r[0]=1')).toEqual({ r: [1, null] });
  });

  test('a blank place is null or required, and a blank tuple may be absent', () => {
    const pair = Validator.tuple([integer, Validator.nullable(integer)]);
    const form = Parse.fields({ r: Validator.optional(pair) });
    expect(submit(form, 'r[0]=1&r[1]=')).toEqual({ r: [1, null] });
    expect(submit(form, 'r[0]=&r[1]=2')).toEqual(issues('required at r.0'));
    expect(submit(form, 'r=&r=')).toStrictEqual({});
    expect(submit(Parse.fields({ r: pair }), 'r[0]=')).toEqual(issues('required at r'));
    expect(submit(Parse.fields({ r: Parse.list(pair) }), 'r[0][0]=1&r[0][1]=&r[1][0]=')).toEqual({ r: [[1, null]] });
  });

  test('a nullable item that has its own reading of absence keeps it', () => {
    const form = Parse.fields({ r: Validator.tuple([Validator.nullable(Parse.checkbox()), integer]) });
    expect(submit(form, 'r[1]=2')).toEqual({ r: [false, 2] });
  });

  test('blank text in an array still reaches a validator that takes it', () => {
    const words = Parse.fields({ r: Validator.tuple([Validator.string(), Validator.string()]) });
    expect(submit(words, { r: ['a', ''] })).toEqual({ r: ['a', ''] });
  });
});

describe('clearable', () => {
  const age = Parse.clearable(integer);

  test.each<[unknown, unknown]>([
    ['', {}],
    ['age=', { age: null }],
    ['age=+', { age: null }],
    ['age=7', { age: 7 }],
    ['age=&age=7', { age: 7 }],
    ['age=x', issues('invalid at age')],
    ['age=1&age=2', issues('repeated at age')],
    [{ age: null }, { age: null }],
    [{ age: undefined }, {}],
  ])('reads %j', (sent, expected) => {
    expect(submit(Parse.fields({ age }), sent)).toStrictEqual(expected);
  });

  test('it works alone and in a record', () => {
    expect([undefined, '', '7'].map((input) => outcome(age(input)))).toEqual([undefined, null, 7]);
    expect(submit(Validator.record({ a: age, b: age }), { a: '' })).toStrictEqual({ a: null });
  });

  test('a file input that was left alone clears nothing', () => {
    const form = Parse.fields({ photo: Parse.clearable(z.file()) });
    for (const photo of [untouched, new Blob([])]) expect(submit(form, { photo })).toStrictEqual({});
    expect(submit(form, 'photo=')).toEqual({ photo: null });
  });

  test('a default is for a field that was not sent', () => {
    const form = Parse.fields({ a: Validator.withDefault(age, 5), b: Validator.nullable(age) });
    expect(submit(form, '')).toStrictEqual({ a: 5 });
    expect(submit(form, 'a=&b=')).toStrictEqual({ a: null, b: null });
  });

  test('a list is cleared by blanks alone', () => {
    const form = Parse.fields({ t: Parse.clearable(Parse.list(text)) });
    for (const sent of ['t=', 't[]=&t[]=', 't[0]=', { t: [''] }]) expect(submit(form, sent)).toEqual({ t: null });
    expect(submit(form, 't=&t=a')).toEqual({ t: ['a'] });
    expect(submit(form, { t: [] })).toEqual({ t: [] });
    expect(submit(form, '')).toStrictEqual({});
  });

  test('a group is cleared when all that was sent of it is blank', () => {
    const form = Parse.fields({ home: Parse.clearable(Parse.fields({ city: text, zip: integer })) });
    for (const sent of ['home=', 'home.city=&home.zip=', { home: { city: '', zip: ' ' } }]) {
      expect(submit(form, sent)).toEqual({ home: null });
    }
    for (const sent of ['', { home: {} }]) expect(submit(form, sent)).toStrictEqual({});
    expect(submit(form, 'home.city=A&home.zip=')).toEqual(issues('required at home.zip'));
  });

  test('a cleared field makes the groups and rows around it present', () => {
    const inner = Parse.fields({ age, name: Validator.optional(text) });
    const form = Parse.fields({
      a: Validator.optional(Parse.fields({ b: Validator.optional(inner) })),
      c: Parse.clearable(inner),
      d: Parse.list(inner),
      e: Validator.optional(Parse.fields({ f: Parse.clearable(Parse.fields({ name: text })) })),
    });
    const expected = { a: { b: { age: null } }, c: { age: null }, d: [{ age: null }], e: { f: null } };
    expect(submit(form, 'a.b.age=&c.age=&d[0].age=&d[1].name=&e.f.name=')).toStrictEqual(expected);
    const nested = { a: { b: { age: '' } }, c: { age: '' }, d: [{ age: '' }, { name: '' }], e: { f: { name: '' } } };
    expect(submit(form, nested)).toStrictEqual(expected);
    for (const sent of ['a.b.name=&c.name=', { a: { b: { name: '' } }, c: { name: '' } }]) {
      expect(submit(form, sent)).toStrictEqual({ c: null, d: [] });
    }
  });

  test('the fields beside it still get no blanks', () => {
    const form = Parse.fields({ a: Validator.record({ age, n: Validator.optional(integer) }) });
    expect(submit(form, 'a.age=&a.n=')).toStrictEqual({ a: { age: null } });
  });

  test('what is no validator is refused', () => {
    expect(() => Parse.clearable({} as never)).toThrow('Parse.clearable: the field is not a validator');
  });
});
