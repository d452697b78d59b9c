import type { Domain, Failing, Matching } from '../internal/guard.js';
import type { Gap, Result } from './call.js';

/**
 * Tries the cases in order. Each is `[guards, handler]`, with a guard for each argument and none for `otherwise`. Gives
 * the union of the possible results, and what is left uncovered or is refused.
 */
export type RunCases<List, Args extends readonly unknown[]> = Run<List, Split<Args>, never, never>;

// `Open` is a union of the argument lists that no case so far certainly takes.
type Run<List, Open, Results, Gaps> = [Open] extends [never]
  ? { result: Results; gap: Gaps }
  : List extends readonly [readonly [infer Guards extends readonly unknown[], infer Handler], ...infer Rest]
    ? Outside<Open, Guards> extends infer Refused
      ? Taken<Open, Guards> extends infer Hits
        ? [Hits] extends [never]
          ? Run<Rest, Open, Results, Gaps | Refused>
          : Run<
              Rest,
              Left<Open, Guards>,
              Results | Result<Handler, Join<Hits>>,
              Gaps | Refused | Gap<Handler, Join<Hits>>
            >
        : never
      : never
    : { result: Results; gap: Gaps | ['no case covers', Join<Open>] };

// `[1 | 2, 3]` becomes `[1, 3] | [2, 3]`, since each combination may meet another case.
type Split<Args, Done extends unknown[] = []> = Args extends readonly [infer Head, ...infer Rest]
  ? Head extends unknown
    ? Split<Rest, [...Done, Head]>
    : never
  : Args extends readonly []
    ? Done
    : [...Done, ...Extract<Args, readonly unknown[]>];

// The reverse, so that a handler sees `boolean` and not `true` and `false` in turn.
type Join<Lists> = Extract<JoinAs<Lists, Lists>, readonly unknown[]>;
type JoinAs<Shape, Lists> = { [K in keyof Shape]: Lists[K & keyof Lists] };

type Taken<Args, Guards extends readonly unknown[]> = Guards extends readonly []
  ? Args
  : Args extends { [K in keyof Guards as K & `${number}`]: unknown }
    ? { -readonly [K in keyof Guards]: Matching<Args[K & keyof Args], Guards[K]> } extends infer Hit extends unknown[]
      ? true extends { [K in keyof Hit]: [Hit[K]] extends [never] ? true : false }[number]
        ? never
        : Hit
      : never
    : never;

type Left<Args, Guards extends readonly unknown[]> = Args extends unknown
  ? true extends {
      [K in keyof Guards]: K extends keyof Args ? ([Failing<Args[K], Guards[K]>] extends [never] ? false : true) : true;
    }[number]
    ? Args
    : never
  : never;

// A guard with a narrow parameter may throw or answer wrongly for other values.
type Outside<Args, Guards extends readonly unknown[]> =
  unknown extends Domain<Guards[number]>
    ? never
    : Args extends unknown
      ? false extends { [K in keyof Guards]: [Args[K & keyof Args]] extends [Domain<Guards[K]>] ? true : false }[number]
        ? ['a guard does not accept', Args]
        : never
      : never;
