import type * as HList from 'motley-ts/hlist';

type Numbered<T> = { [K in keyof T]: K extends `${infer N extends number}` ? N : never };
export type Big = Numbered<HList.Sized<0, 2000>>;
export type Medium = Numbered<HList.Sized<0, 500>>;
