import { caseClass } from 'motley-ts/case-class';
import * as HRecord from 'motley-ts/record';
import { length, prefixed } from './functions.js';
import { figure, mixed, tag, text, user } from './shapes.js';

declare const vague: object;
declare const order: { id: number; size: { width: string } | null; lines: { sku: string }[] };
declare const perhaps: { id?: (s: string) => number };

const upper = (s: string): string => s.toUpperCase();
const add = (sum: number, n: number): number => sum + n;
const show = (sum: number): string => `${sum}`;

// @ts-expect-error HRecord.keys: expected a record, got an array
HRecord.keys([1, 2]);
// @ts-expect-error HRecord.merge: expected a record, got a function or a built-in object
HRecord.merge(user, new Map<string, number>());
// @ts-expect-error HRecord.deepMerge: expected a record, got a function or a built-in object
HRecord.deepMerge(new Date(), user);
// @ts-expect-error HRecord.set: expected a record, got a function or a built-in object
HRecord.set(upper, 'a', 1);
// @ts-expect-error HRecord.values: the type 'object' says nothing about the fields
HRecord.values(vague);
// @ts-expect-error HRecord.entries: expected a record, got a function or a built-in object
HRecord.entries(Promise.resolve(user));

// @ts-expect-error HRecord.get: no key 'age'
HRecord.get(user, 'age');
// @ts-expect-error HRecord.get: no key 'toString'
HRecord.get(user, 'toString');
// @ts-expect-error HRecord.get: no key 'side'
HRecord.get(figure, 'side');
// @ts-expect-error HRecord.get: no key a symbol
HRecord.get(mixed, tag);
// @ts-expect-error HRecord.get: the key is not a literal, and no index signature covers it
HRecord.get(user, text);
// @ts-expect-error HRecord.toHList: no key 'age'
HRecord.toHList(user, ['id', 'age']);
// @ts-expect-error HRecord.pick: no key 'age'
HRecord.pick(user, ['id', 'age']);
// @ts-expect-error HRecord.pick: expected an array of the record's keys, as in ['id']
HRecord.pick(user, 'id');
// @ts-expect-error HRecord.sculpt: expected an array of the record's keys, as in ['id']
HRecord.sculpt(user, 'id');
// @ts-expect-error HRecord.toHList: expected an array of the record's keys, as in ['id']
HRecord.toHList(user, 'id');
// @ts-expect-error HRecord.omit: expected an array of the record's keys, as in ['id']
HRecord.omit(user, 'id');
// @ts-expect-error HRecord.sculpt: expected an array of the record's keys, as in ['id']
HRecord.sculpt(user, new Set(['id']));
// @ts-expect-error HRecord.toHList: expected an array of the record's keys, as in ['id']
HRecord.toHList(user, { id: true });
// @ts-expect-error HRecord.omit: no key 0
HRecord.omit(user, [0]);
// @ts-expect-error HRecord.sculpt: no key 'width'
HRecord.sculpt(figure, ['width']);
// @ts-expect-error HRecord.update: no key 'age'
HRecord.update(user, 'age', upper);
// @ts-expect-error HRecord.update: the function does not accept key 'id' (number)
HRecord.update(user, 'id', upper);

// @ts-expect-error HRecord.rename: no key 'age'
HRecord.rename(user, { age: 'years' });
// @ts-expect-error HRecord.rename: no key 'age'
HRecord.rename(user, { age: 'id' }, (values) => values);
// @ts-expect-error HRecord.rename: two values for key 'name', and no resolver
HRecord.rename(user, { nick: 'name' });
// @ts-expect-error HRecord.rename: two values for key 'x', and no resolver
HRecord.rename(user, { id: 'x', name: 'x' });
// @ts-expect-error HRecord.mapKeys: two values for key 'x', and no resolver
HRecord.mapKeys(user, () => 'x' as const);
// @ts-expect-error HRecord.mapKeys: the result for key 'a' is not a key (null)
HRecord.mapKeys({ a: 1 }, () => null);
// @ts-expect-error HRecord.mapKeys: the function does not accept key a symbol (symbol)
HRecord.mapKeys({ [tag]: 1 }, prefixed);

declare const twice: [[1, 'a'], ['1', 'b']];
// @ts-expect-error HRecord.fromEntries: two values for key '1', and no resolver
HRecord.fromEntries(twice);
// @ts-expect-error HRecord.zipWithKeys: two values for key 'a', and no resolver
HRecord.zipWithKeys([1, 2], ['a', 'a']);
// @ts-expect-error HRecord.zipWithKeys: lengths differ (3 and 2)
HRecord.zipWithKeys([1, 2, 3], ['a', 'b']);

