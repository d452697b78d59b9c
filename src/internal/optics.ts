// Declared below their modules, since `Poly.Generics` lists them.

/**
 * Two views of the same information, and the conversions between them. Each undoes the other, and both work detached.
 * Where `Repr` is a tuple, `from` also takes a readonly one.
 *
 * @example
 * ```ts
 * import { Iso } from 'motley-ts';
 *
 * const time: Iso<Date, number> = Iso.make(
 *   (date) => date.getTime(),
 *   (ms) => new Date(ms),
 * );
 * [0, 1].map(time.from); // => [new Date(0), new Date(1)]
 * ```
 */
export interface Iso<in out A, in out Repr> {
  readonly to: (value: A) => Repr;
  readonly from: (repr: [Repr] extends [[unknown, ...unknown[]] | []] ? Readonly<Repr> : Repr) => A;
}

/**
 * Finds a value in some sources, and gives `undefined` for the others. Every prism is one.
 *
 * @example
 * ```ts
 * import type { Prism } from 'motley-ts';
 *
 * const extension: Prism.Extractor<string, string> = { match: (name) => /\.(\w+)$/.exec(name)?.[1] };
 * extension.match('notes.txt'); // => 'txt'
 * ```
 */
export interface Extractor<in Source, out A> {
  readonly match: (source: Source) => A | undefined;
}

/**
 * An Iso that may fail in one direction: every `A` builds a source, but only some sources match. Matching what was built
 * gives the value back. Both functions work detached.
 *
 * @example
 * ```ts
 * import { Prism } from 'motley-ts';
 *
 * const digits: Prism<string, bigint> = Prism.make((text) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined), String);
 * ['12', 'x'].map(digits.match); // => [12n, undefined]
 * ```
 */
export interface Prism<in out Source, in out A> extends Extractor<Source, A> {
  readonly build: (value: A) => Source;
}

/**
 * A lens onto a part that may be absent. Every lens is one.
 *
 * @example
 * ```ts
 * import { Lens } from 'motley-ts';
 *
 * const first = Lens.path<number[]>()(0); // type: Lens.Optional<number[], number>
 * first.modify([], (n) => n + 1); // => []
 * ```
 */
export interface Optional<in out Source, in out A> {
  /** The part, or `undefined` if it is absent. */
  readonly get: (source: Source) => A | undefined;
  /** Replaces the part, or adds it if only the last key of a path is absent. Otherwise gives the source as it is. */
  readonly set: (source: Source, value: A) => Source;
  /** Replaces the part by what `f` makes of it. If it is absent, gives the source as it is. */
  readonly modify: (source: Source, f: (value: A) => A) => Source;
}

// Without this, a lens onto `A | undefined` could not be told from an `Optional`.
declare const alwaysPresent: unique symbol;

/**
 * Reads one part of a value, and makes a copy with that part replaced. The functions work detached.
 *
 * @example
 * ```ts
 * import { Lens } from 'motley-ts';
 *
 * const count: Lens<{ count: number }, number> = Lens.path<{ count: number }>()('count');
 * count.modify({ count: 1 }, (n) => n + 1); // => { count: 2 }
 * ```
 */
export interface Lens<in out Source, in out A> extends Optional<Source, A> {
  /** The part. */
  readonly get: (source: Source) => A;
  readonly [alwaysPresent]: true;
}
