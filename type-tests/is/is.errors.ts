import * as Is from 'motley-ts/is';

declare const text: string;
declare const side: 'buy' | 'sell';

// @ts-expect-error Is.literal: the value at position 0 is not one literal
Is.literal(text);
// @ts-expect-error Is.literal: the value at position 1 is not one literal
Is.literal('a', side);
// @ts-expect-error is not assignable to parameter of type 'abstract new
Is.instanceOf(() => ({}));

declare const isShort: (value: string) => value is 'a';
declare const isDefined: <T>(value: T | undefined) => value is T;
declare const isText: <T>(value: T) => value is Extract<T, string>;
declare const oneOfTwo: typeof Is.string | typeof Is.number;
declare const several: (typeof Is.string)[];
declare const byName: Record<string, typeof Is.string>;
declare const perhaps: { a?: typeof Is.string };

// @ts-expect-error Is.arrayOf: the function is not a type guard
Is.arrayOf((value) => typeof value === 'number' && value > 0);
// @ts-expect-error Is.arrayOf: the function must take a value of type unknown
Is.arrayOf(isShort);
// @ts-expect-error Is.arrayOf: the function is generic
Is.arrayOf(isDefined);
// @ts-expect-error Is.arrayOf: the function is generic
Is.arrayOf(isText);
// @ts-expect-error Is.arrayOf: the function is one of several guards
Is.arrayOf(oneOfTwo);
// @ts-expect-error Is.tuple: the element at position 1 is not a type guard
Is.tuple([Is.string, Is.literal]);
// @ts-expect-error Is.tuple: the guards must be a fixed list
Is.tuple(several);
// @ts-expect-error Is.tuple: the guards must be a fixed list
Is.tuple([Is.number, ...several]);
// @ts-expect-error Is.shape: the value for key 'kind' is not a type guard
Is.shape({ kind: 'dot', size: Is.number });
// @ts-expect-error Is.shape: the value for key 'at' is not a type guard
Is.shape({ at: { x: Is.number } });
// @ts-expect-error Is.shape: the guards must be a record with fixed keys
Is.shape(byName);
// @ts-expect-error Is.shape: the guards must be a record with fixed keys
Is.shape(perhaps);
// @ts-expect-error Is.shape: expected a record of guards
Is.shape([Is.string]);
