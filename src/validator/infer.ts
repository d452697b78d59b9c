import type { AnyCheck } from './field-types.js';
import type { Issue, CustomIssue } from './issue.js';

interface StandardOutput<Out> {
  readonly '~standard': { readonly types?: { readonly output: Out } | undefined };
}

type Answer<F> = F extends (input: never, context: never) => infer Result ? Awaited<Result> : never;
type ValueIn<Result> = Result extends { readonly ok: true; readonly value: infer Value } ? Value : never;
type ErrorIn<Result> = Result extends { readonly ok: false; readonly errors: readonly (infer E)[] } ? E : never;

/**
 * The type that a validator, a plain function or a Standard Schema gives for valid input.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const point = Validator.record({ x: Validator.number() });
 * type Point = Validator.OutputOf<typeof point>; // type: { x: number }
 * ```
 */
export type OutputOf<F> = F extends { readonly '~motley': { readonly output: infer Out } }
  ? Out
  : F extends StandardOutput<infer Out>
    ? Out
    : ValueIn<Answer<F>>;

/**
 * The issues that a validator, a plain function or a Standard Schema gives as part of a validator.
 *
 * @example
 * ```ts
 * import { type Validated, Validator } from 'motley-ts';
 *
 * type Own = Validator.ErrorOf<(input: unknown) => Validated<string, 404>>; // type: Validator.CustomIssue<404>
 * ```
 */
export type ErrorOf<F> = F extends { readonly '~motley': { readonly error: infer E } }
  ? E
  : F extends StandardOutput<unknown>
    ? Issue
    : AsIssue<ErrorIn<Answer<F>>>;

/** An error that is an issue already stays one, with a path that may have grown. Any other is wrapped. */
type AsIssue<E> = 0 extends 1 & E ? Issue | CustomIssue<unknown> : Kept<E> | AsCustomIssue<Exclude<E, Issue>>;
type AsCustomIssue<E> = [E] extends [never] ? never : CustomIssue<E>;
type Kept<E> = E extends Issue
  ? Issue['path'] extends E['path']
    ? E
    : { [K in keyof E]: K extends 'path' ? Issue['path'] : E[K] }
  : Issue extends E
    ? Issue
    : never;

// Each is a function of what one member needs, so that a union of them keeps `unknown` apart and infers an intersection.
type InputNeed<F> = F extends { readonly '~motley': { readonly input: infer Need } }
  ? Need
  : F extends StandardOutput<unknown>
    ? (input: unknown) => void
    : F extends (input: infer In, context: never) => unknown
      ? (input: In) => void
      : never;

type ContextNeed<F> = F extends { readonly '~motley': { readonly context: infer Need } }
  ? Need
  : F extends StandardOutput<unknown>
    ? (context: unknown) => void
    : F extends (input: never, context: infer Context) => unknown
      ? (context: F extends (input: never) => unknown ? Context | undefined : Context) => void
      : never;

/** What meets every need. Where one need implies the rest it stands alone: `string`, not `string & { length: number }`. */
type Meet<Needs> = [Needs] extends [(value: infer All) => void]
  ? unknown extends All
    ? unknown
    : [Strictest<Needs, All>] extends [never]
      ? All
      : Strictest<Needs, All>
  : never;

/** The usual case, which is cheap to see: one of our validators that takes anything. */
type Takes<Part extends string> = { readonly '~motley': { readonly [K in Part]: (value: unknown) => void } };

type Strictest<Needs, All> = Needs extends (value: infer One) => void ? ([One] extends [All] ? One : never) : never;

/**
 * The type that a validator or a plain function accepts. A Standard Schema accepts `unknown`. For a union, it is what
 * every member accepts.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const digits = Validator.pattern(/^\d+$/);
 * type Input = Validator.InputOf<typeof digits>; // type: string
 * ```
 */
export type InputOf<F> = [F] extends [Takes<'input'>] ? unknown : Meet<InputNeed<F>> extends infer In ? In : never;

/**
 * The context that a validator or a plain function needs, or `unknown` if it needs none. For a union, it is what
 * satisfies every member.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const inStock = Validator.check((count: number, shop: { stock: number }) => count <= shop.stock, 'Too many');
 * type Context = Validator.ContextOf<typeof inStock>; // type: { stock: number }
 * ```
 */
export type ContextOf<F> = [F] extends [Takes<'context'>]
  ? unknown
  : Meet<ContextNeed<F>> extends infer Context
    ? Context
    : never;

/**
 * What makes `optional`, `nullable` or `firstOf` a `Check` when it holds nothing but checks, and otherwise `unknown`.
 *
 * @example
 * ```ts
 * import type { Validator } from 'motley-ts';
 *
 * type Mark = Validator.CheckMark<Validator<unknown, string>>; // type: unknown
 * ```
 */
export type CheckMark<F> = [F] extends [AnyCheck]
  ? 0 extends 1 & F
    ? unknown
    : { readonly '~motley': { readonly check: true } }
  : unknown;
