import * as V from 'motley-ts/validated';
import type { Validated } from 'motley-ts/validated';

declare const count: Validated<number, string>;
declare const word: Validated<string, string>;

export const tuple = V.sequence([count, word]); // hover: Validated<[number, string], string>
export const record = V.sequence({ count, word }); // hover: Validated<{ count: number; word: string }, string>
export const mapped = V.map(tuple, ([n]) => n > 0); // hover: Validated<boolean, string>
export const chained = V.andThen(count, () => word); // hover: Validated<string, string>
export const later = V.sequenceAsync({ count: async () => count }); // hover: Promise<Validated<{ count: number }, string>>
export const parts = V.separate([count]); // hover: { values: number[]; errors: string[] }

export const boxed = V.traverse([1, 'a'] as [number, string], (x) => V.valid({ x })); // hover: Validated<[{ x: number }, { x: string }], never>
export const zipped = V.zipWith([count, word], [word, count], (left) => left); // hover: Validated<[number, string], string>
