import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as Zipper from 'motley-ts/zipper';

const whole = Zipper.of([1, ['a'], []]);
const word = Zipper.down(Zipper.down(whole, 1));
const increment = Poly.on(Is.number, (n) => n + 1);
declare const index: number;
declare const somewhere: Zipper.Zipper<[1]>;

// @ts-expect-error Zipper.left: nothing to the left (path [1, 0])
Zipper.left(word);
// @ts-expect-error Zipper.right: nothing to the right (path [1, 0])
Zipper.right(word);
// @ts-expect-error Zipper.right: the focus is the root (path [])
Zipper.right(whole);
// @ts-expect-error Zipper.up: the focus is the root (path [])
Zipper.up(whole);
// @ts-expect-error Zipper.down: expected a tuple in focus, got string (path [1, 0])
Zipper.down(word);
// @ts-expect-error Zipper.down: no index 0 in a tuple of 0 (path [2])
Zipper.down(Zipper.down(whole, 2));
// @ts-expect-error Zipper.down: no index -4 in a tuple of 3 (path [])
Zipper.down(whole, -4);
// @ts-expect-error Zipper.down: no index 0.5 in a tuple of 3 (path [])
Zipper.down(whole, 0.5);
// @ts-expect-error Zipper.down: the index is not a literal (path [])
Zipper.down(whole, index);
// @ts-expect-error Zipper.down: the tuple in focus has no fixed length (path [])
Zipper.down(Zipper.of([1] as number[]));
// @ts-expect-error Zipper.insertLeft: the focus is the root (path [])
Zipper.insertLeft(whole, 0);
// @ts-expect-error Zipper.insertRight: the focus is the root (path [])
Zipper.insertRight(whole, 0);
// @ts-expect-error Zipper.remove: the focus is the root (path [])
Zipper.remove(whole);
// @ts-expect-error Zipper.set: the type of the zipper does not tell its path
Zipper.set(somewhere, 0);
// @ts-expect-error Zipper.modify: no case covers the focus (string)
Zipper.modify(word, increment);
