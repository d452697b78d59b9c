import fc from 'fast-check';
import * as V from 'motley-ts/validated';
import { expect, test } from 'vitest';

type Result<A> = V.Validated<A, string>;

const failure = fc
  .tuple(fc.string(), fc.array(fc.string(), { maxLength: 2 }))
  .map(([one, more]) => V.invalid(one, ...more));
const validated = <A>(value: fc.Arbitrary<A>): fc.Arbitrary<Result<A>> =>
  fc.oneof({ arbitrary: value.map((each) => V.valid(each)), weight: 3 }, { arbitrary: failure, weight: 1 });

const int = fc.integer();
const fn = fc.func<[number], number>(int);
const kleisli = fc.func<[number], Result<number>>(validated(int));
const results = fc.array(validated(int), { maxLength: 6 });
const ap = <A, B>(f: Result<(a: A) => B>, a: Result<A>): Result<B> => V.mapN([f, a], (g, x) => g(x));

test('functor laws', () => {
  fc.assert(
    fc.property(validated(int), fn, fn, (v, f, g) => {
      expect(V.map(v, (x) => x)).toEqual(v);
      expect(V.map(V.map(v, f), g)).toEqual(V.map(v, (x) => g(f(x))));
    }),
  );
});

test('applicative identity, homomorphism and interchange', () => {
  fc.assert(
    fc.property(validated(int), validated(fn), fn, int, (v, u, f, x) => {
      expect(
        ap(
          V.valid((each: number) => each),
          v,
        ),
      ).toEqual(v);
      expect(ap(V.valid(f), V.valid(x))).toEqual(V.valid(f(x)));
      expect(ap(u, V.valid(x))).toEqual(
        ap(
          V.valid((g: typeof f) => g(x)),
          u,
        ),
      );
    }),
  );
});

test('applicative composition', () => {
  type Fn = (x: number) => number;
  const compose = (f: Fn) => (g: Fn) => (x: number) => f(g(x));
  fc.assert(
    fc.property(validated(fn), validated(fn), validated(int), (u, v, w) => {
      expect(ap(ap(ap(V.valid(compose), u), v), w)).toEqual(ap(u, ap(v, w)));
    }),
  );
});

test('andThen obeys the monad laws, and gen agrees with it', () => {
  fc.assert(
    fc.property(validated(int), kleisli, kleisli, int, (v, f, g, x) => {
      expect(V.andThen(V.valid(x), f)).toEqual(f(x));
      expect(V.andThen(v, V.valid)).toEqual(v);
      const chained = V.andThen(V.andThen(v, f), g);
      expect(V.andThen(v, (each) => V.andThen(f(each), g))).toEqual(chained);
      const generated = V.gen(function* (step) {
        return yield* step(g(yield* step(f(yield* step(v)))));
      });
      expect(generated).toEqual(chained);
    }),
  );
});

test('values and errors keep input order, however they are joined', () => {
  const joined = { empty: '', combine: (a: string, b: string) => a + b };
  fc.assert(
    fc.property(results, (items) => {
      const values = items.flatMap((item) => (item.ok ? [item.value] : []));
      const errors = items.flatMap((item) => (item.ok ? [] : item.errors));
      const expected = errors.length > 0 ? { ok: false, errors } : { ok: true, value: values };
      const record = Object.fromEntries(items.map((item, index) => [`key${9 - index}`, item]));
      expect(V.separate(items)).toEqual({ values, errors });
      expect(V.sequence(items)).toEqual(expected);
      expect(V.map(V.sequence(record), Object.values)).toEqual(expected);
      expect(V.map(V.sequenceByKey(record), Object.values)).toMatchObject(expected);
      expect(
        V.combine(
          items.map((item) => V.map(item, String)),
          joined,
        ),
      ).toEqual(V.map(V.sequence(items), (all) => all.join('')));
    }),
  );
});

test('traverse is map then sequence, and traverseUntilInvalid has only the first failure', () => {
  fc.assert(
    fc.property(fc.array(int, { maxLength: 6 }), kleisli, (items, f) => {
      const mapped = items.map((item) => f(item));
      expect(V.traverse(items, f)).toEqual(V.sequence(mapped));
      expect(V.traverseFilter(items, f)).toEqual(V.sequence(mapped));
      expect(V.traverseUntilInvalid(items, f)).toEqual(mapped.find(V.isInvalid) ?? V.sequence(mapped));
    }),
  );
});

test('in whatever order tasks finish, the result is that of sequence and the limit holds', async () => {
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), results, fc.integer({ min: 1, max: 4 }), async (scheduler, items, concurrency) => {
      let running = 0;
      let most = 0;
      const run = async (item: Result<number>): Promise<Result<number>> => {
        most = Math.max(most, ++running);
        await scheduler.schedule(Promise.resolve());
        running--;
        return item;
      };
      expect(await scheduler.waitFor(V.traverseAsync(items, run, { concurrency }))).toEqual(V.sequence(items));
      expect(most).toBe(Math.min(concurrency, items.length));
    }),
  );
});
