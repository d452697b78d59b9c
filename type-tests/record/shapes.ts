// One value of each object shape, for every operator's tests.
export declare const tag: unique symbol;

export interface User {
  readonly id: number;
  name: string;
  nick?: string;
}

export enum Colour {
  Red = 'red',
  Blue = 'blue',
}

export type Circle = { kind: 'circle'; radius: number };
export type Square = { kind: 'square'; side: number };

/** A record with an index signature and optional keys, which cannot be written as one type with the flags off. */
export type Open<Value, Named> = Flat<{ [key: string]: Value } & Named>;
type Flat<T> = { [K in keyof T]: T[K] };

export declare const user: User;
export declare const exotic: { 1: 'one'; [tag]: boolean; '2': 'two' };
export declare const scores: Record<string, number>;
export declare const mixed: { [key: string]: number | string; total: number };
export declare const data: { [key: `data-${string}`]: string; id: number };
export declare const byNumber: Record<number, Date>;
export declare const byColour: Record<Colour, number>;
export declare const figure: Circle | Square;
export declare const hostile: { __proto__: 1; constructor?: 2; toString: 3 };
export declare const anything: any;

export declare const text: string;
export declare const idOrName: 'id' | 'name';
