// A result that may be `undefined` says so at an optional key or element too.
import { assertType } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import * as Validated from 'motley-ts/validated';

type Item = { name?: string };
type Names = { a?: string | undefined };
declare const record: { a?: Item };
declare const tuple: [Item?];
declare const isItem: (value: unknown) => value is Item;
declare const nameOf: (x: Item | undefined) => Item['name'];

assertType(HRecord.mapValues(record, nameOf)).is<Names>();
assertType(HRecord.mapWithKey(record, nameOf)).is<Names>();
assertType(HRecord.update(record, 'a', nameOf)).is<Names>();
assertType(HRecord.evolve(record, { a: nameOf })).is<Names>();
assertType(Validated.traverse(record, (x) => Validated.valid(nameOf(x)))).is<Validated.Validated<Names, never>>();
assertType(HList.map(tuple, nameOf)).is<[(string | undefined)?]>();

assertType(HRecord.collect(record, Poly.on(isItem, nameOf))).is<Names>();
assertType(HRecord.mergeWith(record, record, nameOf)).is<{ a?: Item | string | undefined }>();

// Nothing is added to a result that is never `undefined`, or to a type parameter.
assertType(HRecord.mapValues(record, Is.string)).is<{ a?: boolean }>();
export function sequenced<A>(fields: { a?: Validated.Validated<A, string> }): Validated.Validated<{ a?: A }, string> {
  return Validated.sequence(fields);
}
