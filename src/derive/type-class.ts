import { keyText, kindOf } from '../internal/describe.js';
import { expectArray, expectFunction, expectObject, unexpected } from '../internal/expect.js';
import { isPlainObject, ownKeys } from '../internal/own.js';
import { expectIso, type Iso, ownValues, recordOf } from '../iso/offers.js';
import type { Products, Rules, Sums, TypeClass } from './types.js';

type Untyped = Rules<TypeClass>;
type WithSum<Class extends TypeClass> = Rules<Class> & Required<Pick<Rules<Class>, 'sum'>>;
type Table = Record<PropertyKey, unknown>;

/** Throws unless `instance` may be an instance of the type class. */
type InstanceCheck = (name: string, place: string, instance: unknown) => void;

function products({ product, project }: Untyped, prefix: string, check: InstanceCheck): object {
  return {
    tuple(...parts: unknown[]): unknown {
      const name = `${prefix}.tuple`;
      for (const [position, part] of parts.entries()) check(name, `position ${position}`, part);
      const sized = (values: unknown): unknown => {
        expectArray(name, 'the value', values, parts.length);
        return values;
      };
      return project({ to: sized, from: sized }, product(parts, undefined));
    },
    record(fields: Table): unknown {
      const name = `${prefix}.record`;
      expectObject(name, 'fields', fields);
      const keys = ownKeys(fields);
      for (const key of keys) check(name, `key ${keyText(key)}`, fields[key]);
      const iso: Iso<unknown, unknown> = {
        to(record) {
          expectObject(name, 'the value', record);
          return ownValues(name, record, keys);
        },
        from(values) {
          expectArray(name, 'the fields', values, keys.length);
          return recordOf(keys, values);
        },
      };
      return project(iso, product(ownValues(name, fields, keys), keys));
    },
    via(iso: Iso<unknown, unknown>, instance: unknown): unknown {
      expectIso(`${prefix}.via`, 'iso', iso);
      check(`${prefix}.via`, 'instance', instance);
      return project(iso, instance);
    },
  };
}

function labelsOf(name: string, cases: unknown): string[] {
  expectObject(name, 'cases', cases);
  const labels = ownKeys(cases);
  if (labels.every((label) => typeof label === 'string')) return labels;
  throw new TypeError(`${name}: a label is not a string`);
}

function sums({ sum, project }: WithSum<TypeClass>, prefix: string, check: InstanceCheck): object {
  return {
    tagged(tag: PropertyKey, cases: Table): unknown {
      const name = `${prefix}.tagged`;
      const labels = labelsOf(name, cases);
      const instances = labels.map((label) => {
        check(name, `case '${label}'`, cases[label]);
        const withTag = (member: unknown): unknown => {
          if (isPlainObject(member)) return { [tag]: label, ...member };
          if ((member as Table | null)?.[tag] === label) return member;
          throw new TypeError(`${name}: the case '${label}' is not a plain record, and has no tag of its own`);
        };
        return project({ to: (member) => member, from: withTag }, cases[label]);
      });
      const positions = new Map<unknown, number>(labels.map((label, position) => [label, position]));
      return sum(instances, labels, (value) => {
        expectObject(name, 'the value', value);
        const position = positions.get((value as Table)[tag]);
        if (position === undefined) throw new TypeError(`${name}: no case for the value at ${keyText(tag)}`);
        return position;
      });
    },
    union(cases: Table): unknown {
      const name = `${prefix}.union`;
      const labels = labelsOf(name, cases);
      const pairs = labels.map((label) => {
        const pair = cases[label];
        expectArray(name, `case '${label}'`, pair, 2);
        expectFunction(name, `the guard of case '${label}'`, pair[0]);
        check(name, `case '${label}'`, pair[1]);
        return { guard: pair[0] as (value: unknown) => boolean, instance: pair[1] };
      });
      const instances = pairs.map(({ instance }) => instance);
      return sum(instances, labels, (value) => {
        const position = pairs.findIndex(({ guard }) => guard(value));
        if (position === -1) throw new TypeError(`${name}: no case for the value (${kindOf(value)})`);
        return position;
      });
    },
  };
}

/**
 * Derives instances of your own type class. From a rule for products and one for projection it gives `tuple`, `record`
 * and `via`; with a rule for sums, also `tagged` and `union`. The rules see `unknown` values, and the results are typed.
 *
 * @example
 * ```ts
 * import { Derive } from 'motley-ts';
 *
 * type Size<A> = (value: A) => number;
 * interface Sizes extends Derive.TypeClass {
 *   instance: Size<this['value']>;
 * }
 * const size = Derive.typeClass<Sizes>({
 *   product: (parts) => (values) => parts.reduce((total, part, index) => total + part(values[index]), 0),
 *   project: (iso, instance) => (value) => instance(iso.to(value)),
 * });
 *
 * const text: Size<string> = (value) => value.length;
 * const entry = size.record({ key: text, pair: size.tuple(text, text) });
 * entry({ key: 'a', pair: ['bc', 'def'] }); // => 6
 * ```
 */
export function typeClass<Class extends TypeClass>(rules: WithSum<Class>): Sums<Class>;
export function typeClass<Class extends TypeClass>(rules: Rules<Class>): Products<Class>;
export function typeClass(rules: Untyped): object {
  expectObject('Derive.typeClass', 'rules', rules);
  const { name = 'Derive', isInstance = (instance) => instance !== undefined, sum } = rules;
  expectFunction('Derive.typeClass', 'product', rules.product);
  expectFunction('Derive.typeClass', 'project', rules.project);
  expectFunction('Derive.typeClass', 'isInstance', isInstance);
  const check: InstanceCheck = (caller, place, instance) => {
    if (!isInstance(instance)) throw unexpected(caller, place, 'an instance', instance);
  };
  if (sum === undefined) return products(rules, name, check);
  expectFunction('Derive.typeClass', 'sum', sum);
  return { ...products(rules, name, check), ...sums({ ...rules, sum }, name, check) };
}
