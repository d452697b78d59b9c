import { caseClass } from 'motley-ts/case-class';
import * as Parse from 'motley-ts/parse';
import { valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { forms } from './forms.js';
import { found, messages, untyped } from './results.js';

class Circle extends caseClass<{ radius: number }>()('radius') {
  readonly kind = 'circle';
}
class Group extends caseClass<{ shapes: (Circle | Group)[] }>()('shapes') {
  readonly kind = 'group';
}
const strict = { unknownKeys: 'refuse' } as const;

describe.each(forms)('%s', (_, F) => {
  describe('variant', () => {
    const payment = F.ready(
      F.variant('kind', { card: F.record({ last4: V.string() }, strict), bank: F.record({ iban: V.string() }) }),
    );

    test('gives the tag first, and only the issues of the named case', async () => {
      expect(JSON.stringify(await payment({ last4: '1', kind: 'card' }))).toBe(
        '{"ok":true,"value":{"kind":"card","last4":"1"}}',
      );
      expect(found(await payment({ kind: 'card', iban: 'x' }))).toEqual([
        ['required', 'last4'],
        ['unknown_key', 'iban'],
      ]);
    });

    test('gives one issue for a tag that is absent, unknown or inherited, and for what is no object', async () => {
      for (const kind of ['cash', 'constructor', '__proto__', ['card'], 1, null]) {
        expect(await payment({ kind })).toEqual({
          ok: false,
          errors: [{ code: 'invalid', message: 'Expected one of "card", "bank"', path: ['kind'] }],
        });
      }
      expect(found(await payment(Object.create({ kind: 'card' })))).toEqual([['required', 'kind']]);
      expect(messages(await payment([]))).toEqual(['Expected an object, got array']);
    });

    test('a case sees the tag unless it would take it for an unknown key or an entry', async () => {
      const any = F.ready(
        F.variant('kind', {
          own: F.record({ kind: V.literal('own') }, strict),
          counts: F.dictionary(V.number()),
          zod: z.strictObject({ kind: z.literal('zod') }),
          inner: F.variant('size', { small: F.lazy(() => F.record({}, strict)) }),
        }),
      );
      for (const input of [
        { kind: 'own' },
        { kind: 'counts', a: 1 },
        { kind: 'zod' },
        { kind: 'inner', size: 'small' },
      ]) {
        expect(await any(Object.freeze(input))).toStrictEqual(valid(input));
      }
    });

    test('a recursive sealed family reads back from its JSON as equal instances', async () => {
      const shape: unknown = F.variant('kind', {
        circle: F.map(F.record({ radius: V.number() }, strict), ({ radius }: Circle) => new Circle(radius)),
        group: F.map(
          F.record({ shapes: F.array(F.lazy(() => shape)) }, strict),
          ({ shapes }: Group) => new Group(shapes),
        ),
      });
      const drawing = new Group([new Circle(1), new Group([new Circle(2)])]);
      const result = await F.ready(shape)(JSON.parse(JSON.stringify(drawing)));
      expect(result.ok && drawing.equals(result.value)).toBe(true);
    });

    test('an instance that the types would take for plain data must have the tag', async () => {
      class Bare {
        size = 1;
      }
      const bare = F.ready(F.variant('kind', { bare: () => valid(new Bare()) }));
      await expect(bare({ kind: 'bare' })).rejects.toThrow("case 'bare' gives an instance with no methods");
    });

    test('reads a form whose cases come from Parse.fields', async () => {
      const action = F.ready(F.variant('intent', { buy: Parse.fields({ qty: Parse.integer() }) }));
      expect(await action(new URLSearchParams('intent=buy&qty=2'))).toEqual(valid({ intent: 'buy', qty: 2 }));
      expect(found(await action(new URLSearchParams('intent=&qty=2')))).toEqual([['required', 'intent']]);
      expect(found(await action(new URLSearchParams('intent=buy&intent=buy')))).toEqual([['invalid', 'intent']]);
    });
  });

  describe('dictionary', () => {
    test('keeps any own key as data, and leaves out what is undefined', async () => {
      const input = Object.assign(JSON.parse('{"b":1,"__proto__":2,"constructor":3}'), { gone: undefined });
      const result = await F.ready(F.dictionary(V.optional(V.number())))(input);
      expect(JSON.stringify(result)).toBe('{"ok":true,"value":{"b":1,"__proto__":2,"constructor":3}}');
      expect(result.ok && [Object.getPrototypeOf(result.value), 'gone' in result.value]).toEqual([
        Object.prototype,
        false,
      ]);
    });

    test('reports keys and values under the key', async () => {
      const stock = F.ready(F.dictionary(V.number(), V.maxLength(2)));
      expect(found(await stock({ a: 'x', long: 1, both: 'x', ok: 1 }))).toEqual([
        ['invalid', 'a'],
        ['too_long', 'long'],
        ['too_long', 'both'],
        ['invalid', 'both'],
      ]);
      expect(messages(await stock(new Map()))).toEqual(['Expected an object, got Map']);
    });

    test('refuses two keys that become one', async () => {
      const lower = F.ready(F.dictionary(V.number(), (key: string) => valid(key.toLowerCase())));
      expect(await lower({ A: 1 })).toEqual(valid({ a: 1 }));
      expect(found(await lower({ A: 1, a: 2 }))).toEqual([['repeated', 'a']]);
    });
  });

  test('partial fills in no default, and still checks what is there', async () => {
    const patch = F.ready(
      F.record(F.partial({ name: V.string(), size: V.withDefault(V.integer(), 1), zod: z.int().default(2) })),
    );
    expect(await patch({})).toStrictEqual(valid({}));
    expect(found(await patch({ name: null, size: 2 }))).toEqual([['invalid', 'name']]);
  });

  test('unknown keys can be kept, after those of the shape', async () => {
    const open = F.record({ id: V.map(V.number(), String) }, { unknownKeys: 'keep' });
    const result = await F.ready(open)(JSON.parse('{"a":[1],"__proto__":2,"id":3}'));
    expect(JSON.stringify(result)).toBe('{"ok":true,"value":{"id":"3","a":[1],"__proto__":2}}');
    expect(await F.salvage(open)({ id: 'x', a: 1 })).toMatchObject({ ok: false, partial: { a: 1 } });
  });

  describe('withMessage', () => {
    test('replaces every message under it, and nothing else', async () => {
      const order = F.record({ a: F.withMessage(F.array(F.record({ n: V.number() })), 'Mine'), b: V.number() });
      expect(await F.ready(order)({ a: [{}, 1] })).toStrictEqual({
        ok: false,
        errors: [
          { code: 'required', message: 'Mine', path: ['a', 0, 'n'] },
          { code: 'invalid', message: 'Mine', path: ['a', 1] },
          { code: 'required', message: 'Required', path: ['b'] },
        ],
      });
    });

    test('a function gets the issue from where it stands, and words given further in are custom', async () => {
      const seen: unknown[] = [];
      const inner = F.record({
        a: V.min(2),
        b: V.string('Own'),
        c: F.withMessage(V.string(), 'Own'),
        d: z.string('Own'),
      });
      const note = (issue: V.Issue, details: V.Details) => (
        seen.push([issue, details]),
        details.kind === 'min' ? 'Ab 2' : undefined
      );
      const result = await F.ready(F.array(F.withMessage(inner, note)))([{ a: 1 }]);
      expect(messages(result)).toEqual(['Ab 2', 'Own', 'Own', 'Own']);
      expect(seen).toStrictEqual([
        [
          { code: 'out_of_range', message: 'Must be at least 2', path: ['a'] },
          { kind: 'min', limit: 2 },
        ],
        [{ code: 'required', message: 'Own', path: ['b'] }, { kind: 'custom' }],
        [{ code: 'required', message: 'Own', path: ['c'] }, { kind: 'custom' }],
        [{ code: 'invalid', message: 'Own', path: ['d'] }, { kind: 'custom' }],
      ]);
    });

    test('a record stays one that crossCheck and salvage take', async () => {
      const fields = F.withMessage(F.record({ a: V.number(), b: V.number(), c: V.number() }), 'Mine');
      const crossed = F.crossCheck(
        F.crossCheck(fields, ['a'], () => false, 'Unreached'),
        ['b'],
        () => false,
        'Crossed',
      );
      expect(messages(await F.ready(crossed)({ b: 1, c: 2 }))).toEqual(['Mine', 'Crossed']);
      expect(await F.salvage(crossed)({ b: 1, c: 2 })).toHaveProperty('partial', { c: 2 });
    });

    test("a function's own error is kept beside the new message", async () => {
      const own = F.withMessage(() => ({ ok: false, errors: [404] }), 'Mine');
      expect(await F.ready(own)(1)).toEqual({
        ok: false,
        errors: [{ code: 'custom', message: 'Mine', path: [], error: 404 }],
      });
    });
  });
});

test('a compiled record salvages the keys that it keeps', () => {
  const open = V.compile(V.record({ id: V.number() }, { unknownKeys: 'keep' }));
  expect(V.salvage(open)({ a: 1 })).toHaveProperty('partial', { a: 1 });
});

test.each<[() => unknown, string]>([
  [() => V.variant(untyped(1), {}), 'Validator.variant: the key must be a string, got number'],
  [() => V.variant('kind', untyped([])), 'Validator.variant: the cases must be an object, got array'],
  [() => V.variant('kind', {}), 'Validator.variant: needs one case at least'],
  [() => V.variant('kind', untyped({ a: {} })), "Validator.variant: case 'a' is not a validator"],
  [
    () =>
      V.dictionary(
        V.string(),
        untyped(() => valid({})),
      )({ a: '' }),
    'must give a string or a number, got object',
  ],
  [() => V.partial(untyped(V.record({}))), 'Validator.partial: takes the object of fields, not the record made of it'],
  [() => V.withMessage(V.string(), untyped({})), 'the message must be a string or a function, got object'],
  [() => V.withMessage(V.string(), () => untyped(1))(1), 'must return a string or undefined, got number'],
  [
    () =>
      V.withMessage(
        V.string(),
        untyped(async () => 'No'),
      )(1),
    'Validator.withMessage: the message function is async',
  ],
  [() => V.limitIssues(V.string(), -1), 'Validator.limitIssues: the limit must be a whole number from 0 up, got -1'],
])('misuse %#: $1', (misuse, message) => {
  expect(misuse).toThrow(message);
});
