// What `filter` and `collect` do to one value, for records and for maps.
import type { Matching, Passes } from '../internal/guard.js';
import type { Covers, Result } from '../poly/offers.js';

type IsGuard<G> = unknown extends G ? false : [G] extends [(value: any) => value is any] ? true : false;

/** Whether a value is kept: `true`, `false`, or `boolean` where only run time can tell. */
export type Keeps<How extends 'filter' | 'collect', F, Value> = How extends 'collect'
  ? unknown extends F
    ? boolean
    : Covers<F, [Value]>
  : IsGuard<F> extends true
    ? Passes<Value, F>
    : boolean;

/** What a value is, if it is kept. */
export type Kept<How extends 'filter' | 'collect', F, Value> = How extends 'collect'
  ? Result<F, [Value]>
  : IsGuard<F> extends true
    ? Matching<Value, F>
    : Value;

/** A guard for `Wanted`, unless it is a test already. */
export type AsTest<Wanted> = [Wanted] extends [Function] ? Wanted : (value: unknown) => value is Wanted;
