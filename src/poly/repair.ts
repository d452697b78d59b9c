import type { Indexed } from '../internal/shape.js';
import type { Flaws } from './flaws.js';
import type { ResultAt } from './instance.js';
import type { Rewritten } from './rewrite.js';
import type { Respread } from './spread.js';
import type { Tidy } from './tidy.js';

/** The result of `F` with its type parameters set to `Types`, and with the flaws that were found in it repaired. */
export type Repaired<F, Bounds extends Indexed, Types extends Indexed> = [Flaws<F, Bounds>] extends [never]
  ? ResultAt<F, Bounds, Types>
  : Mended<F, Bounds, Types, Flaws<F, Bounds>>;

type Mended<F, Bounds extends Indexed, Types extends Indexed, Found> = Inhabited<
  F,
  Bounds,
  Types,
  'untidy' extends Found
    ? Rewritten<Respread<F, Bounds, Types, Exclude<Found, 'untidy'>>, Tidy<Types[0] | Types[1]>>
    : Respread<F, Bounds, Types, Found>
>;

// To the compiler, `{ ...x, id: 1 }` is `never` for `null`, though the function returns.
type Inhabited<F, Bounds extends Indexed, Types extends Indexed, Result> = [Result] extends [never]
  ? [Extract<Types[0] | Types[1], null | undefined>] extends [never]
    ? never
    : 'untidy' extends Flaws<F, Bounds>
      ? never
      : unknown
  : Result;
