// Generates tuple types of every shape, with their values.
import fc from 'fast-check';
import type { Mode } from './record-shapes.js';
import { arrayOf, exactly, type Typed, union } from './typed.js';

export type TupleType = Typed<unknown[]>;

interface Layout {
  readonly prefix: readonly Typed[];
  readonly optional?: readonly Typed[];
  readonly rest?: Typed;
  readonly suffix?: readonly Typed[];
}

export function tupleOf(
  { prefix, optional = [], rest, suffix = [] }: Layout,
  flags = true,
  readonly = false,
): TupleType {
  const elements = [
    ...prefix.map(({ type }) => type),
    ...optional.map(({ type }) => `(${type})?`),
    ...(rest ? [`...${arrayOf(rest).type}`] : []),
    ...suffix.map(({ type }) => type),
  ];
  const present = flags ? optional : optional.map((each) => union(each, each, exactly(undefined)));
  const valuesOf = (types: readonly Typed[]) => fc.tuple(...types.map(({ values }) => values));
  const values = fc
    .tuple(
      valuesOf(prefix),
      valuesOf(present),
      fc.nat(optional.length),
      rest ? arrayOf(rest).values : fc.constant([]),
      valuesOf(suffix),
    )
    .map(([front, maybe, count, items, back]) =>
      count < optional.length ? [...front, ...maybe.slice(0, count)] : [...front, ...maybe, ...items, ...back],
    );
  return { type: `${readonly ? 'readonly ' : ''}[${elements.join(', ')}]`, values };
}

/** Tuples of these elements: fixed, or of any shape and sometimes a union of two. `size` bounds each run of elements. */
export function tuples(element: fc.Arbitrary<Typed>, { fixed, flags }: Mode, size = 3): fc.Arbitrary<TupleType> {
  const some = (minLength: number, maxLength: number) => fc.array(element, { minLength, maxLength });
  const plain = fc.record({ prefix: some(0, size + 1) });
  const layouts: fc.Arbitrary<Layout> = fixed
    ? fc.oneof(plain, fc.record({ prefix: some(size, size + 1) }))
    : fc.oneof(
        plain,
        fc.record({ prefix: some(0, size - 1), optional: some(1, 2) }),
        fc.record({ prefix: some(0, size - 1), optional: some(0, 1), rest: element }),
        fc.record({ prefix: some(0, size - 1), rest: element, suffix: some(1, 2) }),
      );
  const single = fc.tuple(layouts, fc.boolean()).map(([layout, readonly]) => tupleOf(layout, flags, readonly));
  const either = fc.tuple(single, single).map((members) => union(...members));
  return fixed ? single : fc.oneof({ weight: 5, arbitrary: single }, { weight: 1, arbitrary: either });
}

/** The same tuples with an extra member, which is optional so that a literal still fits. */
export function branded({ type, values }: TupleType): TupleType {
  return { type: `((${type}) & { readonly brand?: 'x' })`, values };
}
