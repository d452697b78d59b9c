import * as Parse from 'motley-ts/parse';
import { describe, expect, test } from 'vitest';
import { issues, messages, outcome } from './outcome.js';

const required = {
  text: Parse.text(),
  integer: Parse.integer(),
  number: Parse.number(),
  boolean: Parse.boolean(),
  date: Parse.date(),
  url: Parse.url(),
  oneOf: Parse.oneOf('a'),
};

describe.each(Object.entries(required))('%s', (_, parser) => {
  test.each([undefined, null, '', ' \t\r\n', '\u200b', new File([], '')])('finds %j absent', (input) => {
    expect(outcome(parser(input))).toEqual(issues('required'));
  });

  test('refuses what is not one piece of text', () => {
    for (const input of [1, true, {}, ['1'], Symbol(), () => '1'])
      expect(outcome(parser(input))).toEqual(issues('invalid'));
    expect(messages(parser(new File(['1'], 'a.txt')))).toBe('Expected text, got File');
    expect(outcome(parser(['1', '1']))).toEqual(issues('repeated'));
  });

  test('does not repeat the input', () => {
    for (const secret of ['hunter2', '7,319', 'hunter.example', '07/09/1987']) {
      expect(messages(parser(secret))).not.toContain(secret);
    }
  });
});

test('text keeps what is inside, and a joiner at its end', () => {
  expect(outcome(Parse.text()(' 007  a\r\nb\u200c '))).toBe('007  a\r\nb\u200c');
});

test.each<[unknown, unknown]>([
  [undefined, false],
  [null, false],
  ['', false],
  ['on', true],
  ['false', false],
  ['0', false],
  ['later', issues('invalid')],
])('checkbox reads %j as %j', (input, expected) => {
  expect(outcome(Parse.checkbox()(input))).toEqual(expected);
});

describe('oneOf', () => {
  test('forgives case, spacing and the composition of accents', () => {
    const drink = Parse.oneOf('Café au lait', 'tea', 'tea');
    expect(outcome(drink(' cafe\u0301  AU\u00a0lait'))).toBe('Café au lait');
    expect(outcome(drink('Tea'))).toBe('tea');
    expect(messages(drink('constructor'))).toContain('Expected one of: Café au lait, tea');
  });

  test('does not guess between choices that differ only in case', () => {
    const unit = Parse.oneOf('mW', 'MW');
    expect(['mW', ' MW', 'mw'].map((text) => outcome(unit(text)))).toEqual(['mW', 'MW', issues('ambiguous')]);
  });

  test('refuses choices that could never be read', () => {
    expect(() => (Parse.oneOf as () => unknown)()).toThrow('Parse.oneOf: there are no choices');
    expect(() => Parse.oneOf('a', ' ')).toThrow('Parse.oneOf: the choice at position 1 is blank or not a string');
    expect(() => Parse.oneOf(['a'] as never)).toThrow('position 0');
  });
});

describe('url', () => {
  test.each([' HTTPS://Example.com/a?b=1#c\n', 'http://localhost:3000', 'http://[::1]/', 'https://bücher.example/ä'])(
    'reads %j',
    (text) => {
      expect(outcome(Parse.url()(text))).toEqual(new URL(text));
    },
  );

  test.each(['example.com', 'www.example.com/a', 'localhost:3000', 'db:5432', '//example.com'])(
    'asks for the protocol of %j',
    (text) => {
      expect(outcome(Parse.url()(text))).toEqual(issues('ambiguous'));
      expect(messages(Parse.url()(text))).toContain('start it with https:// or http://');
    },
  );

  test.each([
    'javascript:alert(1)',
    'ftp://example.com',
    '/a/b',
    'nope',
    'https://',
    'a@example.com',
    'https://a.example/ https://b.example/',
    'https://a.exa\nmple',
    'http://https://example.com',
  ])('refuses %j', (text) => {
    expect(outcome(Parse.url()(text))).toEqual(issues('invalid'));
  });

  test('takes other protocols when they are named', () => {
    const database = Parse.url({ protocols: ['postgres', 'MySQL:'] });
    expect(['postgres://db/a', 'mysql://db/a', 'https://db/a'].map((text) => database(text).ok)).toEqual([
      true,
      true,
      false,
    ]);
    expect(() => Parse.url({ protocols: [] })).toThrow('Parse.url: protocols is not a list');
    expect(() => Parse.url({ protocols: ['https://'] })).toThrow('Parse.url: protocols is not a list');
  });
});
