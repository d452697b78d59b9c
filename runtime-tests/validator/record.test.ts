import { runInNewContext } from 'node:vm';
import { invalid, valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import { describe, expect, test } from 'vitest';
import { found, messages } from './results.js';

type Prepare = <R extends V.Validator<unknown, unknown>>(validator: R) => R;

describe.each<[string, Prepare]>([
  ['as built', (validator) => validator],
  ['compiled', (validator) => V.compile(validator)],
])('%s', (_, prepare) => {
  const point = prepare(V.record({ x: V.number(), y: V.number() }));

  test('a record is a new object without the unknown keys', () => {
    const input = Object.freeze({ z: 3, y: 2, x: 1, [Symbol('s')]: 4 });
    const result = point(input);
    expect(result.ok && Reflect.ownKeys(result.value)).toEqual(['x', 'y']);
  });

  test('every issue has its path, in the order of the shape', () => {
    const order = V.record({ id: V.string(), items: V.array(V.record({ at: V.tuple([V.number(), point]) })) });
    expect(found(prepare(order)({ items: [{ at: ['1', { y: 1 }] }, null, { at: [1] }] }))).toEqual([
      ['required', 'id'],
      ['invalid', 'items', 0, 'at', 0],
      ['required', 'items', 0, 'at', 1, 'x'],
      ['invalid', 'items', 1],
      ['invalid', 'items', 2, 'at'],
    ]);
  });

  test('unknown keys can be refused', () => {
    const strict = prepare(V.record({ x: V.number() }, { unknownKeys: 'refuse' }));
    expect(strict({ x: 1 })).toEqual(valid({ x: 1 }));
    expect(found(strict({ b: 1, a: undefined }))).toEqual([
      ['required', 'x'],
      ['unknown_key', 'b'],
      ['unknown_key', 'a'],
    ]);
  });

  test('what is not a record is one issue that says what it is', () => {
    const anything = prepare(V.record({ a: V.optional(V.string()) }));
    const inputs = [null, 'a', [], new Map([['a', 'b']]), new FormData(), new Date(), Promise.resolve({}), () => {}];
    expect(inputs.flatMap((input) => messages(anything(input)))).toEqual(
      ['null', 'string', 'array', 'Map', 'FormData', 'Date', 'Promise', 'function'].map(
        (kind) => `Expected an object, got ${kind}`,
      ),
    );
  });

  test('instances, bare objects and objects of another realm are records', () => {
    const instance = new (class {
      x = 1;
      y = 2;
    })();
    for (const input of [instance, Object.assign(Object.create(null), instance), runInNewContext('({ x: 1, y: 2 })')]) {
      expect(point(input)).toStrictEqual(valid({ x: 1, y: 2 }));
    }
  });

  test('an optional field is absent in, absent out, and never undefined', () => {
    const user = prepare(V.record({ nick: V.optional(V.string()), size: V.withDefault(V.number(), 1) }));
    expect(user({})).toStrictEqual(valid({ size: 1 }));
    expect(user({ nick: undefined })).toStrictEqual(valid({ size: 1 }));
    expect(user({ nick: 'n' })).toStrictEqual(valid({ nick: 'n', size: 1 }));
  });

  test.each([V.string(), V.optional(V.string())])('a field named __proto__ is an own property', (field) => {
    const shape = { gap: V.optional(V.string()), ['__proto__']: field };
    for (const validator of [V.record(shape), V.record({ ['__proto__']: field })]) {
      const result = prepare(validator)(JSON.parse('{"__proto__":"x"}'));
      expect(result.ok && Object.entries(result.value)).toEqual([['__proto__', 'x']]);
      expect(result.ok && Object.getPrototypeOf(result.value)).toBe(Object.prototype);
    }
  });

  test('inherited properties are never read', () => {
    const result = prepare(V.record({ constructor: V.optional(V.string()) }))({});
    expect(result.ok && Object.keys(result.value)).toEqual([]);
    expect(found(point(Object.create({ x: 1, y: 2 })))).toHaveLength(2);
  });

  test('nor is one that Object.prototype gains after the validator has run hot', () => {
    const access = prepare(V.record({ mayEnter: V.boolean() }));
    for (let turn = 0; turn < 100_000; turn++) access({ mayEnter: true });
    Reflect.set(Object.prototype, 'mayEnter', true);
    const result = access({});
    Reflect.deleteProperty(Object.prototype, 'mayEnter');
    expect(found(result)).toEqual([['required', 'mayEnter']]);
  });

  test('symbols and numbers are keys', () => {
    const key = Symbol('key');
    const keyed = prepare(V.record({ [key]: V.string(), 0: V.string() }));
    expect(keyed({ [key]: 'a', 0: 'b' })).toStrictEqual(valid({ [key]: 'a', 0: 'b' }));
    expect(found(keyed({}))).toEqual([
      ['required', '0'],
      ['required', key],
    ]);
  });

  test.each([2, 16])('a record of %i fields does not keep listing the keys of a far larger input', (size) => {
    const entries = Array.from({ length: 100 }, (_, index) => [`k${index}`, index] as const);
    const few = prepare(V.record(Object.fromEntries(entries.slice(0, size).map(([key]) => [key, V.number()]))));
    let listings = 0;
    const input = new Proxy(Object.fromEntries(entries), {
      ownKeys: (target) => (listings++, Reflect.ownKeys(target)),
    });
    const expected = valid(Object.fromEntries(entries.slice(0, size)));
    expect(few(input)).toStrictEqual(expected);
    listings = 0;
    expect(few(input)).toStrictEqual(expected);
    expect(listings).toBe(0);
  });

  describe('a wide record whose input has just its keys', () => {
    const keys = 'abcdefghijklmnop'.split('');
    const input = Object.freeze(Object.fromEntries(keys.map((key) => [key, 0])));
    const shape = Object.fromEntries(keys.map((key) => [key, V.optional(V.number())]));

    test('is still a new object, with changed outputs and without undefined or symbols', () => {
      const wide = prepare(V.record({ ...shape, b: V.map(V.number(), (n) => -n), c: () => valid(undefined) }));
      const { c: _c, ...rest } = input;
      expect(wide(input)).toStrictEqual(valid({ ...rest, b: -0 }));
      expect(wide({ ...input, [Symbol('s')]: 1 })).toStrictEqual(valid({ ...rest, b: -0 }));
    });

    test('holds the value that was validated, if a getter changes its answer', () => {
      let reads = 0;
      const shifty = Object.defineProperty({ ...input }, 'a', { get: () => (reads++ === 0 ? 0 : 'text') });
      expect(prepare(V.record(shape))(shifty)).toStrictEqual(valid(input));
    });

    test('does not take an inherited key for one of them', () => {
      const { p, ...own } = input;
      expect(prepare(V.record(shape))(Object.assign(Object.create({ p }), own))).toStrictEqual(valid(own));
    });

    test('salvages only its valid fields', () => {
      const { a: _a, ...rest } = input;
      expect(V.salvage(prepare(V.record(shape)))({ ...input, a: 'text' })).toEqual({
        ok: false,
        errors: [expect.anything()],
        partial: rest,
      });
    });
  });

  describe('a plain function as a field', () => {
    test('keeps its own error, and gets a path and a message', () => {
      const errors = ['Sold out', new RangeError('Too far'), { status: 404 }, null, ['a', 'b']] as const;
      const result = prepare(V.record({ list: V.array(() => invalid<unknown>(...errors)) }))({ list: [1] });
      const texts = ['Sold out', 'Too far', 'Invalid value', 'Invalid value', 'Invalid value'];
      expect(result).toEqual({
        ok: false,
        errors: errors.map((error, index) => ({ code: 'custom', message: texts[index], path: ['list', 0], error })),
      });
    });

    test('may answer with issues of its own, which are not changed', () => {
      const issue = Object.freeze({ code: 'taken', message: 'Taken', path: Object.freeze(['inner']), by: 7 });
      const user = prepare(V.record({ name: () => invalid(issue), at: (input) => point(input) }));
      expect(user({ at: { x: 1 } })).toEqual({
        ok: false,
        errors: [
          { ...issue, path: ['name', 'inner'] },
          { code: 'required', message: 'Required', path: ['at', 'y'] },
        ],
      });
    });

    test('an issue that is an instance keeps its class and its message', () => {
      class Taken extends Error {
        code = 'taken';
        path = [];
      }
      const result = prepare(V.record({ name: () => invalid(new Taken('Taken')) }))({});
      expect(!result.ok && result.errors[0]).toBeInstanceOf(Taken);
      expect([messages(result), found(result)]).toEqual([['Taken'], [['taken', 'name']]]);
    });
  });

  describe('arrays and tuples', () => {
    test('a hole is an absent item, and an undefined output keeps its place', () => {
      const holed = Object.assign([1], { 2: 3 });
      expect(found(prepare(V.array(V.number()))(holed))).toEqual([['required', 1]]);
      expect(prepare(V.array(V.optional(V.number())))(holed)).toStrictEqual(valid([1, undefined, 3]));
    });

    test('a tuple of another length is refused whole', () => {
      const pair = prepare(V.tuple([V.string(), V.number()]));
      expect([['a', 1, 2], { length: 2 }].flatMap((input) => messages(pair(input)))).toEqual([
        'Expected 2 items, got 3',
        'Expected an array, got Object',
      ]);
    });

    test('a million items, valid or not', () => {
      const items = Array.from({ length: 1_000_000 }, (_, index) => index);
      const good = prepare(V.array(V.integer()))(items);
      const bad = prepare(V.record({ items: V.firstOf(V.all(V.array(V.string()))) }))({ items });
      expect(good.ok && good.value.length).toBe(items.length);
      expect(!bad.ok && bad.errors.at(-1)?.path).toEqual(['items', 999_999]);
    });
  });

  describe('recursion', () => {
    const nested = (depth: number): unknown[] =>
      Array.from({ length: depth - 1 }).reduce<unknown[]>((inner) => [inner], []);
    const nest = (options?: V.LazyOptions): V.Validator<unknown, unknown> => {
      const self: V.Validator<unknown, unknown> = V.lazy(() => V.array(self), options);
      return prepare(self);
    };

    test('stops past 256 levels, or the limit given, with an issue that names it', () => {
      expect(nest()(nested(256)).ok).toBe(true);
      expect(found(nest()(nested(257)))).toEqual([['too_deep']]);
      expect(messages(nest()(nested(100_000)))).toEqual([
        'Is circular, or nested deeper than the limit of 256 (maxDepth)',
      ]);
      expect([300, 301].map((depth) => nest({ maxDepth: 300 })(nested(depth)).ok)).toEqual([true, false]);
    });

    test('a cycle that branches is one quick issue, and the other fields are still reported', () => {
      const cycle: unknown[] = [];
      cycle.push(cycle, cycle, cycle);
      expect(found(V.record({ tree: nest(), name: V.string(), sound: nest() })({ tree: cycle, sound: [[]] }))).toEqual([
        ['too_deep', 'tree'],
        ['required', 'name'],
      ]);
    });

    test('is counted through plain functions and through validators made anew at each level', () => {
      const fresh = (): V.Validator<unknown, unknown> => V.lazy(() => V.array((item) => fresh()(item)));
      expect(found(prepare(fresh())(nested(5000)))).toEqual([['too_deep']]);
    });

    test('an exception leaves no depth behind', () => {
      const throwing = V.lazy(() => () => JSON.parse('{') as never);
      expect(() => prepare(throwing)(1)).toThrow(SyntaxError);
      expect(nest()(nested(256)).ok).toBe(true);
    });
  });

  describe('crossCheck and salvage', () => {
    const fields = V.record({ from: V.number(), to: V.optional(V.number()), at: point });
    const range = prepare(V.crossCheck(fields, ['from', 'to'], ({ from, to = from }) => from <= to, 'Backwards'));

    test('a check runs once its own fields are valid, whatever the others are', () => {
      expect(range({ from: 1, at: { x: 1, y: 1 } })).toStrictEqual(valid({ from: 1, at: { x: 1, y: 1 } }));
      expect(found(range({ from: 2, to: 1 }))).toEqual([
        ['required', 'at'],
        ['invalid', 'to'],
      ]);
      expect(messages(range({ from: 2, to: '1', at: { x: 1, y: 1 } }))).toEqual(['Expected a number, got string']);
      expect(found(range(null))).toEqual([['invalid']]);
    });

    test('a field that failed one check is not given to the next', () => {
      const never = (): boolean => false;
      const twice = V.crossCheck(V.crossCheck(range, ['to'], never, 'Second'), ['from'], never, 'Third');
      expect(messages(prepare(twice)({ from: 2, to: 1, at: { x: 1, y: 1 } }))).toEqual(['Backwards', 'Third']);
    });

    test('a check sees only the fields that it names', () => {
      const seen: unknown[] = [];
      prepare(V.crossCheck(fields, ['to', 'from'], (picked) => seen.push(picked) > 0, 'No'))({ from: 1, at: 1 });
      expect(seen).toStrictEqual([{ from: 1 }]);
    });

    test('salvage keeps the fields with no issue', () => {
      const read = V.salvage(range);
      const partial = (input: unknown): unknown => Reflect.get(read(input), 'partial');
      expect(partial({ from: 2, to: 1, at: { x: 1 } })).toStrictEqual({ from: 2 });
      expect(partial(null)).toStrictEqual({});
      expect(read({ from: 1, at: { x: 1, y: 1 } })).toStrictEqual(valid({ from: 1, at: { x: 1, y: 1 } }));
    });
  });
});

describe('reports', () => {
  const at = (...path: PropertyKey[]): V.Issue => ({ code: 'invalid', message: 'No', path });

  test('formatIssues gives one line for each, whatever its keys hold', () => {
    const issues = [at(), at('items', 0, 'qty'), at(1, 'a'), at('a.b', ''), at('x\ny'), at(Symbol('s'))];
    expect(V.formatIssues(issues).split('\n')).toEqual([
      'No',
      'items[0].qty: No',
      '[1].a: No',
      '["a.b"][""]: No',
      '["x\\ny"]: No',
      '[Symbol(s)]: No',
    ]);
  });

  test('issuesByPath groups in order, and inherits nothing', () => {
    const groups = V.issuesByPath([at('a', 'b'), at(), at('__proto__'), at('a', 'b')]);
    expect(Object.entries(groups)).toEqual([
      ['a.b', [at('a', 'b'), at('a', 'b')]],
      ['', [at()]],
      ['__proto__', [at('__proto__')]],
    ]);
    expect(groups['constructor']).toBeUndefined();
  });

  test('a result survives JSON and structuredClone', () => {
    const result = V.record({ a: V.array(V.string()), b: () => invalid({ status: 404 }) })({ a: [1] });
    expect([JSON.parse(JSON.stringify(result)), structuredClone(result)]).toStrictEqual([result, result]);
  });
});
