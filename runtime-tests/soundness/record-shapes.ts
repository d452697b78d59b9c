// Generates record types of every shape, with their values and with keys to use on them.
import fc from 'fast-check';
import { setOwn } from '../../src/internal/own.js';
import { keyText, literalType, symbols } from './literal.js';
import { arrayOf, exactly, fixedLeaves, leaves, type Typed, union } from './typed.js';

export interface RecordType extends Typed<object> {
  /** Types of keys that it may have: a literal for each name and, with an index signature, a wide type. */
  readonly keys: readonly Typed<PropertyKey>[];
}

export interface Mode {
  /** Every type has one value. */
  readonly fixed: boolean;
  /** `exactOptionalPropertyTypes` is on, so an optional field does not hold `undefined`. */
  readonly flags: boolean;
}

/** Few names, so that two records often share some. A number is spelled both ways. */
export const names: fc.Arbitrary<PropertyKey> = fc.constantFrom<PropertyKey>(
  'a',
  'b',
  'c',
  'xa',
  1,
  '1',
  '__proto__',
  symbols.s0,
);

interface WideKey extends Typed<PropertyKey> {
  readonly covers: (key: PropertyKey) => boolean;
}

const wide = (type: string, covers: WideKey['covers'], ...keys: PropertyKey[]): WideKey => ({
  type,
  covers,
  values: fc.constantFrom(...keys),
});

export const wideKeys: fc.Arbitrary<WideKey> = fc.constantFrom(
  wide('string', (key) => typeof key !== 'symbol', 'a', 'b', 'xa', 'z', '1'),
  wide('string', (key) => typeof key !== 'symbol', 'a', 'c', '__proto__'),
  wide('number', (key) => String(key) === '1', 1, 2),
  wide('`x${string}`', (key) => key === 'xa', 'xa', 'xb'),
  wide('symbol', (key) => typeof key === 'symbol', symbols.s0, symbols.s1),
);

export const stored = (key: PropertyKey): string | symbol => (typeof key === 'number' ? String(key) : key);

export interface Field {
  readonly key: PropertyKey;
  readonly value: Typed;
  readonly optional: boolean;
  readonly readonly: boolean;
}

interface Index {
  readonly key: WideKey;
  readonly value: Typed;
}

const absent = Symbol('absent');

export function recordOf(fields: readonly Field[], index: Index | undefined, { flags }: Mode): RecordType {
  const members = fields.map(
    (field) =>
      `${field.readonly ? 'readonly ' : ''}${keyText(field.key)}${field.optional ? '?' : ''}: ${field.value.type}`,
  );
  const held = ({ value, optional }: Field): Typed => (optional && !flags ? union(value, exactly(undefined)) : value);
  const named = fc.tuple(
    ...fields.map((field) => (field.optional ? fc.oneof(held(field).values, fc.constant(absent)) : field.value.values)),
  );
  let extras: fc.Arbitrary<[PropertyKey, unknown][]> = fc.constant([]);
  if (index) {
    // The compiler wants an index signature to allow for the named fields that it covers.
    const value = union(index.value, ...fields.filter(({ key }) => index.key.covers(key)).map(held));
    members.push(`[key: ${index.key.type}]: ${value.type}`);
    extras = fc.array(fc.tuple(index.key.values, value.values), { maxLength: 3 });
  }
  return {
    type: `{ ${members.join('; ')} }`,
    keys: [...fields.map(({ key }) => exactly(key)), ...(index ? [index.key] : [])],
    values: fc.tuple(named, extras).map(([values, more]) => {
      const record = {};
      for (const [key, value] of more)
        if (!fields.some((field) => stored(field.key) === stored(key))) setOwn(record, key, value);
      for (const [at, { key }] of fields.entries()) if (values[at] !== absent) setOwn(record, key, values[at]);
      return record;
    }),
  };
}

const sometimes = (mode: Mode): fc.Arbitrary<boolean> => fc.constantFrom(false, false, !mode.fixed);

export function fieldsOf(mode: Mode, values: fc.Arbitrary<Typed>, keys = names): fc.Arbitrary<Field[]> {
  const field = fc.record({ key: keys, value: values, optional: sometimes(mode), readonly: sometimes(mode) });
  return fc.uniqueArray(field, { minLength: 1, maxLength: 4, selector: ({ key }) => stored(key) });
}

export const leavesFor = (mode: Mode): fc.Arbitrary<Typed> => (mode.fixed ? fixedLeaves : leaves);

/** Records, and unions of two, whose fields have these types. */
export function records(mode: Mode, values = leavesFor(mode)): fc.Arbitrary<RecordType> {
  const indexes = sometimes(mode).chain((has) =>
    has ? fc.record({ key: wideKeys, value: values }) : fc.constant(undefined),
  );
  const single = fc.tuple(fieldsOf(mode, values), indexes).map(([fields, index]) => recordOf(fields, index, mode));
  if (mode.fixed) return single;
  const either = fc.tuple(single, single).map(([a, b]) => ({ ...union(a, b), keys: [...a.keys, ...b.keys] }));
  return fc.oneof({ weight: 5, arbitrary: single }, { weight: 1, arbitrary: either });
}

/** Records whose fields are mostly records again. */
export function nestedRecords(mode: Mode): fc.Arbitrary<RecordType> {
  const inner = records(mode);
  const orLeaf = fc.tuple(inner, leaves).map(([record, leaf]) => union(record, leaf));
  return records(mode, fc.oneof(inner, inner, leavesFor(mode), ...(mode.fixed ? [] : [orLeaf, inner.map(arrayOf)])));
}

/** The type of one key, out of these: as it is, spelled the other way, or a union of two. */
export function keyAmong(mode: Mode, keys: fc.Arbitrary<Typed<PropertyKey>>): fc.Arbitrary<Typed<PropertyKey>> {
  const respelled = keys.map((key) =>
    key.type === '1' ? exactly('1') : key.type === literalType('1') ? exactly(1) : key,
  );
  return fc.oneof(keys, respelled, ...(mode.fixed ? [] : [fc.tuple(keys, keys).map((both) => union(...both))]));
}

/** Any key, whether or not a record has it. */
export const anyKey = (mode: Mode): fc.Arbitrary<Typed<PropertyKey>> =>
  keyAmong(mode, fc.oneof(names.map(exactly), names.map(exactly), ...(mode.fixed ? [] : [wideKeys])));

export function tupleOf(elements: readonly Typed[], rest?: Typed): Typed<unknown[]> {
  const tail = rest ? arrayOf(rest) : undefined;
  return {
    type: `[${[...elements.map(({ type }) => type), ...(tail ? [`...${tail.type}`] : [])].join(', ')}]`,
    values: fc
      .tuple(fc.tuple(...elements.map(({ values }) => values)), tail?.values ?? fc.constant([]))
      .map(([head, more]) => [...head, ...more]),
  };
}

/** Tuples of these elements, some with a rest element. */
export function listsOf(mode: Mode, elements: fc.Arbitrary<Typed>): fc.Arbitrary<Typed<unknown[]>> {
  const rests = sometimes(mode).chain((has) => (has ? elements : fc.constant(undefined)));
  return fc.tuple(fc.array(elements, { maxLength: 3 }), rests).map(([head, rest]) => tupleOf(head, rest));
}
