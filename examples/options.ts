// Options with values of mixed types, read, filtered, collected and folded: once as an HMap and once as a record.
import { HMap, HRecord, Is, Poly } from 'motley-ts';
import { assertType } from 'motley-ts/assert';

const isDate = Is.instanceOf(Date);
const dayOf = (date: Date): string => date.toISOString().slice(0, 10);
const day = Poly.on(isDate, dayOf);
const summary = Poly.on([Is.string, isDate], (text, date) => `${text} ${dayOf(date)}`).on(
  [Is.string, Is.string],
  (text, value) => `${text} '${value}'`,
);

const title = 'Sales';
const from = new Date('2030-01-01');
const until = new Date('2030-03-31');

// An HMap's type says what it may hold, so any entry may be missing.
type Option = ['title' | 'author', string] | ['from' | 'until', Date];
const map = HMap.set(HMap.of<Option>(['title', title], ['from', from]), 'until', until);

assertType(HMap.get(map, 'from')).is<Date | undefined>();
console.log('HMap');
console.log('  year:', HMap.get(map, 'from')?.getUTCFullYear());
console.log('  text:', Array.from(HMap.filter(map, Is.string)).join(' '));
console.log('  days:', Array.from(HMap.collect(map, day)).join(' '));
console.log(HMap.fold(map, '  all:', summary));

// A record's type says what it does hold.
const record = HRecord.set({ title, from }, 'until', until);

assertType(HRecord.get(record, 'from')).is<Date>();
assertType(HRecord.collect(record, day)).is<{ from: string; until: string }>();
console.log('Record');
console.log('  year:', HRecord.get(record, 'from').getUTCFullYear());
console.log('  text:', HRecord.entries(HRecord.filter(record, Is.string)).join(' '));
console.log('  days:', HRecord.entries(HRecord.collect(record, day)).join(' '));
console.log(HRecord.fold(record, '  all:', summary));
