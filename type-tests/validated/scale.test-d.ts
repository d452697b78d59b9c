import { assertType } from 'motley-ts/assert';
import * as V from 'motley-ts/validated';
import type { Validated } from 'motley-ts/validated';

declare function of<T>(): T;
type Times10<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T];
/** A different type at each position. */
type Numbered<T> = { [K in keyof T]: K };
type Wrapped<T> = { [K in keyof T]: Validated<T[K], 'e'> };

type Of6 = Numbered<[0, 0, 0, 0, 0, 0]>;
type Of15 = Numbered<[...Times10<[0]>, 0, 0, 0, 0, 0]>;
type Of23 = Numbered<[...Times10<[0, 0]>, 0, 0, 0]>;
type Of60 = Numbered<Times10<Of6>>;
type Of2000 = Numbered<Times10<Times10<Times10<[0, 0]>>>>;
assertType(V.sequence(of<Wrapped<Of6>>())).is<Validated<Of6, 'e'>>();
assertType(V.sequence(of<Wrapped<Of15>>())).is<Validated<Of15, 'e'>>();
assertType(V.sequence(of<Wrapped<Of23>>())).is<Validated<Of23, 'e'>>();
assertType(V.sequence(of<Wrapped<Of60>>())).is<Validated<Of60, 'e'>>();
assertType(V.sequence(of<Wrapped<Of2000>>())).is<Validated<Of2000, 'e'>>();
assertType(V.mapN(of<Wrapped<Of60>>(), (...all) => all[59])).is<Validated<'59', 'e'>>();

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Wide = { [K in `field${0 | 1 | 2 | 3 | 4}${Digit}${Digit}`]: K };
assertType(V.sequence(of<Wrapped<Wide>>())).is<Validated<Wide, 'e'>>();
assertType(V.getOrThrow(V.sequenceByKey(of<Wrapped<Wide>>()))).is<Wide>();

assertType(V.traverse(of<Of2000>(), V.valid)).is<Validated<Of2000, never>>();
assertType(V.traverse(of<Wide>(), V.valid)).is<Validated<Wide, never>>();
