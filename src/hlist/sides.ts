import type { Element, List, Plain, Variants } from '../internal/shape.js';
import type { Each, Whole } from '../poly/offers.js';

/** The side of a call that gets the elements of a tuple. */
export type Elements<T extends List> = Each<SlotsOf<Variants<Plain<T>>>, Element<T>, T[number]>;

type SlotsOf<V extends List> = { [K in keyof V]: Whole<V[K]> }[number];
