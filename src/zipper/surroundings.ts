// What the type of a zipper tells about the surroundings of its focus.
import type { IsUnion } from 'type-fest';
import type { Misuse } from '../internal/misuse.js';
import type { List } from '../internal/shape.js';
import type { Focus, Stuck } from './place.js';
import type { Zipper } from './zipper.js';

/** `Result`, if the type of the zipper has one path and tells every index of it. */
export type Exact<Name extends string, Z extends Zipper, Result> = 0 extends 1 & Z
  ? any
  : true extends IsVague<Z['path']>
    ? Misuse<`${Name}: the type of the zipper does not tell its path`>
    : Result;

type IsVague<Path extends readonly number[]> =
  | (number extends Path['length'] | Path[number] ? true : false)
  | IsUnion<Path>
  | IsUnion<Path['length']>
  | { [K in keyof Path]: IsUnion<Path[K]> }[number];

/** `Result`, if the focus also lies inside a tuple. */
export type InTuple<Name extends string, Z extends Zipper, Result> = Exact<
  Name,
  Z,
  Z['path'] extends readonly [] ? Stuck<Name, 'the focus is the root', []> : Result
>;

export type ParentPath<Z extends Zipper> = Z['path'] extends readonly [...infer Above extends number[], number]
  ? Above
  : [];
export type FocusIndex<Z extends Zipper> = Z['path'] extends readonly [...number[], infer Index extends number]
  ? Index
  : 0;

/** The tuple that holds the focus. */
export type Siblings<Z extends Zipper> = Extract<Focus<Z['tree'], ParentPath<Z>>, List>;
