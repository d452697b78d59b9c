import fc from 'fast-check';
import * as V from 'motley-ts/validator';
import { expect, test } from 'vitest';
import { type Form, forms } from './forms.js';

/** The body of a recursive validator. `self` is one lazy that all share, and `again` is a new one. */
type Body =
  | 'self'
  | 'again'
  | 'number'
  | { readonly one: 'array' | 'dictionary' | 'optional' | 'withMessage'; readonly of: Body }
  | { readonly many: 'firstOf' | 'all'; readonly of: readonly Body[] }
  | { readonly tag: 'a' | 'b'; readonly by: 'first' | 'last' | 'variant'; readonly of: Body };

const { body: bodies } = fc.letrec<{ body: Body }>((tie) => {
  const tagged = fc.record({
    tag: fc.constantFrom('a', 'b'),
    by: fc.constantFrom('first', 'last', 'variant'),
    of: tie('body'),
  });
  return {
    body: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom<Body>('self', 'self', 'again', 'number'),
      fc.record({ one: fc.constantFrom('array', 'dictionary', 'optional', 'withMessage'), of: tie('body') }),
      fc.record({ many: fc.constantFrom('firstOf', 'all'), of: fc.array(tie('body'), { minLength: 2, maxLength: 3 }) }),
      tagged,
    ),
  };
});

function build(F: Form, root: Body, count: () => boolean): { validator: unknown; size: number } {
  let size = 0;
  const self = F.lazy(() => whole);
  const make = (body: Body): unknown => {
    size++;
    if (typeof body === 'string') return { self, again: F.lazy(() => whole), number: V.number() }[body];
    if ('many' in body) return F[body.many](...body.of.map(make));
    const next = make(body.of);
    if ('one' in body) return body.one === 'withMessage' ? F.withMessage(next, 'No') : F[body.one](next);
    if (body.by === 'variant') return F.variant('tag', { [body.tag]: F.record({ next }, { unknownKeys: 'refuse' }) });
    const tag = V.literal(body.tag);
    return F.record(body.by === 'first' ? { tag, next } : { next, tag });
  };
  const whole: unknown = F.pipe(V.check(count, 'No'), make(root));
  return { validator: F.limitIssues(self, 10_000), size };
}

const levels = {
  a: (next: unknown) => ({ tag: 'a', next }),
  b: (next: unknown) => ({ tag: 'b', next }),
  list: (next: unknown) => [next],
  shared: (next: unknown) => [next, next],
};

test.each(forms)('the work of a recursive validator is linear in its size and that of the input: %s', async (_, F) => {
  const depth = 40;
  const unions = fc.array(bodies, { minLength: 2, maxLength: 4 });
  // A member of the union that is a record or a list is sure to take a step into the input.
  const stepInto = (of: Body, index: number): Body =>
    index % 3 === 2 ? { one: 'array', of } : { tag: index % 3 ? 'b' : 'a', by: 'last', of };
  const pattern = fc.array(fc.constantFrom(...Object.values(levels)), { minLength: 1, maxLength: 2 });
  let deepRuns = 0;
  await fc.assert(
    fc.asyncProperty(unions, pattern, fc.constantFrom<unknown>(1, 'x', undefined), async (members, wraps, leaf) => {
      const input = Array.from({ length: depth }).reduce(
        (inner, __, index) => wraps[index % wraps.length]!(inner),
        leaf,
      );
      let calls = 0;
      const count = (): boolean => {
        // A validator may also call itself on the same input, until `maxDepth` stops it.
        if (++calls > 2 * size * depth + 512) throw new Error(`${calls} calls`);
        return true;
      };
      const { validator, size } = build(F, { many: 'firstOf', of: [...members.map(stepInto), 'number'] }, count);
      await F.ready(validator)(input);
      if (calls > depth / 4) deepRuns++;
    }),
    { numRuns: 60 },
  );
  expect(deepRuns).toBeGreaterThan(15);
});
