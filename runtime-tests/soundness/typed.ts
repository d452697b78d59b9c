// Types as source text, each with a generator of its values.
import fc from 'fast-check';
import { literalType } from './literal.js';

export interface Typed<Value = unknown> {
  readonly type: string;
  readonly values: fc.Arbitrary<Value>;
}

/** The type that has only this value. */
export function exactly<Value>(value: Value): Typed<Value> {
  return { type: literalType(value), values: fc.constant(value) };
}

export function union<Value>(...members: readonly Typed<Value>[]): Typed<Value> {
  return {
    type: `(${members.map(({ type }) => type).join(' | ')})`,
    values: fc.oneof(...members.map(({ values }) => values)),
  };
}

export function arrayOf<Value>(element: Typed<Value>): Typed<Value[]> {
  return { type: `(${element.type})[]`, values: fc.array(element.values, { maxLength: 3 }) };
}

export const string: Typed<string> = { type: 'string', values: fc.constantFrom('a', 'b', '') };
export const number: Typed<number> = { type: 'number', values: fc.constantFrom(0, 1, 2) };
export const boolean: Typed<boolean> = { type: 'boolean', values: fc.boolean() };
export const date: Typed<Date> = exactly(new Date(0));
export const unknown: Typed = {
  type: 'unknown',
  values: fc.constantFrom<unknown>('a', 1, null, undefined, [], new Date(0)),
};

/** Types with one value each. */
export const fixedLeaves: fc.Arbitrary<Typed> = fc
  .constantFrom<unknown>('a', 'b', 1, 2, true, null, undefined)
  .map(exactly);

const simpleLeaves = fc.oneof(fixedLeaves, fc.constantFrom<Typed>(string, number, boolean, date));

/** Types of every kind that has no parts, and unions of them, which a guard may overlap only in part. */
export const leaves: fc.Arbitrary<Typed> = fc.oneof(
  { weight: 6, arbitrary: simpleLeaves },
  { weight: 3, arbitrary: fc.array(simpleLeaves, { minLength: 2, maxLength: 3 }).map((members) => union(...members)) },
  { weight: 1, arbitrary: fc.constant(unknown) },
);
