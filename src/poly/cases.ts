import { kindOf } from '../internal/describe.js';
import type { Guard, ListedGuard, Provable } from '../internal/guard.js';
import type { Refuse } from '../internal/misuse.js';
import type { CallProblem, Poly } from './call.js';
import { define, partialCaller, Uncovered } from './caller.js';
import type { Any, Binary, Unary } from './shapes.js';

type Guards = Guard | readonly [ListedGuard, ...ListedGuard[]];
type GuardList<G> = [G] extends [readonly unknown[]] ? [...G] : [G];
type Proven<List extends readonly unknown[]> = { [K in keyof List]: Provable<List[K]> };

type Handler<Args extends readonly unknown[]> = Args extends readonly [infer A]
  ? Unary<Any<A>>
  : Args extends readonly [infer A, infer B]
    ? Binary<Any<A>, Any<B>>
    : ((...args: Args) => unknown) | Function;

type HandlerFor<G> = Handler<Proven<GuardList<G>>>;

// Before the compiler has looked at a guard such as `Is.instanceOf(Date)`, it tries the call with `G` at its constraint.
type HandlerProblem<G, F> = Guards extends G
  ? never
  : CallProblem<'Poly.on', 'what its guard proves', F, Proven<GuardList<G>>>;

type Unguarded<List> = List extends readonly [readonly [infer First, unknown], ...unknown[]]
  ? Extract<{ [K in keyof First]: unknown }, readonly unknown[]>
  : [unknown];

/** A function defined by cases. It is immutable: adding a case gives a new one. */
export interface Cases<List extends readonly unknown[]> extends Poly<{ cases: List }> {
  /** Adds a case, which is tried after the earlier ones. */
  on<const G extends Guards, F extends HandlerFor<G>>(
    guard: G,
    handler: Refuse<HandlerProblem<G, F>> & F,
  ): Cases<[...List, [GuardList<G>, F]]>;

  /** Ends the list with a function for whatever no case takes. */
  otherwise<F extends Handler<Unguarded<List>>>(handler: F): Poly<{ cases: [...List, [[], F]] }>;
}

interface Case {
  readonly guards: readonly ((value: unknown) => boolean)[];
  readonly handler: (...args: readonly unknown[]) => unknown;
}

function makeCase(guard: unknown, handler: unknown): Case {
  const guards: readonly unknown[] = Array.isArray(guard) ? [...guard] : [guard];
  if (guards.length === 0) throw new TypeError('Poly.on: the list of guards is empty');
  const wrong = guards.findIndex((each) => typeof each !== 'function');
  if (wrong >= 0) throw new TypeError(`Poly.on: expected a guard at position ${wrong}, got ${kindOf(guards[wrong])}`);
  return { guards: guards as Case['guards'], handler: partialCaller('Poly.on', handler) };
}

function dispatch(cases: readonly Case[], fallback: Case['handler']): Case['handler'] {
  return (...args) => {
    for (const { guards, handler } of cases) {
      if (guards.length <= args.length && guards.every((guard, index) => guard(args[index]))) {
        return guards.length === args.length ? handler(...args) : handler(...args.slice(0, guards.length));
      }
    }
    return fallback(...args);
  };
}

function extensible<Made>(cases: readonly Case[]): Made {
  return define(
    dispatch(cases, (...args) => new Uncovered(args)),
    {
      on: (guard: unknown, handler: unknown) => extensible([...cases, makeCase(guard, handler)]),
      otherwise: (handler: unknown) => define(dispatch(cases, partialCaller('Poly.otherwise', handler))),
    },
  );
}

/**
 * Starts a function defined by cases. The first case whose guard accepts the argument handles it. A tuple of guards
 * makes a case of several arguments.
 *
 * @example
 * ```ts
 * import { Is, Poly } from 'motley-ts';
 *
 * const size = Poly.on(Is.string, (s) => s.length).on(Is.number, (n) => n > 0);
 * size('four'); // type: number => 4
 * size(4); // type: boolean => true
 * ```
 */
export function on<const G extends Guards, F extends HandlerFor<G>>(
  guard: G,
  handler: Refuse<HandlerProblem<G, F>> & F,
): Cases<[[GuardList<G>, F]]> {
  return extensible([makeCase(guard, handler)]);
}
