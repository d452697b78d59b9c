import { assertType, type Expect, type Same } from 'motley-ts/assert';

declare function the<T>(): T;

interface User<Zip> {
  name: string;
  address: { city: string; zip: Zip };
}
interface List<T> {
  children: List<T>[];
  next: List<T> | null;
  value: T;
}
type Deep<T> = { a: { b: { c: { d: { e: { f: { g: { h: { i: { j: { k: { l: T } } } } } } } } } } } };
type Twelve<T> = [0, 0, T, 0, 0, 0, 0, 0, 0, 0, T, 0];

// @ts-expect-error { at: "address.zip"; expected: string; actual: number; }
assertType(the<User<number>>()).is<User<string>>();
// @ts-expect-error address.zip' are incompatible
assertType(the<User<number>>()).extends<{ address: { zip: string } }>();
// @ts-expect-error Type 'undefined' is not assignable to type 'string'
assertType(the<string | undefined>()).extends<string>();
// @ts-expect-error assertType: the types are the same
assertType(the<any>()).isNot<any>();

export type Paths = [
  // @ts-expect-error Type '{ at: "address.zip"; expected: string; actual: number; }' does not satisfy
  Expect<Same<User<number>, User<string>>>,
  // @ts-expect-error { at: "address.zip"; expected: string; actual: any; }
  Expect<Same<User<any>, User<string>>>,
  // @ts-expect-error { at: "address.zip"; expected: string; actual: never; }
  Expect<Same<User<never>, User<string>>>,
  // @ts-expect-error { at: "address.zip"; expected: RegExp; actual: Date; }
  Expect<Same<User<Date>, User<RegExp>>>,
  // @ts-expect-error { at: "a.b.c.d.e.f.g.h.i.j.k.l"; expected: 2; actual: 1; }
  Expect<Same<Deep<1>, Deep<2>>>,
  // @ts-expect-error { at: "rows[number].n"; expected: 2; actual: 1; }
  Expect<Same<{ rows?: { n: 1 }[] | null }, { rows?: { n: 2 }[] | null }>>,
  // @ts-expect-error { at: "[2]"; expected: 2; actual: 1; }
  Expect<Same<Twelve<1>, Twelve<2>>>,
  // @ts-expect-error { at: "[string].n"; expected: 2; actual: 1; }
  Expect<Same<Record<string, { n: 1 }>, Record<string, { n: 2 }>>>,
  // @ts-expect-error { at: "named"; expected: 2; actual: 1; }
  Expect<Same<{ [key: string]: number; named: 1 }, { [key: string]: number; named: 2 }>>,
  // @ts-expect-error { at: "0.n"; expected: 2; actual: 1; }
  Expect<Same<{ 0: { n: 1 } }, { '0': { n: 2 } }>>,
  // @ts-expect-error { at: "value"; expected: 2; actual: 1; }
  Expect<Same<List<1>, List<2>>>,
  // @ts-expect-error { at: "n"; expected: 2; actual: 1; }
  Expect<Same<{ kind: 'a' } | { kind: 'b'; n: 1 }, { kind: 'a' } | { kind: 'b'; n: 2 }>>,
  // @ts-expect-error { at: "load.<result>.<awaited>.id"; expected: 2; actual: 1; }
  Expect<Same<{ load(): Promise<{ id: 1 }> }, { load(): Promise<{ id: 2 }> }>>,
  // @ts-expect-error { at: "<parameters>[1]"; expected: 2; actual: 1; }
  Expect<Same<(a: 0, b: 1) => void, (a: 0, b: 2) => void>>,
  // @ts-expect-error { at: "<this>"; expected: Date; actual: unknown; }
  Expect<Same<() => void, (this: Date) => void>>,
  // @ts-expect-error { at: "<overloads>[1].<result>"; expected: 2; actual: 1; }
  Expect<Same<{ (): 0; (n: 0): 1 }, { (): 0; (n: 0): 2 }>>,
  // @ts-expect-error { at: "<value>.n"; expected: 2; actual: 1; }
  Expect<Same<Map<string, { n: 1 }>, Map<string, { n: 2 }>>>,
  // @ts-expect-error { at: "a[number].b[number].c[number].d"; expected: 1; actual: any; }
  Expect<Same<{ a: { b: { c: { d: any }[] }[] }[] }, { a: { b: { c: { d: 1 }[] }[] }[] }>>,
];

export type Causes = [
  // @ts-expect-error { at: "b"; expected: 2; actual: "no such key"; }
  Expect<Same<{ a: 1 }, { a: 1; b: 2 }>>,
  // @ts-expect-error { at: "b"; expected: "no such key"; actual: 2; }
  Expect<Same<{ a: 1; b: 2 }, { a: 1 }>>,
  // @ts-expect-error { at: "a"; expected: "a required, writable key"; actual: "an optional, writable key"; }
  Expect<Same<{ a?: 1 }, { a: 1 }>>,
  // @ts-expect-error { at: "a"; expected: "a required, readonly key"; actual: "a required, writable key"; }
  Expect<Same<{ a: 1 }, { readonly a: 1 }>>,
  // @ts-expect-error { at: "pair"; expected: readonly [1, 2]; actual: [1, 2]; }
  Expect<Same<{ pair: [1, 2] }, { pair: readonly [1, 2] }>>,
  // @ts-expect-error { expected: [1, 2, 3]; actual: [1, 2]; }
  Expect<Same<[1, 2], [1, 2, 3]>>,
  // @ts-expect-error { at: "state"; missing: "d"; surplus: "c"; expected:
  Expect<Same<{ state: 'a' | 'b' | 'c' }, { state: 'a' | 'b' | 'd' }>>,
  // @ts-expect-error hint: "an intersection is not its flat form
  Expect<Same<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>>,
  // @ts-expect-error { expected: 1; actual: never; }
  Expect<Same<never, 1>>,
  // @ts-expect-error { expected: never; actual: any; }
  Expect<Same<any, never>>,
];
