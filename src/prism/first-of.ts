import { kindOf } from '../internal/describe.js';
import { expectFunction, expectMethods } from '../internal/expect.js';
import type { Domain, Failing, Guarded } from '../internal/guard.js';
import type { Refuse } from '../internal/misuse.js';
import type { AnyPrism, Inner, Outer } from './ends.js';
import type { Extractor, Prism } from './prism.js';

type Choice = AnyPrism | readonly [guard: (value: never) => boolean, prism: AnyPrism];
type PrismOf<Chosen> = Chosen extends readonly [unknown, infer Paired] ? Paired : Chosen;
type Found<Choices extends readonly unknown[]> = Inner<PrismOf<Choices[number]>>;

// Follows `build`: guards take their share of the values, and the first prism without a guard gets all that is left.
type CanBuild<Choices, Left> = [Left] extends [never]
  ? true
  : Choices extends readonly [infer First, ...infer Rest]
    ? First extends readonly [infer Test, unknown]
      ? CanBuild<Rest, Failing<Left, Test>>
      : [Left] extends [Inner<First>]
        ? true
        : false
    : false;

type ChoiceProblem<Chosen, Source, All, At extends string> = [Outer<PrismOf<Chosen>>, Source] extends [
  Source,
  Outer<PrismOf<Chosen>>,
]
  ? Chosen extends readonly [infer Test, infer Paired]
    ? [All, Guarded<Test>, [Guarded<Test>] extends [never] ? false : true] extends [Domain<Test>, Inner<Paired>, true]
      ? never
      : `Prism.firstOf: the guard at position ${At} must pick its prism's values from among all`
    : never
  : `Prism.firstOf: the prism at position ${At} has a different source`;

// While an inline guard waits to be checked, the compiler tries the call with `Choices` at its constraint.
type Problem<Choices extends readonly unknown[]> = readonly [Choice, ...Choice[]] extends Choices
  ? never
  : {
      [I in keyof Choices]: ChoiceProblem<Choices[I], Outer<PrismOf<Choices[0]>>, Found<Choices>, Extract<I, string>>;
    }[number];

/**
 * Tries prisms in order, and gives the first match.
 *
 * Prisms onto one type give a prism that builds with the first of them. Prisms onto different types give only an
 * `Extractor`, since a value does not say which of them builds it. To build as well, write each as `[guard, prism]`; the
 * last needs no guard.
 *
 * @example
 * ```ts
 * import { Is, Prism } from 'motley-ts';
 *
 * const count = Prism.make((text: string) => (/^\d+$/.test(text) ? Number(text) : undefined), String);
 * const flag = Prism.make(
 *   (text: string) => (text === 'on' ? true : text === 'off' ? false : undefined),
 *   (on) => (on ? 'on' : 'off'),
 * );
 * Prism.firstOf(count, flag).match('off'); // type: number | boolean | undefined => false
 * Prism.firstOf([Is.number, count], flag).build(true); // => 'on'
 * ```
 */
export function firstOf<const Choices extends readonly [Choice, ...Choice[]]>(
  ...choices: Refuse<Problem<Choices>> & Choices
): CanBuild<Choices, Found<Choices>> extends true
  ? Prism<Outer<PrismOf<Choices[0]>>, Found<Choices>>
  : Extractor<Outer<PrismOf<Choices[0]>>, Found<Choices>>;
export function firstOf(...choices: unknown[]): Prism<unknown, unknown> {
  if (choices.length === 0) throw new TypeError('Prism.firstOf: expected at least one prism');
  const pairs = choices.map((choice, position) => {
    const pair: unknown[] = Array.isArray(choice) ? choice : [() => true, choice];
    expectFunction('Prism.firstOf', `the guard at position ${position}`, pair[0]);
    expectMethods('Prism.firstOf', `position ${position}`, pair[1], 'a Prism', ['match', 'build']);
    return [...pair] as [(value: unknown) => boolean, Prism<unknown, unknown>];
  });
  return {
    match(source) {
      for (const [, prism] of pairs) {
        const value = prism.match(source);
        if (value !== undefined) return value;
      }
      return undefined;
    },
    build(value) {
      const pair = pairs.find(([guard]) => guard(value));
      if (!pair) throw new TypeError(`Prism.firstOf: no guard accepts the value to build (${kindOf(value)})`);
      return pair[1].build(value);
    },
  };
}
