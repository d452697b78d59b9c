import { Zipper } from 'motley-ts';

export const first = Zipper.down(Zipper.of([1, ['a']]));
export const edited = Zipper.insertRight(first, true);
export const swapSecond = <A, B, C>(pair: [A, B], item: C) => Zipper.set(Zipper.down(Zipper.of(pair), 1), item).tree;
export const next = <Z extends Zipper.Zipper>(zipper: Z) => Zipper.right(zipper);
export const read = <Z extends Zipper.Zipper>(zipper: Z) => Zipper.get(zipper);
export const boxed = <Z extends Zipper.Zipper>(zipper: Z) => Zipper.modify(zipper, (x) => [x]);
