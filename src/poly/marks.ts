// Types that no value has. Given to a generic function in place of an argument, they show where it ends up.
declare const first: unique symbol;
declare const second: unique symbol;

export interface First<Carried = unknown> {
  readonly [first]: Carried;
}

export interface Second<Carried = unknown> {
  readonly [second]: Carried;
}

export type Mark = First | Second;
export type MarkKey = typeof first | typeof second;

/** The argument that `X` stands in for, as `spread.ts` has it do, or `never`. */
export type StoodFor<X> = X extends First<{ whole: infer Whole }> | Second<{ whole: infer Whole }> ? Whole : never;
