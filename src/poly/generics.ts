import type { Identical } from '../internal/identical.js';
import type { Iso, Lens, Prism } from '../internal/optics.js';
import type { Validator } from '../internal/validator.js';

/**
 * The generic types that can be taken apart and put together again with other arguments. Add yours once for a project,
 * and an arrow over `[Signal<Date>, Signal<URL>]` sees one `Signal<T>`: its generic methods are then exact, and so is a
 * generic function that takes it. The compiler confirms every match, so a wrong entry does no harm.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 * import type {} from 'motley-ts/poly';
 *
 * class Signal<T> {
 *   constructor(readonly current: T) {}
 * }
 * declare module 'motley-ts/poly' {
 *   interface Generics<A, B> {
 *     signal: Signal<A>;
 *   }
 * }
 * const peek = <T>(signal: Signal<T>): T => signal.current;
 * HList.map([new Signal(1), new Signal('a')], (signal) => [peek(signal)]); // type: [number[], string[]] => [[1], ['a']]
 * ```
 */
export interface Generics<A, B> {
  Array: A[];
  ReadonlyArray: readonly A[];
  Promise: Promise<A>;
  Set: Set<A>;
  ReadonlySet: ReadonlySet<A>;
  Map: Map<A, B>;
  ReadonlyMap: ReadonlyMap<A, B>;
  Iso: Iso<A, B>;
  Lens: Lens<A, B>;
  Prism: Prism<A, B>;
  Validator: Validator<A, B>;
}

export type GenericName = keyof Generics<never, never>;

/** The entry of which `T` is an instance, or `never`: `'Set'` for `Set<Date>`, and nothing for a subclass of it. */
export type NameOf<T> = [T] extends [Generics<any, any>[GenericName]] ? Matches<T, GenericName> : never;

type Matches<T, Name extends GenericName> = Name extends unknown
  ? [T] extends [Generics<any, any>[Name]]
    ? Confirmed<T, Name>
    : never
  : never;

// An entry that is a bare `A` or `B` would hold itself without end.
type Confirmed<T, Name extends GenericName> = Generics<1, 1>[Name] extends 1
  ? never
  : Identical<T, Generics<FirstOf<T, Name>, SecondOf<T, Name>>[Name]> extends true
    ? Name
    : never;

/** The arguments of an instance: `string` and `Date` for `Map<string, Date>`. */
export type FirstOf<T, Name extends GenericName> = T extends Generics<infer A, infer _>[Name] ? A : never;
export type SecondOf<T, Name extends GenericName> = T extends Generics<infer _, infer B>[Name] ? B : never;
