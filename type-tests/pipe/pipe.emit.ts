import { HList } from 'motley-ts';
import { pipe } from 'motley-ts/pipe';

export const exact = pipe([1, 'a'], HList.reverse, (t) => HList.append(t, true));
export const backwards = <T extends readonly unknown[]>(t: T) => pipe(t, HList.tail, HList.reverse);
export const used: [3, 2] = backwards([1, 2, 3] as const);
