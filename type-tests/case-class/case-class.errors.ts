import { caseClass } from 'motley-ts/case-class';

interface Fields {
  i: number;
  s: string;
}
declare const either: 'i' | 's';
declare const list: ('i' | 's')[];

// @ts-expect-error caseClass: missing key 's'
export class Missing extends caseClass<Fields>()('i') {}
// @ts-expect-error caseClass: missing key 'i'
export class None extends caseClass<{ i: number }>()() {}
// @ts-expect-error caseClass: unknown key 'z'
export class Unknown extends caseClass<Fields>()('i', 's', 'z') {}
// @ts-expect-error caseClass: repeated key 'i'
export class Repeated extends caseClass<Fields>()('i', 's', 'i') {}
// @ts-expect-error caseClass: the key at position 0 is not one literal
export class Vague extends caseClass<Fields>()(either) {}
// @ts-expect-error caseClass: the keys must be a fixed list
export class Spread extends caseClass<Fields>()(...list) {}
// @ts-expect-error caseClass: a field named 'copy' would hide a method
export class Hides extends caseClass<{ copy: string }>()('copy') {}
// @ts-expect-error caseClass: a field named 'toJSON' would hide a method
export class HidesJson extends caseClass<{ toJSON: string }>()('toJSON') {}
// @ts-expect-error caseClass: the keys of an index signature cannot be listed
export class Indexed extends caseClass<Record<string, number>>()('a') {}
// @ts-expect-error caseClass: a union has no single list of keys
export class Union extends caseClass<{ a: 1 } | { a: 2; b: 2 }>()('a') {}

class Foo extends caseClass<Fields>()('i', 's') {}
const foo = new Foo(1, 'a');
const stray = { i: 1, z: 2 };

// @ts-expect-error Expected 2 arguments, but got 1
new Foo(1);
// @ts-expect-error Argument of type 'number' is not assignable to parameter of type 'string'
new Foo(1, 2);
// @ts-expect-error Cannot assign to 'i' because it is a read-only property
foo.i = 2;
// @ts-expect-error copy: no field 'z'
foo.copy({ z: 1 });
// @ts-expect-error copy: no field 'z'
foo.copy(stray);
// @ts-expect-error Type 'string' is not assignable to type
foo.copy({ i: 'a' });
// @ts-expect-error undefined
foo.copy({ i: undefined });

// @ts-expect-error caseClass: the keys go in a second call, as in caseClass<Fields>()('x', 'y')
export class Early extends caseClass<{ a: number }>('a') {}
// @ts-expect-error caseClass: the keys go in a second call
export class EarlyTwo extends caseClass<Fields>('i', 's') {}
// The class is still usable, so that the one mistake gives one error.
export const early: number = new EarlyTwo(1, 'a').copy({ i: 2 }).i;
