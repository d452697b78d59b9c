// What `filter` and `collect` do to one value, for records and for maps.
import type { Matching, Passes } from '../internal/guard.js';
import type { Covers, Result } from '../poly/call.js';

/** A guard, or a predicate that proves nothing. */
export type Test<Value> = ((value: Value) => unknown) | Function;

type IsGuard<G> = [G] extends [(value: any) => value is any] ? true : false;

/** Whether a value is kept: `true`, `false`, or `boolean` where only run time can tell. */
export type Keeps<How extends 'filter' | 'collect', F, Value> = How extends 'collect'
  ? Covers<F, [Value]>
  : IsGuard<F> extends true
    ? Passes<Value, F>
    : boolean;

/** What a value is, if it is kept. */
export type Kept<How extends 'filter' | 'collect', F, Value> = How extends 'collect'
  ? Result<F, [Value]>
  : IsGuard<F> extends true
    ? Matching<Value, F>
    : Value;
