import fc from 'fast-check';
import * as Zipper from 'motley-ts/zipper';
import { expect, test } from 'vitest';

// The shapes are known only at run time, so the types are set aside.
const { down, get, insertLeft, insertRight, left, of, remove, right, set, up } = Zipper as unknown as Record<
  keyof typeof Zipper,
  (...args: unknown[]) => Zipper.Zipper
>;

const { tuple } = fc.letrec((tie) => ({
  tuple: fc.array(fc.oneof({ maxDepth: 3 }, fc.integer(), tie('tuple')), { minLength: 1, maxLength: 4 }),
}));

/** A zipper somewhere below the root. */
const zippers = fc.tuple(tuple, fc.array(fc.nat(), { minLength: 1 })).map(([tree, choices]) =>
  choices.reduce((zipper, choice) => {
    const focus: unknown = get(zipper);
    return Array.isArray(focus) ? down(zipper, choice % focus.length) : zipper;
  }, of(tree)),
);

test('get and set obey the lens laws', () => {
  fc.assert(
    fc.property(zippers, tuple, fc.string(), (zipper, a, b) => {
      expect(get(set(zipper, a))).toBe(a);
      expect(set(zipper, get(zipper))).toEqual(zipper);
      expect(set(set(zipper, a), b)).toEqual(set(zipper, b));
    }),
  );
});

test('moves and edits have their inverses', () => {
  fc.assert(
    fc.property(zippers, fc.string(), (zipper, item) => {
      expect(down(up(zipper), zipper.path.at(-1))).toEqual(zipper);
      const longer = insertRight(zipper, item);
      expect(get(right(longer))).toBe(item);
      expect(left(right(longer))).toEqual(longer);
      expect(remove(right(longer)).tree).toEqual(zipper.tree);
      expect(remove(left(insertLeft(zipper, item)))).toEqual(zipper);
    }),
  );
});
