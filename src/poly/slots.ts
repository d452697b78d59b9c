// The elements that one function will be called with, kept apart. A plain union would melt `[1 | 2, 2]` into `1 | 2`.
import type { Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';
import type { AsOverloads } from '../internal/overloads.js';
import type { First } from './marks.js';

/** A name for an element type. One fits another only if the two types are assignable both ways. */
export interface ElementId<in out Element> {
  readonly same: (element: Element) => Element;
}

/** One part of one element, such as its `value`. The same part of every element is a union of these. */
export interface Slot<out Owner = unknown, out Part = unknown> {
  readonly owner: Owner;
  readonly part: Part;
}

/** The slot of a whole element. */
export type Whole<Element> = Slot<ElementId<Element>, Element>;

/** A slot for each member of a union. `boolean` is one member, not two. */
export type MemberSlots<Union> = boolean extends Union
  ? unknown extends Union
    ? Whole<Union>
    : Whole<boolean> | EachMember<Exclude<Union, boolean>>
  : EachMember<Union>;

type EachMember<Union> = Union extends unknown ? Whole<Union> : never;

/** `[the type]` if every slot holds the same type, and otherwise `false`. */
export type Sole<Slots extends Slot> =
  false extends Holding<Slots, Slot<never, Slots['part']>>
    ? false
    : Holds<Slots, Slots['part']> extends true
      ? [Slots['part']]
      : SoleCopy<Slots>;

// A union keeps both copies of an object type that is written twice, so one of them has to be picked.
type SoleCopy<Slots extends Slot> =
  Last<Slots> extends Slot<unknown, infer Part> ? (false extends HoldsCopies<Slots, Part> ? false : [Part]) : false;

// Whether each slot may hold the wanted part. This is the cheap test, which most tuples fail.
type Holding<Own, Wanted> = Own extends unknown ? (Wanted extends Own ? true : false) : never;

type Holds<Own extends Slot, Part> = Own extends unknown ? Identical<Own['part'], Part> : never;

// Two unions are identical however often each repeats a member, so the mark makes a union of both sides.
type HoldsCopies<Own extends Slot, Part> = Own extends unknown ? Identical<Own['part'] | First, Part | First> : never;

// One member of a union: its members become overloads, of which `infer` reads the last.
type Last<Union> = AsOverloads<Union> extends () => infer Member ? Member : never;

/** Whether there are at most 64 slots. They are read eight at a time, and with fewer left the first is repeated. */
export type AreFew<Slots, Rounds extends unknown[] = []> = [Slots] extends [never]
  ? true
  : Rounds['length'] extends 8
    ? false
    : AsOverloads<Slots> extends {
          (): infer A;
          (): infer B;
          (): infer C;
          (): infer D;
          (): infer E;
          (): infer F;
          (): infer G;
          (): infer H;
        }
      ? A extends B
        ? true
        : AreFew<Exclude<Slots, A | B | C | D | E | F | G | H>, [...Rounds, 0]>
      : false;

/** Those of `null` and `undefined` that every slot may hold. */
export type Absent<Slots extends Slot> = Slots['part'] extends {}
  ? never
  : unknown extends Slots['part']
    ? never
    : InEach<Slots, null> | InEach<Slots, undefined>;

/** Those of `string`, `number`, `bigint` and `boolean` that every slot may hold, if none holds an object. */
export type SharedPrimitive<Slots extends Slot> = [Slots] extends [never]
  ? never
  : Slots['part'] extends Primitive
    ? InEach<Slots, string> | InEach<Slots, number> | InEach<Slots, bigint> | InEach<Slots, boolean>
    : never;

type InEach<Slots, Value> = false extends Holding<Slots, Slot<never, Value>> ? never : Value;

/** The values that every slot may hold. */
export type Common<Slots extends Slot> = (Slots extends unknown ? (part: Slots['part']) => void : never) extends (
  part: infer Value,
) => void
  ? Value
  : never;
