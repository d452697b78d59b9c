import { expectFunction } from '../internal/expect.js';
import type { Instance, Sums, TypeClass } from './types.js';

/** What equality, ordering and show have in common. Their instances only read values, so they take readonly ones. */
export interface Readers<Class extends TypeClass> extends Omit<Sums<Class>, 'tuple'> {
  readonly string: Instance<Class, string>;
  readonly number: Instance<Class, number>;
  readonly bigint: Instance<Class, bigint>;
  readonly boolean: Instance<Class, boolean>;
  readonly date: Instance<Class, Date>;
  /** The instance for a tuple, from one for each element. */
  readonly tuple: <Values extends unknown[]>(
    ...parts: { [I in keyof Values]: Instance<Class, Values[I]> }
  ) => Instance<Class, Readonly<Values>>;
  /** The instance for an array of any length. */
  readonly array: <A>(item: Instance<Class, A>) => Instance<Class, readonly A[]>;
  /** Also takes `undefined`. */
  readonly optional: <A>(instance: Instance<Class, A>) => Instance<Class, A | undefined>;
  /** Also takes `null`. */
  readonly nullable: <A>(instance: Instance<Class, A>) => Instance<Class, A | null>;
  /** Puts off making an instance until it is used, so that it can refer to itself. */
  readonly lazy: <A>(make: () => Instance<Class, A>) => Instance<Class, A>;
  /** Looks only at what `f` gives for each value. */
  readonly by: <A, B>(f: (value: A) => B, instance: Instance<Class, B>) => Instance<Class, A>;
}

export function isFunction(candidate: unknown): boolean {
  return typeof candidate === 'function';
}

/** Calls `make` on first use, and keeps its result. */
export function once<Made>(name: string, make: () => Made): () => Made {
  expectFunction(name, 'make', make);
  let made: Made | undefined;
  return () => (made ??= make());
}
