import { expectFunction } from '../internal/expect.js';
import { printDate, printField, printPrimitive, printRecord } from '../internal/print.js';
import { isFunction, once, type Readers } from './readers.js';
import { typeClass } from './type-class.js';
import type { TypeClass } from './types.js';

/**
 * A value as text, for people to read.
 *
 * @example
 * ```ts
 * import type { Derive } from 'motley-ts';
 *
 * const hidden: Derive.Show<string> = () => '***';
 * ```
 */
export type Show<A> = (value: A) => string;

interface Shows extends TypeClass {
  readonly instance: Show<this['value']>;
}

function by<A, B>(f: (value: A) => B, print: Show<B>): Show<A> {
  expectFunction('Derive.show.by', 'f', f);
  expectFunction('Derive.show.by', 'instance', print);
  return (value) => print(f(value));
}

function orElse<A, Absent>(name: string, absent: Absent, print: Show<A>): Show<A | Absent> {
  expectFunction(name, 'instance', print);
  return (value) => (value === absent ? String(absent) : print(value as A));
}

function showBuilders(): Readers<Shows> {
  return {
    ...typeClass<Shows>({
      name: 'Derive.show',
      isInstance: isFunction,
      product: (parts, keys) => (values) => {
        const texts = parts.map((print, index) => print(values[index]));
        return keys ? printRecord(keys.map((key, index) => printField(key, texts[index]!))) : `[${texts.join(', ')}]`;
      },
      project: (iso, print) => by(iso.to, print),
      sum: (cases, labels, caseOf) => (value) => {
        const position = caseOf(value);
        return `${labels[position]}(${cases[position]!(value)})`;
      },
    }),
    string: printPrimitive,
    number: printPrimitive,
    bigint: printPrimitive,
    boolean: printPrimitive,
    date: printDate,
    array(print) {
      expectFunction('Derive.show.array', 'item', print);
      return (items) => `[${Array.from(items, (item) => print(item)).join(', ')}]`;
    },
    optional: (print) => orElse('Derive.show.optional', undefined, print),
    nullable: (print) => orElse('Derive.show.nullable', null, print),
    lazy(make) {
      const made = once('Derive.show.lazy', make);
      return (value) => made()(value);
    },
    by,
  };
}

/**
 * Builds ways to show a value. Tuples, arrays and records look like literals, and a case of a union is wrapped in its
 * label.
 *
 * @example
 * ```ts
 * import { Derive } from 'motley-ts';
 *
 * const { record, string } = Derive.show;
 * const login = record({ user: string, password: (_: string) => '***' });
 * login({ user: 'a', password: 'b' }); // => '{ user: "a", password: *** }'
 * ```
 */
export const show: Readers<Shows> = /* @__PURE__ */ showBuilders();
