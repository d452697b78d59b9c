import {
  andThen,
  map,
  separate,
  sequence,
  sequenceAsync,
  traverse,
  valid,
  type Validated,
  zipWith,
} from 'motley-ts/validated';

declare const count: Validated<number, string>;
declare const word: Validated<string, string>;

export const tuple = sequence([count, word]); // hover: Validated<[number, string], string>
export const record = sequence({ count, word }); // hover: Validated<{ count: number; word: string }, string>
export const mapped = map(tuple, ([n]) => n > 0); // hover: Validated<boolean, string>
export const chained = andThen(count, () => word); // hover: Validated<string, string>
export const later = sequenceAsync({ count: async () => count }); // hover: Promise<Validated<{ count: number }, string>>
export const parts = separate([count]); // hover: { values: number[]; errors: string[] }

export const boxed = traverse([1, 'a'] as [number, string], (x) => valid({ x })); // hover: Validated<[{ x: number }, { x: string }], never>
export const zipped = zipWith([count, word], [word, count], (left) => left); // hover: Validated<[number, string], string>
