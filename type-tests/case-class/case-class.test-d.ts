import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import { caseClass, type CaseClass, type CaseMethods } from 'motley-ts/case-class';

class Foo extends caseClass<{ i: number; s: string }>()('s', 'i') {
  twice(): number {
    return this.i * 2;
  }
}
class Sub extends Foo {
  readonly extra = true;
}
const foo = new Foo('a', 1);

assertType(caseClass<{ i: number; s: string }>()('s', 'i')).is<CaseClass<{ i: number; s: string }, ['s', 'i']>>();
assertType(Foo.fields).is<readonly ['s', 'i']>();
assertType(foo.copy({ i: 2 })).is<Foo>();
assertType(foo.copy({})).is<Foo>();
assertType(new Sub('a', 1).copy({ s: 'b' })).is<Sub>();
assertType(foo.equals(null)).is<boolean>();
assertType(foo.hashCode()).is<number>();
assertType(foo.toString()).is<string>();

declare const patch: Partial<{ i: number; s: string }>;
assertType(foo.copy(patch)).is<Foo>();

interface Profile {
  readonly id: number;
  nick?: string;
  role: 'admin' | 'guest';
  since?: Date;
  greet?: () => string;
}
class User extends caseClass<Profile>()('id', 'nick', 'role', 'since', 'greet') {}
const user = new User(1, undefined, 'guest');
assertType(user.nick).is<string | undefined>();
assertType(user.since).is<Date | undefined>();
assertType(user.copy({ role: 'admin', nick: undefined })).is<User>();
assertType(new User(1, 'a', 'admin', undefined, () => 'hello')).is<User>();

class Unit extends caseClass<{}>()() {}

declare const tag: unique symbol;
class Odd extends caseClass<{ 0: string; [tag]: 1; constructor: string; valueOf: 2; __proto__: 3 }>()(
  0,
  tag,
  'constructor',
  'valueOf',
  '__proto__',
) {}
const odd = new Odd('a', 1, 'c', 2, 3);
assertType([odd[0], odd[tag], odd.valueOf, odd.__proto__] as const).is<readonly [string, 1, 2, 3]>();

// A class may refer to itself.
class Tree extends caseClass<{ label: string; children: Tree[]; parent?: Tree }>()('label', 'children', 'parent') {}
assertType(new Tree('a', [new Tree('b', [])]).children).is<Tree[]>();
class Link extends caseClass<{ next: Link | null }>()('next') {}
assertType(new Link(null).copy({ next: new Link(null) }).next).is<Link | null>();

class Checked extends caseClass<{ n: number }>()('n') {
  constructor(n: number) {
    super(Math.abs(n));
  }
  next(): this {
    return this.copy({ n: this.n + 1 });
  }
}
assertType(new Checked(1).next()).is<Checked>();

const reset = <T extends CaseMethods<{ n: number }>>(value: T): T => value.copy({ n: 0 });
assertType(reset(new Checked(1))).is<Checked>();

export type Tests = [
  Expect<Equal<ConstructorParameters<typeof Foo>, [string, number]>>,
  Expect<Equal<ConstructorParameters<typeof Unit>, []>>,
  Expect<Equal<ConstructorParameters<typeof User>['length'], 3 | 4 | 5>>,
  Expect<Equal<Pick<Foo, 'i' | 's'>, { readonly i: number; readonly s: string }>>,
  Expect<Equal<keyof Foo, 'i' | 's' | 'twice' | 'copy' | 'equals' | 'hashCode' | 'toString'>>,
];

// A spread has the fields and no methods.
class Spreadable extends caseClass<{ a: 1 }>()('a') {}
// oxlint-disable-next-line typescript/no-misused-spread
assertType({ ...new Spreadable(1) }).is<{ a: 1 }>();