// @ts-expect-error HRecord.mapValues: no case covers key 'b' (number)
HRecord.mapValues({ a: 'x', b: 1 }, length);
// @ts-expect-error HRecord.mapValues: the function does not accept key 'b' (number)
HRecord.mapValues({ a: 'x', b: 1 }, upper);
// @ts-expect-error HRecord.mapValues: the function does not accept the index signature (string | number)
HRecord.mapValues(mixed, (n: number) => n);
// @ts-expect-error HRecord.filter: the function does not accept key 'b' (number)
HRecord.filter({ a: 'x', b: 1 }, (s: string): s is 'x' => s === 'x');
// @ts-expect-error HRecord.collect: the function does not accept key 'b' (number)
HRecord.collect({ a: 'x', b: 1 }, upper);
// @ts-expect-error HRecord.mergeWith: the function does not accept key 'b' (number, string)
HRecord.mergeWith({ a: 1, b: 2 }, { a: 3, b: 'x' }, add);
// @ts-expect-error HRecord.fold: the function does not accept key 'a' (number, string)
HRecord.fold({ a: 'x', b: 1 }, 0, add);
// @ts-expect-error HRecord.fold: the function does not accept its own result as the accumulator
HRecord.fold({ a: 1, b: 2 }, 0, show);

// @ts-expect-error HRecord.evolve: no key 'size.depth'
HRecord.evolve(order, { size: { depth: (d) => d } });
// @ts-expect-error HRecord.evolve: the function does not accept key 'id' (number)
HRecord.evolve(order, { id: upper });
// @ts-expect-error HRecord.evolve: the function does not accept key 'id' (number)
HRecord.evolve(order, perhaps);
// @ts-expect-error HRecord.evolve: expected a record (key 'lines'), got array
HRecord.evolve(order, { lines: { sku: upper } });
// @ts-expect-error HRecord.evolve: expected a function or a record (the step for key 'id'), got number
HRecord.evolve(order, { id: 1 });
// @ts-expect-error HRecord.transmogrify: no key 'lines.qty'
HRecord.transmogrify(order, { lines: { qty: true } });
// @ts-expect-error HRecord.transmogrify: the function does not accept key 'size.width' (string)
HRecord.transmogrify(order, { size: { width: Math.abs } });
// @ts-expect-error HRecord.transmogrify: expected a record (key 'id'), got number
HRecord.transmogrify(order, { id: { a: true } });
// @ts-expect-error HRecord.transmogrify: expected true, a function or a shape (the step for key 'id'), got boolean
HRecord.transmogrify(order, { id: false });
// @ts-expect-error HRecord.transmogrify: the shape must be a record with fixed keys
HRecord.transmogrify(order, perhaps);

// A later inline function keeps its parameter types, so the mistake is still the one error.
// @ts-expect-error HRecord.update: no key 'age'
HRecord.update(user, 'age', (age) => age);
// @ts-expect-error HRecord.zipWithKeys: lengths differ (1 and 2)
HRecord.zipWithKeys([1], ['a', 'a'], (values) => values);
// @ts-expect-error HRecord.mapValues: expected a record, got an array
HRecord.mapValues([1], (x) => x);
// @ts-expect-error HRecord.transmogrify: no key 'total'
HRecord.transmogrify(order, { id: (id) => id, total: true });
// @ts-expect-error HRecord.evolve: the type 'object' says nothing about the fields
HRecord.evolve(order, vague);
// @ts-expect-error HRecord.pick: a key may be undefined
HRecord.pick(user, ['id', undefined]);

class Point extends caseClass<{ x: number; y: number }>()('x', 'y') {}
// @ts-expect-error HRecord.omit: a case class is not a plain record; pass { ...instance } for its fields
HRecord.omit(new Point(1, 2), ['x']);
HRecord.pick(new Point(1, 2), ['x']);

// @ts-expect-error HRecord.mergeAll: expected a record, got an array (position 1)
HRecord.mergeAll([user, [1]]);
// @ts-expect-error HRecord.mergeAll: a case class is not a plain record; pass { ...instance } for its fields (an element)
HRecord.mergeAll(Array.of(new Point(1, 2)));
// @ts-expect-error Type 'null' is not assignable to type
HRecord.mergeAll([user, null]);
// @ts-expect-error HRecord.mergeAll: expected an array of records, as in [a, b]
HRecord.mergeAll(user);
