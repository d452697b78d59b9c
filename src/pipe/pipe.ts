import { unexpected } from '../internal/expect.js';
import type { Inline } from '../internal/inline.js';

// Any value. One that is written inline keeps its literals and tuples, as it would if passed straight to an operator.
type Start = Inline | void;

/**
 * Passes a value through up to 20 functions, from left to right. Each step is typed by the one before it.
 *
 * @example
 * ```ts
 * import { HList, pipe } from 'motley-ts';
 *
 * pipe([1, 'a', true], HList.reverse, (t) => HList.take(t, 2)); // type: [true, 'a'] => [true, 'a']
 * ```
 */
export function pipe<A extends Start>(value: A): A;
export function pipe<A extends Start, B>(value: A, step1: (a: A) => B): B;
export function pipe<A extends Start, B, C>(value: A, step1: (a: A) => B, step2: (b: B) => C): C;
export function pipe<A extends Start, B, C, D>(value: A, step1: (a: A) => B, step2: (b: B) => C, step3: (c: C) => D): D;
export function pipe<A extends Start, B, C, D, E>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
): E;
export function pipe<A extends Start, B, C, D, E, F>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
): F;
export function pipe<A extends Start, B, C, D, E, F, G>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
): G;
export function pipe<A extends Start, B, C, D, E, F, G, H>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
): H;
export function pipe<A extends Start, B, C, D, E, F, G, H, I>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
): I;
export function pipe<A extends Start, B, C, D, E, F, G, H, I, J>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
  step9: (i: I) => J,
): J;
export function pipe<A extends Start, B, C, D, E, F, G, H, I, J, K>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
  step9: (i: I) => J,
  step10: (j: J) => K,
): K;
export function pipe<A extends Start, B, C, D, E, F, G, H, I, J, K, L>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
  step9: (i: I) => J,
  step10: (j: J) => K,
  step11: (k: K) => L,
): L;
export function pipe<A extends Start, B, C, D, E, F, G, H, I, J, K, L, M>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
  step9: (i: I) => J,
  step10: (j: J) => K,
  step11: (k: K) => L,
  step12: (l: L) => M,
): M;
export function pipe<A extends Start, B, C, D, E, F, G, H, I, J, K, L, M, N>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
  step9: (i: I) => J,
  step10: (j: J) => K,
  step11: (k: K) => L,
  step12: (l: L) => M,
  step13: (m: M) => N,
): N;
export function pipe<A extends Start, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
  step9: (i: I) => J,
  step10: (j: J) => K,
  step11: (k: K) => L,
  step12: (l: L) => M,
  step13: (m: M) => N,
  step14: (n: N) => O,
): O;
export function pipe<A extends Start, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
  step9: (i: I) => J,
  step10: (j: J) => K,
  step11: (k: K) => L,
  step12: (l: L) => M,
  step13: (m: M) => N,
  step14: (n: N) => O,
  step15: (o: O) => P,
): P;
export function pipe<A extends Start, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
  step9: (i: I) => J,
  step10: (j: J) => K,
  step11: (k: K) => L,
  step12: (l: L) => M,
  step13: (m: M) => N,
  step14: (n: N) => O,
  step15: (o: O) => P,
  step16: (p: P) => Q,
): Q;
export function pipe<A extends Start, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
  step9: (i: I) => J,
  step10: (j: J) => K,
  step11: (k: K) => L,
  step12: (l: L) => M,
  step13: (m: M) => N,
  step14: (n: N) => O,
  step15: (o: O) => P,
  step16: (p: P) => Q,
  step17: (q: Q) => R,
): R;
export function pipe<A extends Start, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
  step9: (i: I) => J,
  step10: (j: J) => K,
  step11: (k: K) => L,
  step12: (l: L) => M,
  step13: (m: M) => N,
  step14: (n: N) => O,
  step15: (o: O) => P,
  step16: (p: P) => Q,
  step17: (q: Q) => R,
  step18: (r: R) => S,
): S;
export function pipe<A extends Start, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
  step9: (i: I) => J,
  step10: (j: J) => K,
  step11: (k: K) => L,
  step12: (l: L) => M,
  step13: (m: M) => N,
  step14: (n: N) => O,
  step15: (o: O) => P,
  step16: (p: P) => Q,
  step17: (q: Q) => R,
  step18: (r: R) => S,
  step19: (s: S) => T,
): T;
export function pipe<A extends Start, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(
  value: A,
  step1: (a: A) => B,
  step2: (b: B) => C,
  step3: (c: C) => D,
  step4: (d: D) => E,
  step5: (e: E) => F,
  step6: (f: F) => G,
  step7: (g: G) => H,
  step8: (h: H) => I,
  step9: (i: I) => J,
  step10: (j: J) => K,
  step11: (k: K) => L,
  step12: (l: L) => M,
  step13: (m: M) => N,
  step14: (n: N) => O,
  step15: (o: O) => P,
  step16: (p: P) => Q,
  step17: (q: Q) => R,
  step18: (r: R) => S,
  step19: (s: S) => T,
  step20: (t: T) => U,
): U;
export function pipe(value: unknown, ...steps: ((value: unknown) => unknown)[]): unknown {
  const faulty = steps.findIndex((step) => typeof step !== 'function');
  if (faulty !== -1) throw unexpected('pipe', `step ${faulty + 1}`, 'a function', steps[faulty]);
  let result = value;
  for (const step of steps) result = step(result);
  return result;
}
