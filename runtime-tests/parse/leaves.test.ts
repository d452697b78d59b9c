import * as Parse from 'motley-ts/parse';
import * as Validator from 'motley-ts/validator';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { issues, messages, outcome } from './outcome.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const required = {
  text: Parse.text(),
  multiline: Parse.multiline(),
  integer: Parse.integer(),
  number: Parse.number(),
  boolean: Parse.boolean(),
  date: Parse.date(),
  url: Parse.url(),
  oneOf: Parse.oneOf('a'),
};

describe.each(Object.entries(required))('%s', (_, parser) => {
  test.each([undefined, null, '', ' \t\r\n', '\u200b', new File([], ''), new Blob([])])('finds %j absent', (input) => {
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

test('multiline makes each line end one character, so that a length agrees with the textarea', () => {
  const note = Validator.pipe(Parse.multiline(), Validator.maxLength(10));
  for (const parser of [note, Validator.compile(note)]) {
    expect(outcome(parser(' a\r\n\r\n b\rc\nd\r\n'))).toBe('a\n\n b\nc\nd');
    expect(outcome(Parse.fields({ parser })({ parser: 'a\r\r\nb' }))).toEqual({ parser: 'a\n\nb' });
  }
});

test('an empty file that has a name, and a nameless one with content, are present', () => {
  for (const file of [new File([], 'empty.txt'), new Blob(['x']), { size: 0 }]) {
    expect(outcome(Parse.text()(file))).toEqual(issues('invalid'));
  }
});

test.each<[unknown, unknown]>([
  [undefined, false],
  [null, false],
  ['', false],
  [true, true],
  [false, false],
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

  test('does not normalise a long run of accents, which takes quadratic time', () => {
    const parser = Parse.oneOf('é', '\u4e3d');
    expect(outcome(parser('\u{2f800}'))).toBe('\u4e3d');
    const normalize = vi.spyOn(String.prototype, 'normalize');
    const result = parser(`e${'\u0301\u0323'.repeat(40_000)}`);
    expect(normalize).not.toHaveBeenCalled();
    expect(outcome(result)).toEqual(issues('invalid'));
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

  test.each([
    ['http://example.com:99999', 'host or port is not valid'],
    ['https://', 'no host'],
    ['https://exa<mple.com', 'host or port is not valid'],
    ['http://https://example.com', 'two protocols'],
    ['ftp://example.com:99999', 'starts with https: or http:'],
  ])('names what is wrong with %j', (text, message) => {
    expect(messages(Parse.url()(text))).toContain(message);
  });

  test('stops at a long host, whose conversion takes quadratic time', () => {
    const host = Array.from({ length: 80_000 }, (_, index) => String.fromCodePoint(0x4e00 + (index % 20_000))).join('');
    const parser = Parse.url({ protocols: ['https', 'file', 'wss'] });
    const convert = vi.fn();
    vi.stubGlobal('URL', convert);
    for (const start of ['https://', 'HTTPS:', 'https:\\\\/', 'https://a@b:c@', 'file://', 'wss://xn--']) {
      expect(messages(parser(start + host))).toContain('limit of 1000 characters');
    }
    expect(messages(parser(`http://${host}`))).toContain('starts with');
    expect(convert).not.toHaveBeenCalled();
  });

  test('the other parts may be long', () => {
    const long = 'a'.repeat(5000);
    const parser = Parse.url({ protocols: ['https', 'file', 'data'] });
    for (const text of [
      `https://u:${long}@a.example/${long}`,
      `https://a?${long}`,
      `file:///${long}`,
      `data:,${long}`,
    ]) {
      expect(outcome(parser(text))).toEqual(new URL(text));
    }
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
