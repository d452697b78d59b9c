import * as Is from 'motley-ts/is';

export const isRow = Is.tuple([Is.string, Is.arrayOf(Is.number)]); // hover: (value: unknown) => value is readonly [string, readonly number[]]
export const isUser = Is.shape({ id: Is.number }); // hover: (value: unknown) => value is { id: number; }
