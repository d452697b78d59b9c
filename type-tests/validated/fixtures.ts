import type { Validated } from 'motley-ts/validated';

export type Count = Validated<number, 'count'>;
export type Word = Validated<string, 'word'>;
export declare const count: Count;
export declare const word: Word;
export declare const flag: boolean;
