import { assertType } from 'motley-ts/assert';
import * as V from 'motley-ts/validated';
import { type Count, count, word } from './fixtures.js';

if (V.isValid(count)) assertType(count.value).is<number>();
else assertType(count.errors).is<readonly ['count', ...'count'[]]>();
if (V.isInvalid(count)) assertType(count.errors[0]).is<'count'>();
else assertType(count.value).is<number>();
assertType([count, word].filter(V.isValid).map((each) => each.value)).is<(number | string)[]>();

assertType(V.match(count, { valid: (n) => n, invalid: (errors) => errors[0] })).is<number | 'count'>();
assertType(V.getOrElse(count, 0)).is<number>();
assertType(V.getOrElse(count, null)).is<number | null>();
declare const list: V.Validated<string[], 1>;
assertType(V.getOrElse(list, [])).is<string[]>();
declare const side: V.Validated<'buy' | 'sell', 1>;
assertType(V.getOrElse(side, 'buy')).is<'buy' | 'sell'>();
assertType(V.getOrThrow(count)).is<number>();
assertType(V.toUndefined(count)).is<number | undefined>();
assertType(V.tap(count, (n) => assertType(n).is<number>())).is<Count>();
assertType(V.tapErrors(count, (errors) => assertType(errors[0]).is<'count'>())).is<Count>();

export const valueOr = <A, E>(v: V.Validated<A, E>, fallback: A): A =>
  V.isValid(v) ? v.value : V.getOrElse(v, fallback);
