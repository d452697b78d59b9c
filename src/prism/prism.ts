import { expectFunction, expectMethods } from '../internal/expect.js';
import type { Matching } from '../internal/guard.js';
import { invalid, valid, type Validated } from '../validated/offers.js';
import type { Extractor, Prism } from '../internal/optics.js';

export type { Extractor, Prism };

/**
 * Makes a prism. `match` gives `undefined` for a source that does not match, so that cannot be a matched value.
 *
 * @example
 * ```ts
 * import { Prism } from 'motley-ts';
 *
 * const url = Prism.make(
 *   (text: string) => (URL.canParse(text) ? new URL(text) : undefined),
 *   (value) => value.href,
 * );
 * url.match('not a URL'); // type: URL | undefined => undefined
 * url.build(new URL('https://example.com')); // => 'https://example.com/'
 * ```
 */
export function make<Source, A>(
  match: (source: Source) => A | undefined,
  build: (value: NoInfer<A>) => NoInfer<Source>,
): Prism<Source, A> {
  expectFunction('Prism.make', 'match', match);
  expectFunction('Prism.make', 'build', build);
  return { match: (source) => match(source), build: (value) => build(value) };
}

/**
 * The prism onto the members of a union that pass a guard. Give the union, and then the guard.
 *
 * @example
 * ```ts
 * import { Prism } from 'motley-ts';
 *
 * const text = Prism.fromGuard<string | number>()((value) => typeof value === 'string');
 * text.match(1); // type: string | undefined => undefined
 * ```
 */
export function fromGuard<Source>(): {
  <A extends Source>(guard: (source: Source) => source is A): Prism<Source, Exclude<A, undefined>>;
  // A guard such as `Is.string` may prove more than the union has.
  <Test extends (source: Source) => source is any>(
    guard: Test,
  ): Prism<Source, Exclude<Matching<Source, Test>, undefined>>;
};
export function fromGuard(...early: unknown[]): unknown {
  if (early.length > 0) throw new TypeError('Prism.fromGuard: the guard goes in a second call');
  return (guard: (source: unknown) => boolean): Prism<unknown, unknown> => {
    expectFunction('Prism.fromGuard', 'guard', guard);
    return { match: (source) => (guard(source) ? source : undefined), build: (value) => value };
  };
}

/**
 * A function that gives what the prism matches as a valid result, and fails with `error` otherwise. It can be a field of
 * `Validator.record` or a stage of `Validator.pipe`.
 *
 * @example
 * ```ts
 * import { Prism } from 'motley-ts';
 *
 * const digits = Prism.make((text: string) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined), String);
 * const check = Prism.toValidator(digits, 'expected digits');
 * check('12'); // => { ok: true, value: 12n }
 * check('x'); // => { ok: false, errors: ['expected digits'] }
 * ```
 */
export function toValidator<Source, A, E>(prism: Extractor<Source, A>, error: E): (input: Source) => Validated<A, E> {
  expectMethods('Prism.toValidator', 'prism', prism, 'a Prism', ['match']);
  return (input) => {
    const value = prism.match(input);
    return value === undefined ? invalid(error) : valid(value);
  };
}
