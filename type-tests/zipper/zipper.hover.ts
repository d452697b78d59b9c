import { down, get, insertRight, of, right, set } from 'motley-ts/zipper';

export const moved = down(right(down(of([1, ['a', true]])))); // hover: Zipper<[1, ['a', true]], [1, 0]>
export const edited = insertRight(moved, 2); // hover: Zipper<[1, ['a', 2, true]], [1, 0]>
export const focus = get(edited); // hover: 'a'
export const replaced = set(moved, null); // hover: Zipper<[1, [null, true]], [1, 0]>
