// Every operator on a record of 500 fields.
import { assertType } from 'motley-ts/assert';
import * as Is from 'motley-ts/is';
import * as Iso from 'motley-ts/iso';
import * as HRecord from 'motley-ts/record';
import * as Validated from 'motley-ts/validated';
import { box, length, prefixed } from './functions.js';

type Five<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T];
type Numbered<T> = { [I in keyof T]: `k${I & string}` };
type Keys = Numbered<Five<Five<Five<[0, 0, 0, 0]>>>>;
type Key = Keys[number];
type Wide = { [K in Key]: K };

declare const keys: Keys;
declare const wide: Wide;
declare const partial: Partial<Wide>;
declare const pairs: PairsOf<Keys>;
declare const checked: { [K in Key]: Validated.Validated<K, Error> };
type PairsOf<T> = { [I in keyof T]: [T[I], T[I]] };

assertType(HRecord.get(wide, 'k499')).is<'k499'>();
assertType(HRecord.toHList(wide, keys)).is<Keys>();
assertType(HRecord.set(wide, 'more', 0)).is<{ [K in Key | 'more']: K extends Key ? K : 0 }>();
assertType(HRecord.update(wide, 'k0', length)).is<{ [K in Key]: K extends 'k0' ? number : K }>();
assertType(HRecord.evolve(wide, { k0: length })).is<{ [K in Key]: K extends 'k0' ? number : K }>();
assertType(HRecord.pick(wide, keys)).is<Wide>();
assertType(HRecord.omit(wide, ['k0'])).is<Omit<Wide, 'k0'>>();
assertType(HRecord.sculpt(wide, keys)).is<[Wide, {}]>();
assertType(HRecord.rename(wide, { k0: 'x' })).is<{ [K in Key as K extends 'k0' ? 'x' : K]: K }>();
assertType(HRecord.merge(partial, wide)).is<Wide>();
assertType(HRecord.merge(partial, partial)).is<Partial<Wide>>();
assertType(HRecord.deepMerge({ wide }, { wide })).is<{ wide: Wide }>();
assertType(HRecord.mergeWith(wide, wide, (a) => a)).is<Wide>();
assertType(HRecord.keys(wide)).is<Key[]>();
assertType(HRecord.values(wide)).is<Key[]>();
assertType(HRecord.entries(wide)).is<PairsOf<Keys>[number][]>();
assertType(HRecord.fromEntries(pairs)).is<Wide>();
assertType(HRecord.fromEntries(HRecord.entries(wide))).is<Partial<Wide>>();
assertType(HRecord.zipWithKeys(keys, keys)).is<Wide>();
assertType(HRecord.mapValues(wide, box)).is<{ [K in Key]: { value: K } }>();
assertType(HRecord.mapKeys(wide, prefixed)).is<{ [K in Key as `_${K}`]: K }>();
assertType(HRecord.filter(wide, Is.string)).is<Wide>();
assertType(HRecord.collect(wide, length)).is<{ [K in Key]: number }>();
assertType(HRecord.fold(wide, 0, (sum, key) => sum + key.length)).is<number>();
assertType(HRecord.transmogrify({ wide }, { wide: { k499: true } })).is<{ wide: { k499: 'k499' } }>();

assertType(Validated.map(Validated.sequence(checked), Iso.keys<Wide>()(...keys).to)).is<
  Validated.Validated<Keys, Error>
>();
