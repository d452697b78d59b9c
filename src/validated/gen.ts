import { kindOf } from '../internal/describe.js';
import { expectFunction } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import { checked } from './check.js';
import type { AnyValidated, ErrorOf, Validated, ValueOf } from './validated.js';

/**
 * What a body of `gen` receives. `yield* step(validated)` gives the value, or ends the body with the errors.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * function* double(step: Validated.Step, n: Validated<number, string>) {
 *   return 2 * (yield* step(n));
 * }
 * Validated.gen((step) => double(step, Validated.valid(2))); // => { ok: true, value: 4 }
 * ```
 */
export type Step = <V extends AnyValidated>(
  validated: V,
) => Generator<readonly [ErrorOf<V>, ...ErrorOf<V>[]], ValueOf<V>, unknown>;

/**
 * What a body of `genAsync` receives: a `Step` that also takes a promise of a Validated.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * async function* double(step: Validated.AsyncStep, n: Promise<Validated<number, string>>) {
 *   return 2 * (yield* step(n));
 * }
 * await Validated.genAsync((step) => double(step, Promise.resolve(Validated.valid(2)))); // => { ok: true, value: 4 }
 * ```
 */
export type AsyncStep = <V extends AnyValidated | PromiseLike<AnyValidated>>(
  validated: V,
) => AsyncGenerator<readonly [ErrorOf<Awaited<V>>, ...ErrorOf<Awaited<V>>[]], Awaited<ValueOf<Awaited<V>>>, unknown>;

type Failure = readonly [unknown, ...unknown[]];

/** What is yielded by mistake: a step without its star, or a Validated without its step. */
type Slip = Iterator<unknown> | AsyncIterator<unknown> | AnyValidated | PromiseLike<AnyValidated>;

// `Yielded` is its constraint while the compiler has not read the body.
type YieldProblem<Fn extends string, Yielded> = Slip extends Yielded
  ? never
  : Yielded extends Slip
    ? `Validated.${Fn}: the body used a bare yield; write yield* step(…)`
    : never;

function* step(candidate: unknown): Generator<Failure, unknown> {
  const validated = checked(candidate, 'gen', 'the argument of step');
  return validated.ok ? validated.value : yield validated.errors;
}

async function* asyncStep(candidate: unknown): AsyncGenerator<Failure, unknown> {
  const validated = checked(await candidate, 'genAsync', 'the argument of step');
  return validated.ok ? validated.value : yield validated.errors;
}

function checkGenerator(candidate: unknown, caller: string, protocol: symbol, wanted: string): void {
  const found = candidate as Record<PropertyKey, unknown> | undefined;
  if (typeof found?.[protocol] !== 'function' || typeof found['return'] !== 'function') {
    throw new TypeError(`Validated.${caller}: the body is not ${wanted} (it returned ${kindOf(candidate)})`);
  }
}

function outcome(caller: string, yielded: readonly unknown[], value: unknown): AnyValidated {
  if (yielded.length === 0) return { ok: true, value };
  if (!yielded.every((errors) => Array.isArray(errors) && errors.length > 0)) {
    throw new TypeError(`Validated.${caller}: the body used a bare yield; write yield* step(…)`);
  }
  return { ok: false, errors: yielded.flat() as [unknown] };
}

/**
 * Runs dependent steps written as a generator, and stops at the first failure. What the body returns becomes the value.
 * Its `finally` blocks run after a failure, and a step that fails in one adds its errors.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const half = (n: number) => (n % 2 ? Validated.invalid(`${n} is odd`) : Validated.valid(n / 2));
 * const quarter = (n: number) =>
 *   Validated.gen(function* (step) {
 *     const once = yield* step(half(n));
 *     return yield* step(half(once));
 *   });
 * quarter(8); // => { ok: true, value: 2 }
 * quarter(6); // => { ok: false, errors: ['3 is odd'] }
 * ```
 */
export function gen<Yielded extends Failure | Slip, A>(
  body: Refuse<YieldProblem<'gen', Yielded>> & ((step: Step) => Generator<Yielded, A, unknown>),
): Validated<A, Extract<Yielded, Failure>[number]>;
export function gen(body: (step: Step) => Generator): AnyValidated {
  expectFunction('Validated.gen', 'body', body);
  const steps = body(step as Step);
  checkGenerator(steps, 'gen', Symbol.iterator, 'a function*');
  const yielded: unknown[] = [];
  let state = steps.next();
  for (; !state.done; state = steps.return(undefined)) yielded.push(state.value);
  return outcome('gen', yielded, state.value);
}

/**
 * `gen` for an async generator. A step takes a Validated or a promise of one. A rejection is thrown inside the body.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const price = async (item: string) => Validated.fromNullable(new Map([['tea', 3]]).get(item), `no ${item}`);
 * const total = await Validated.genAsync(async function* (step) {
 *   return (yield* step(price('tea'))) + (yield* step(price('cake')));
 * });
 * total; // => { ok: false, errors: ['no cake'] }
 * ```
 */
export function genAsync<Yielded extends Failure | Slip, A>(
  body: Refuse<YieldProblem<'genAsync', Yielded>> & ((step: AsyncStep) => AsyncGenerator<Yielded, A, unknown>),
): Promise<Validated<A, Extract<Yielded, Failure>[number]>>;
export async function genAsync(body: (step: AsyncStep) => AsyncGenerator): Promise<AnyValidated> {
  expectFunction('Validated.genAsync', 'body', body);
  const steps = body(asyncStep as AsyncStep);
  checkGenerator(steps, 'genAsync', Symbol.asyncIterator, 'an async function*');
  const yielded: unknown[] = [];
  let state = await steps.next();
  for (; !state.done; state = await steps.return(undefined)) yielded.push(state.value);
  return outcome('genAsync', yielded, state.value);
}
