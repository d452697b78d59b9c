import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as Zipper from 'motley-ts/zipper';
import { expect, test } from 'vitest';

const tree = Object.freeze([1, Object.freeze(['a', [true]] as const), [null]] as const);
const whole = Zipper.of(tree);
const word = Zipper.down(Zipper.down(whole, 1));

test('moves change only the path', () => {
  expect(Zipper.get(whole)).toBe(tree);
  expect(word).toEqual({ tree, path: [1, 0] });
  expect(Zipper.get(Zipper.down(Zipper.right(word)))).toBe(true);
  expect(Zipper.get(Zipper.left(Zipper.up(word)))).toBe(1);
  expect(Zipper.down(whole, -1).path).toEqual([2]);
  expect(Zipper.root(word)).toEqual(whole);
});

test('edits copy the tuples on the path and share the rest', () => {
  const edited = Zipper.set(word, ['b']);
  expect(edited).toEqual({ tree: [1, [['b'], [true]], [null]], path: [1, 0] });
  expect(edited.tree[1][1]).toBe(tree[1][1]);
  expect(edited.tree[2]).toBe(tree[2]);
  expect(Zipper.set(whole, 0)).toEqual({ tree: 0, path: [] });
});

test('modify passes the focus and nothing else', () => {
  expect(Zipper.get(Zipper.modify(word, (...args: unknown[]) => args))).toEqual(['a']);
  expect(
    Zipper.get(
      Zipper.modify(
        word,
        Poly.on(Is.string, (s) => s.length),
      ),
    ),
  ).toBe(1);
});

test('an inserted tuple stays one element, and the focus stays on its element', () => {
  expect(Zipper.insertLeft(word, [0])).toEqual({ tree: [1, [[0], 'a', [true]], [null]], path: [1, 1] });
  expect(Zipper.insertRight(word, [0])).toEqual({ tree: [1, ['a', [0], [true]], [null]], path: [1, 0] });
});

test('remove moves right, or else left, or else up', () => {
  expect(Zipper.get(Zipper.remove(word))).toEqual([true]);
  expect(Zipper.remove(Zipper.right(word))).toEqual({ tree: [1, ['a'], [null]], path: [1, 0] });
  expect(Zipper.remove(Zipper.down(Zipper.right(word)))).toEqual({ tree: [1, ['a', []], [null]], path: [1, 1] });
});

const untyped = Zipper as unknown as Record<keyof typeof Zipper, (...args: unknown[]) => unknown>;

test.each<[keyof typeof Zipper, unknown[], string]>([
  ['left', [word], 'nothing to the left (path [1, 0])'],
  ['right', [Zipper.right(word)], 'nothing to the right (path [1, 1])'],
  ['up', [whole], 'the focus is the root (path [])'],
  ['remove', [whole], 'the focus is the root (path [])'],
  ['insertLeft', [whole, 0], 'the focus is the root (path [])'],
  ['insertRight', [whole, 0], 'the focus is the root (path [])'],
  ['down', [word], 'expected a tuple in focus, got string (path [1, 0])'],
  ['down', [whole, 3], 'no index 3 in a tuple of 3 (path [])'],
  ['down', [whole, -4], 'no index -4 in a tuple of 3 (path [])'],
  ['down', [whole, '1'], 'expected a number (index), got string'],
  ['modify', [word, Poly.on(Is.number, (n) => n)], 'no case covers the focus (string)'],
  ['of', ['ab'], 'expected an array (tree), got string'],
  ['get', [null], 'expected an object (zipper), got null'],
  ['root', [tree], 'expected an array (zipper.path), got undefined'],
  ['set', [{ tree, path: [1, 'length'] }, 0], 'the tree has no part at step 1 (path [1, length])'],
])('from JavaScript, %s refuses misuse %#', (name, args, message) => {
  expect(() => untyped[name](...args)).toThrow(`Zipper.${name}: ${message}`);
});
