import { assertType } from 'motley-ts/assert';
import * as V from 'motley-ts/validator';
import type { Validator } from 'motley-ts/validator';

assertType(V.date()).is<Validator<unknown, Date>>();
assertType(V.isoDate('When?')).is<Validator<unknown, Date>>();
assertType(V.pipe(V.isoDateTime(), V.min(new Date(0)))).is<Validator<unknown, Date>>();

enum Speed {
  Slow,
  Fast,
}
const sizes = { Small: 'S', Large: 'L' } as const;
assertType(V.enumOf(sizes)).is<Validator<unknown, 'S' | 'L'>>();
assertType(V.enumOf({ 200: 'ok', none: null })).is<Validator<unknown, 'ok' | null>>();

// Either of two enums may be the one that is passed.
declare const either: typeof Speed | typeof sizes;
assertType(V.enumOf(either)).is<Validator<unknown, Speed | 'S' | 'L'>>();

const listOf = <Enum extends Record<string, string | number>>(members: Enum) => V.array(V.enumOf(members));
assertType(listOf(sizes)).is<Validator<unknown, ('S' | 'L')[]>>();
