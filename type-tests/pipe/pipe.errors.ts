import { HList, pipe } from 'motley-ts';

declare const row: [number];
declare function half(n: number): number;

// @ts-expect-error Type 'string' is not assignable to type 'number'
pipe(row, String, half);
// @ts-expect-error Property 'size' does not exist on type '[number]'
pipe(row, HList.reverse, (t) => t.size);
// @ts-expect-error HList.head: the tuple is empty
pipe(row, HList.tail, HList.head);
// @ts-expect-error HList.take: count 2 is out of range (length 1)
pipe(row, HList.reverse, (t) => HList.take(t, 2));
// @ts-expect-error Target signature provides too few arguments
pipe(row, HList.take);
// @ts-expect-error is not assignable to parameter of type '(a: [number]) => unknown'
pipe(row, HList.reverse(row));
