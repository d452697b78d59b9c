import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

const size = Poly.on(Is.number, (n) => n > 0).on(Is.string, (s) => s.length);
const add = Poly.on([Is.number, Is.number], (a, b) => a + b);
declare const maybe: string | undefined;
declare function isYes(answer: string): answer is 'yes';

// @ts-expect-error Poly: no case covers the arguments (boolean)
size(true);
// @ts-expect-error Poly: no case covers the arguments (undefined)
size(maybe);
// @ts-expect-error Poly: no case covers the arguments (number, string)
add(1, 'a');
// @ts-expect-error Poly: no case covers the arguments (number)
add(1);
// @ts-expect-error Poly: a guard does not accept the arguments (number)
Poly.on(isYes, () => 1).otherwise(() => 0)(1);
// @ts-expect-error Poly: no case covers the arguments (boolean)
Poly.andThen(size, size)(1);
// @ts-expect-error Poly.on: the function does not accept what its guard proves (number)
Poly.on(Is.number, (s: string) => s.length);
// @ts-expect-error must be a type predicate
Poly.on(Number.isInteger, () => 1);
// @ts-expect-error Property 'on' does not exist
size.otherwise(() => 0).on(Is.null, () => 1);

interface Listed extends Poly.Fn<string> {
  result: this['arg'][];
}
// @ts-expect-error Type 'string' is not assignable to type 'Arg'
Poly.typed<Listed>((x) => [x.trim()]);
// @ts-expect-error Poly: the function does not accept the arguments (number)
Poly.typed<Listed>((x) => [x])(1);
