import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as V from 'motley-ts/validated';
import { count, word } from './fixtures.js';

declare const row: [number, string];
declare const mixed: (number | string)[];
const onlyText = Poly.on(Is.string, () => count);

// @ts-expect-error Validated.traverse: no case covers position 0 (number)
V.traverse(row, onlyText);
// @ts-expect-error Validated.traverse: no case covers an element (number)
V.traverse(mixed, onlyText);
// @ts-expect-error Validated.traverse: no case covers key 'a' (number)
V.traverse({ a: 1 }, onlyText);
// @ts-expect-error Validated.traverse: the function does not accept position 0 (number)
V.traverse(row, (text: string) => V.valid(text));
// @ts-expect-error Validated.traverse: the result for position 1 is not a Validated
V.traverse([count, 1], (x) => x);
// @ts-expect-error Validated.traverse: the result for an element is not a Validated
V.traverse(mixed, async () => word);
// @ts-expect-error Validated.traverse: the argument is not an array or record
V.traverse(new Set([1]), V.valid);
// @ts-expect-error Validated.traverseFilter: no case covers position 0 (number)
V.traverseFilter(row, onlyText);
// @ts-expect-error Validated.traverseUntilInvalid: no case covers position 0 (number)
V.traverseUntilInvalid(row, onlyText);
// @ts-expect-error Validated.traverseUntilInvalid: no case covers an element (number)
V.traverseUntilInvalid(new Set([1]), onlyText);
// @ts-expect-error Validated.traverseAsync: the result for position 0 is not a Validated
void V.traverseAsync([1], async (n) => n);

const join = Poly.on([Is.number, Is.number], (a, b) => a + b);
// @ts-expect-error Validated.zipWith: lengths differ (2 and 1)
V.zipWith([count, count], [count], (a, b) => a + b);
// @ts-expect-error Validated.zipWith: no case covers position 1 (number, string)
V.zipWith([count, count], [count, word], join);
// @ts-expect-error Validated.zipWith: the function does not accept position 0 (number, string)
V.zipWith([count], [word], (a: number, b: number) => a + b);
// @ts-expect-error Validated.zipWith: the element at position 0 is not a Validated
V.zipWith([1], [count], (a, b) => [a, b]);
