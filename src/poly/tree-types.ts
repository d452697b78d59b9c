// The type of a rewritten tree. Its idea of which values have children is that of tree.ts.
import type { Primitive } from 'type-fest';
import type { KeyText } from '../internal/misuse.js';
import type { Covers, Result } from './call.js';

type Same<A, B> = [A, B] extends [B, A] ? true : false;

/** Whether a union of boxed types has this one. Boxes keep the members of a union of unions apart. */
type HasBoxed<Boxes, T> = true extends (
  Boxes extends [infer Each] ? (unknown extends Each ? false : Same<Each, T>) : never
)
  ? true
  : false;

type CaseMethod = 'copy' | 'equals' | 'hashCode';

/** How the walk treats a value of a type that is no union. With `'record' | 'leaf'`, only run time can tell. */
type Kind<T> = T extends Primitive | Function
  ? 'leaf'
  : T extends readonly unknown[]
    ? ArrayKind<T>
    : T extends ReadonlyMap<infer Key, infer Value>
      ? Map<Key, Value> extends T
        ? 'map'
        : 'leaf'
      : T extends ReadonlySet<infer Value>
        ? Set<Value> extends T
          ? 'set'
          : 'leaf'
        : T extends Record<CaseMethod, Function>
          ? 'case'
          : NodeKind<T, { [K in keyof T]-?: IsMethod<T, K> }[keyof T]>;

// A mapped type gives an array only for a plain array or a tuple, and not for a subclass or an array with a brand.
type ArrayKind<T> = { [K in keyof T]: 0 } extends readonly unknown[] ? 'array' : 'extended array';

type IsMethod<T, K extends keyof T> = 0 extends 1 & T[K]
  ? 'maybe'
  : [T[K]] extends [never]
    ? 'no'
    : T extends Record<K, Function>
      ? 'yes'
      : unknown extends T[K]
        ? 'maybe'
        : [Extract<T[K], Function>] extends [never]
          ? 'no'
          : 'maybe';

// The mapped type loses private members, which only a class has.
type NodeKind<T, Methods> = 'yes' extends Methods
  ? 'leaf'
  : { [K in keyof T]: T[K] } extends T
    ? 'record' | ('maybe' extends Methods ? 'leaf' : never)
    : 'leaf';

/** The declared type of each child, boxed. */
type Children<T, Of = Kind<T>> = Of extends 'leaf'
  ? never
  : T extends readonly unknown[]
    ? Extract<{ [K in keyof T]: [T[K]] }[number], [unknown]>
    : T extends ReadonlyMap<unknown, infer Value> | ReadonlySet<infer Value>
      ? [Value]
      : { [K in keyof T]-?: T[K] extends Function ? never : [T[K]] }[keyof T];

type ChildrenOfAll<T> = T extends unknown ? Children<T> : never;

/** Unboxes, leaving out `unknown` and `any`, which would swallow the rest. */
type Known<Boxes> = Boxes extends [infer T] ? (unknown extends T ? never : T) : never;

/** The declared type of every place in the trees, boxed, or `'endless'` among them if new types keep appearing. */
type TreePlaces<Boxes, Done = never, Rounds extends unknown[] = []> = [Boxes] extends [never]
  ? Done
  : Rounds['length'] extends 30
    ? Done | 'endless'
    : TreePlaces<Unseen<ChildrenOfAll<Known<Boxes>>, Boxes | Done>, Boxes | Done, [...Rounds, 0]>;

type Unseen<Boxes, Done> = Boxes extends [infer T] ? (HasBoxed<Done, T> extends true ? never : Boxes) : never;

// `any` would pass for every type, and so for no change.
type Replacement<Node, F> = 0 extends 1 & Result<F, [Node]> ? unknown : Result<F, [Node]>;

/** Whether `F` leaves every place in the trees with a value of its declared type. */
type Keeps<Boxes, F> = false extends EachKept<TreePlaces<Boxes>, F> ? false : true;
type EachKept<Boxes, F> = Boxes extends [infer T]
  ? [Replacement<T, F>, LosesMembers<T, F>] extends [T, false]
    ? true
    : false
  : false;

/** Whether `T` is an array with members of its own, which it loses when `F` replaces something in it. */
type LosesMembers<T, F> = T extends readonly unknown[]
  ? ArrayKind<T> extends 'array'
    ? false
    : { [K in keyof T as K extends keyof unknown[] | `${number}` ? K : never]: T[K] } extends T
      ? false
      : Reaches<TreePlaces<Children<T>>, F>
  : false;

/** Whether `F` covers a value that one of the places may hold. */
type Reaches<Boxes, F> = [Boxes extends [infer T] ? Replacement<T, F> : unknown] extends [never] ? false : true;

/** `T` with `F` applied at every node. `Above` holds the types on the way to it, boxed. */
export type RewrittenTree<T, F, Above = never, Depth extends unknown[] = []> = unknown extends T
  ? T
  : true extends HasBoxed<Above, T> | (Depth['length'] extends 12 ? true : false)
    ? Keeps<[T], F> extends true
      ? T
      : unknown
    : Unchanged<T, Members<T, F, Above | [T], [...Depth, 0]>>;

// Keeps the name of a type that comes out the same.
type Unchanged<T, New> = Same<T, New> extends true ? T : New;

type Members<T, F, Above, Depth extends unknown[]> = T extends unknown
  ? AppliedAtNode<Unchanged<T, Rebuilt<T, Kind<T>, F, Above, Depth>>, F>
  : never;

type AppliedAtNode<Node, F> = Node extends unknown
  ? Replacement<Node, F> | (false extends Covers<F, [Node]> ? Node : never)
  : never;

// The `& {}` makes a hover show the fields and not this alias.
type Rebuilt<T, Of, F, Above, Depth extends unknown[]> = Of extends 'leaf' | 'case'
  ? T
  : [Of, T] extends ['extended array', readonly (infer Item)[]]
    ? Plain<T, Item, RewrittenTree<Item, F, Above, Depth>, F>
    : T extends ReadonlyMap<infer Key, infer Value>
      ? T extends Map<Key, Value>
        ? Map<Key, RewrittenTree<Value, F, Above, Depth>>
        : ReadonlyMap<Key, RewrittenTree<Value, F, Above, Depth>>
      : T extends ReadonlySet<infer Value>
        ? T extends Set<Value>
          ? Set<RewrittenTree<Value, F, Above, Depth>>
          : ReadonlySet<RewrittenTree<Value, F, Above, Depth>>
        : { [K in keyof T]: RewrittenTree<T[K], F, Above, Depth> } & {};

/** A rebuilt array is a plain one: `Stack<number>` becomes `number[]`, unless `F` leaves everything in it alone. */
type Plain<T, Item, New, F> = [Same<Item, New>, LosesMembers<T, F>] extends [true, false]
  ? T
  : T extends unknown[]
    ? New[]
    : readonly New[];

/** Why `F` cannot be applied inside the case classes of `T`, or `never`. */
export type CaseProblem<T, F> = FieldProblem<Known<TreePlaces<[T]>>, F>;

type FieldProblem<Node, F> =
  Node extends Record<CaseMethod, Function>
    ? {
        [K in keyof Node]-?: Node[K] extends Function
          ? never
          : Keeps<[Node[K]], F> extends true
            ? never
            : `Poly.everywhere: a field of a case class would change its type (key ${KeyText<K>})`;
      }[keyof Node]
    : never;
