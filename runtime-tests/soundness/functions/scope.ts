// The user's own code in a generated program: classes, generic and overloaded functions, and guards.

/** Listed in `Poly.Generics`. */
export class Box<T> {
  readonly #made = true;
  constructor(readonly value: T) {}
  get(): T {
    return this.value;
  }
  map<U>(f: (value: T) => U): Box<U> {
    return new Box(f(this.value));
  }
  isBox(): boolean {
    return this.#made;
  }
}

/** Listed in `Poly.Generics`, with two parameters. */
export class Both<A, B> {
  constructor(
    readonly first: A,
    readonly second: B,
  ) {}
  swap(): Both<B, A> {
    return new Both(this.second, this.first);
  }
}

/** Not listed in `Poly.Generics`. */
export class Schema<T> {
  constructor(private readonly read: (text: string) => T) {}
  parse(text: string): T {
    return this.read(text);
  }
  optional(): Schema<T | undefined> {
    return new Schema((text) => (text === '' ? undefined : this.read(text)));
  }
}

/** Has the fields of a row, and a method that a spread leaves behind. */
export class Account {
  id = 'a';
  s = true;
  close(): number {
    return this.id.length;
  }
}

/** What an element typed `Account` may turn out to be. */
export class Admin extends Account {
  level = 1;
}

/** Has a method that returns `this`. */
export class Chain<T> {
  constructor(readonly value: T) {}
  touch(): this {
    return this;
  }
}

export interface NonEmpty<A> extends Array<A> {
  0: A;
}

/** A condition that the compiler cannot foresee, and that is the same for the same value. */
export const coin = (value: unknown): boolean => (JSON.stringify(value, withoutBigints) ?? '').length % 2 === 0;
const withoutBigints = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? Number(value) : value);

export const identity = <T>(value: T): T => value;
export const wrap = <T>(value: T): { value: T } => ({ value });
export const unwrap = <T>(box: { readonly value: T }): T => box.value;
export const box = <T>(value: T): Box<T> => new Box(value);
export const twice = <T>(value: T): [T, T] => [value, value];
export const later = async <T>(value: T): Promise<Awaited<T>> => await Promise.resolve(value);
export const orNull = <T>(value: T): NonNullable<T> | null => value ?? null;
export const firstOf = <T>(items: readonly T[]): T | undefined => items[0];
export const withDefault = <T>(value: T | undefined, fallback: T): T => value ?? fallback;
export function must<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new Error('on purpose');
  return value;
}
export const force = <T>(thunk: () => T): T => thunk();
export const pair = <A, B>(a: A, b: B): [A, B] => [a, b];
export const swap = <A, B>([a, b]: readonly [A, B]): [B, A] => [b, a];
export const idOf = <T extends { id: unknown }>(row: T): T['id'] => row.id;
export const withoutId = <T extends { id: unknown }>({ id: _id, ...rest }: T): Omit<T, 'id'> => rest;
export const push = <A extends readonly unknown[], X>(list: A, item: X): [...A, X] => [...list, item];

export function kindOf<T>(value: T): T extends string ? 'text' : 'other';
export function kindOf(value: unknown): string {
  return typeof value === 'string' ? 'text' : 'other';
}

export function deferred<A extends unknown[], R>(f: (...args: A) => R): (...args: A) => Promise<Awaited<R>> {
  return (...args) => Promise.resolve(f(...args));
}

export function signal<T>(value: T): { get(): T; set(next: T): void } {
  return { get: () => value, set: (next) => void (value = next) };
}

export function cell<T>(value: T): { get: () => T; set: (next: T) => void } {
  return { get: () => value, set: (next) => void (value = next) };
}

export function useState<S>(state: S): [S, (next: S) => void] {
  return [state, (next) => void (state = next)];
}

type Unsafe<Held, Setter> = Setter extends (...args: infer Args) => void
  ? Args extends [infer Next]
    ? [Next] extends [Held]
      ? never
      : { holds: Held; takes: Next }
    : never
  : never;

// Two setters in a tuple are no result of `useState`.
type IsSetter<T> = [T] extends [(...args: infer Args) => void] ? (Args extends [unknown] ? true : false) : false;

/** Finds a result of the three functions above whose setter takes more than it is said to hold, or gives `never`. */
export type Leak<T> = unknown extends T
  ? never
  : T extends { get(): infer Held; set: infer Setter }
    ? Unsafe<Held, Setter>
    : T extends [infer Held, infer Setter extends (next: never) => void]
      ? IsSetter<Held> extends true
        ? never
        : Unsafe<Held, Setter>
      : T extends readonly unknown[]
        ? Leak<T[number]>
        : T extends Function | Date
          ? never
          : T extends object
            ? Leak<T[keyof T]>
            : never;

export function ref<T>(value: T): { value: T };
export function ref<T = undefined>(): { value: T | undefined };
export function ref(value?: unknown): { value: unknown } {
  return { value };
}

export function flip(value: string): number;
export function flip(value: number): string;
export function flip(value: unknown): string | number | null;
export function flip(value: unknown): string | number | null {
  if (typeof value === 'string') return value.length;
  return typeof value === 'number' ? String(value) : null;
}

export function listed<T>(value: readonly T[]): T[];
export function listed(value: unknown): unknown[];
export function listed(value: unknown): unknown[] {
  return Array.isArray(value) ? [...(value as unknown[])] : [value];
}

/** Curried or not, by the number of arguments. `plus` has the same overloads in the other order. */
export function add(a: number): (b: number) => number;
export function add(a: number, b: number): number;
export function add(a: number, b?: number): number | ((b: number) => number) {
  return b === undefined ? (other) => a + other : a + b;
}
export const plus: { (a: number, b: number): number; (a: number): (b: number) => number } = add;

export function tagged<T>(value: T): { value: T };
export function tagged<T, Tag>(value: T, tag: Tag): [Tag, T];
export function tagged(...args: unknown[]): unknown {
  return args.length === 1 ? { value: args[0] } : [args[1], args[0]];
}

export const isText = <T>(value: T): value is Extract<T, string> => typeof value === 'string';
export const isAlsoText = <T>(value: T): value is T & string => typeof value === 'string';
export const isNotText = <T>(value: T): value is Exclude<T, string> => typeof value !== 'string';
export const isDefined = <T>(value: T | undefined): value is T => value !== undefined;
export const isPresent = <T>(value: T | null | undefined): value is T => value !== undefined && value !== null;
export const isNonNull = <T>(value: T): value is NonNullable<T> => value !== undefined && value !== null;
export const isList = <T>(value: T): value is Extract<T, readonly unknown[]> => Array.isArray(value);
export const isAdmin = (value: unknown): value is Admin => value instanceof Admin;
export const isString = (value: unknown): value is string => typeof value === 'string';
export const isLetter = (value: unknown): value is 'a' | 'b' => value === 'a' || value === 'b';
export const isDate = (value: unknown): value is Date => value instanceof Date;
