import { valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import { describe, expect, test } from 'vitest';
import { type Form, forms } from './forms.js';
import { found, messages } from './results.js';
import { padding, watched } from './shared.js';

function nest(depth: number, leaf: unknown, wrap: (inner: unknown) => unknown): unknown {
  return Array.from({ length: depth }).reduce(wrap, leaf);
}

/** A check that accepts everything and counts. It throws where a fault would make the test run for hours. */
function counter(): { calls: number; check: V.Check<unknown> } {
  const count = (): boolean => {
    if (++state.calls > 3_000_000) throw new Error('unbounded');
    return true;
  };
  const state = { calls: 0, check: V.check(count, 'No') };
  return state;
}

type Layout = (F: Form, op: string, self: () => unknown, shared: unknown) => unknown;

const layouts: [string, Layout][] = [
  ['tag first', (F, op, _, arg) => F.record({ op: V.literal(op), arg })],
  ['tag last', (F, op, _, arg) => F.record({ arg, op: V.literal(op) })],
  ['a lazy in each', (F, op, self) => F.record({ arg: F.lazy(self), op: V.literal(op) })],
  ['reworded', (F, op, _, arg) => F.withMessage(F.record({ arg, op: V.literal(op) }), 'No')],
];

describe.each(forms)('%s', (_, F) => {
  describe.each(layouts)('a recursive union, %s', (_name, layout) => {
    const run = async (depth: number, leaf: unknown) => {
      const count = counter();
      const shared = F.lazy(() => union);
      const cases = ['a', 'b', 'c'].map((op) => layout(F, op, () => union, shared));
      const union: unknown = F.pipe(count.check, F.firstOf(...cases, V.number()));
      const input = nest(depth, leaf, (arg) => ({ op: 'c', arg }));
      return { input, result: await F.ready(shared)(input), calls: count.calls };
    };

    test('takes linear time on valid input', async () => {
      const { input, result, calls } = await run(100, 1);
      expect(result).toEqual(valid(input));
      expect(calls).toBeLessThan(110);
    });

    test('says each thing about once for invalid input', async () => {
      const { result, calls } = await run(16, 'x');
      expect(calls).toBeLessThan(26);
      expect(found(result).length).toBeLessThan(70);
      expect(found(result)).toContainEqual(['invalid', ...Array.from({ length: 16 }, () => 'arg')]);
    });
  });

  test('so do variants whose strict cases are lazy', async () => {
    const count = counter();
    const arm = (last: unknown): unknown =>
      F.variant('op', { a: F.lazy(() => F.record({ arg: union, last }, { unknownKeys: 'refuse' })) });
    const union: unknown = F.pipe(count.check, F.firstOf(arm(V.string()), arm(V.number()), V.number()));
    expect((await F.ready(union)(nest(60, 1, (arg) => ({ op: 'a', arg, last: 1 })))).ok).toBe(true);
    expect(count.calls).toBeLessThan(300);
  });

  test('an object that the input shares is validated once inside a lazy, and reported at each place', async () => {
    const count = counter();
    const tree: unknown = F.lazy(() => F.pipe(count.check, F.array(tree)));
    const shared = (depth: number, leaf: unknown): unknown => nest(depth, leaf, (inner) => [inner, inner]);
    expect((await F.ready(tree)(shared(60, []))).ok).toBe(true);
    expect(count.calls).toBeLessThan(70);
    expect(found(await F.ready(tree)(shared(3, 1))).map((issue) => issue.slice(1).join(''))).toEqual(
      '000 001 010 011 100 101 110 111'.split(' '),
    );
    expect(found(await F.ready(F.limitIssues(tree, 100))(shared(60, 1))).at(-1)).toEqual(['too_many_issues']);
  });

  test('outside a lazy, it is copied until the run is long', async () => {
    const row = Array.from({ length: 100 }, () => 0);
    const few = await F.ready(F.array(F.array(V.number())))([row, row]);
    expect(few.ok && few.value[0] !== few.value[1]).toBe(true);

    const count = counter();
    const wide = (inner: unknown): unknown[] => Array.from({ length: 1000 }, () => inner);
    const cube = nest(4, count.check, (inner) => F.array(inner));
    expect((await F.ready(cube)(nest(4, 0, wide))).ok).toBe(true);
  });

  describe('the keys of a shared object are not read again at each of its places, in a long run', () => {
    const keep = F.record({ kind: V.string() }, { unknownKeys: 'keep' });
    const strict = F.record({}, { unknownKeys: 'refuse' });

    test.each<[string, unknown]>([
      ['kept', keep],
      ['refused by an alternative', F.firstOf(F.record({ held: strict }), F.record({}))],
      ['under a cross-check', F.crossCheck(keep, ['kind'], () => true, 'No')],
      ['in a variant', F.variant('kind', { a: keep })],
      ['in a variant of a dictionary', F.variant('kind', { a: F.dictionary(V.number()) })],
    ])('%s', async (name, item) => {
      const seen = watched({ kind: 'a' });
      const rows = Array.from({ length: 50 }, () => ({
        row: name.startsWith('refused') ? { held: seen.wide } : seen.wide,
      }));
      const whole = F.record({ padding: padding.field, rows: F.array(F.record({ row: item })) });
      expect((await F.ready(whole)({ padding: padding.input, rows })).ok).toBe(true);
      expect(seen.listings).toBeLessThan(10);
    });
  });

  test('a withMessage inside a recursion words each issue once, with the path from its nearest level', async () => {
    const seen: string[] = [];
    const words = (mark: string) => (issue: V.Issue) => (seen.push(mark + issue.path.join('.')), mark + issue.message);
    const next = F.withMessage(F.optional(F.lazy(() => node)), words('b:'));
    const node: unknown = F.withMessage(F.record({ id: V.number(), next }), words('a:'));
    const result = await F.ready(node)(nest(50, {}, (inner) => ({ id: 1, next: inner })));
    expect(messages(result)).toEqual(['b:a:Required']);
    expect(seen).toEqual(['a:id', 'b:id']);
  });

  test('a recursion that validates its own output again stops at the limit', async () => {
    const half = F.record({ next: F.optional(F.lazy(() => twice)) });
    const twice: unknown = F.pipe(counter().check, half, half);
    const chain = (depth: number): unknown => nest(depth, {}, (next) => ({ next }));
    expect(await F.ready(twice)(chain(10))).toEqual(valid(chain(10)));
    expect(messages(await F.ready(twice)(chain(60)))).toEqual([
      'Is validated more times over than the limit of 256 (maxDepth)',
    ]);
  });

  describe('the limit on issues', () => {
    test('lets exactly that many through, and then stops looking', async () => {
      const count = counter();
      const list = F.array(F.pipe(count.check, V.string()));
      expect(found(await F.ready(F.limitIssues(list, 2))([1, 2]))).toHaveLength(2);
      const result = await F.ready(F.limitIssues(list, 2))(Array.from({ length: 50_000 }));
      expect(found(result)).toEqual([['required', 0], ['required', 1], ['too_many_issues']]);
      expect(messages(result).at(-1)).toBe('Has more issues than the limit of 2 (limitIssues)');
      expect(count.calls).toBeLessThan(10_010);
    });

    test('holds for dictionaries, unknown keys and salvage, and under wrappers', async () => {
      const input = { a: 1, b: 1, c: 1 };
      const strict = F.limitIssues(F.record({}, { unknownKeys: 'refuse' }), 1);
      const reads = [
        F.ready(F.map(F.limitIssues(F.dictionary(V.string()), 1), String)),
        F.ready(strict),
        F.salvage(strict),
      ];
      for (const read of reads) expect(found(await read(input)).slice(1)).toEqual([['too_many_issues']]);
    });

    test('counts an issue once for every ten keys of its path', async () => {
      const tree: unknown = F.lazy(() => F.array(tree));
      const input = nest(99, Array.from({ length: 50 }), (inner) => [inner]);
      expect(found(await F.ready(F.limitIssues(tree, 100))(input))).toHaveLength(11);
    });

    test('is not used up by alternatives that are dropped', async () => {
      const list = F.array(F.firstOf(F.array(V.string()), F.array(V.number())));
      const input = Array.from({ length: 5 }, () => [1, 2, 3]);
      expect(await F.ready(F.limitIssues(list, 1))(input)).toEqual(valid(input));
    });

    test('has a message that withMessage can change', async () => {
      const named = F.withMessage(
        F.limitIssues(F.array(V.string()), 1),
        (_issue: V.Issue, { kind }: V.Details) => kind,
      );
      expect(messages(await F.ready(named)([1, 2]))).toEqual(['type', 'tooManyIssues']);
    });
  });

  describe('depth', () => {
    const lists = (options?: V.LazyOptions): unknown => {
      const self: unknown = F.lazy(() => F.array(self), options);
      return self;
    };
    const chainOf = (note: unknown): unknown => {
      const self: unknown = F.lazy(() => F.record({ note: F.optional(note), next: F.optional(self) }));
      return self;
    };
    const deep = (depth: number): unknown => nest(depth - 1, [], (inner) => [inner]);
    const holding = (depth: number, note: unknown): unknown => nest(depth, { note }, (next) => ({ next }));

    test('each lazy counts its own', async () => {
      const small = F.ready(chainOf(lists({ maxDepth: 2 })));
      expect((await small(holding(10, deep(2)))).ok).toBe(true);
      expect(found(await small(holding(2, deep(3))))).toEqual([['too_deep', 'next', 'next', 'note']]);
      expect((await F.ready(chainOf(lists()))(holding(200, deep(200)))).ok).toBe(true);
    });

    test('an alternative that is too deep gives way to the next', async () => {
      const cycle: unknown[] = [];
      cycle.push(cycle, cycle);
      const lenient = F.ready(chainOf(F.firstOf(lists(), () => valid('cut'))));
      expect(await lenient(holding(3, cycle))).toEqual(valid(holding(3, 'cut')));
    });

    test('a cycle through several lazies is one issue, where the recursion starts', async () => {
      const link = (): unknown => F.optional(F.lazy(() => node));
      const node: unknown = F.record({ a: link(), b: link(), c: link() });
      const [first, second] = [{}, {}];
      Object.assign(first, { b: second, c: second });
      Object.assign(second, { a: first, c: first });
      expect(found(await F.ready(node)({ c: first }))).toEqual([['too_deep', 'c']]);
    });

    test('many layers to a level give an issue and no exception, at any depth', async () => {
      const layers = (inner: unknown): unknown =>
        F.withMessage(
          F.firstOf(V.number(), F.record({ a: F.optional(F.array(F.dictionary(inner))) })),
          () => undefined,
        );
      const self: unknown = F.lazy(() => layers(self), { maxDepth: 3000 });
      const read = (depth: number) => F.ready(self)(nest(depth, 'x', (b) => ({ a: [{ b }] })));
      expect(found(await read(150))).toHaveLength(152);
      expect(found(await read(10_000))).toEqual([['too_deep']]);
    });

    test("an endless function of the user's is still an exception", async () => {
      const endless = (): never => [endless()] as never;
      await expect(F.ready(F.lazy(() => endless))(1)).rejects.toThrow(RangeError);
    });

    test('sharing does not get an input past the limit', async () => {
      const inner = deep(4);
      expect(found(await F.ready(lists({ maxDepth: 5 }))([inner, [inner]]))).toEqual([['too_deep']]);
    });
  });
});

test('nested async lists share one limit on what is under way', async () => {
  const counts = { running: 0, most: 0 };
  const slow = async (input: unknown) => {
    counts.most = Math.max(counts.most, ++counts.running);
    await Promise.resolve();
    counts.running--;
    return valid(input);
  };
  const grid = Array.from({ length: 150 }, () => Array.from({ length: 200 }, () => 0));
  expect((await V.arrayAsync(V.arrayAsync(slow))(grid)).ok).toBe(true);
  expect(counts.most).toBeGreaterThan(9000);
  expect(counts.most).toBeLessThan(11_000);
});
