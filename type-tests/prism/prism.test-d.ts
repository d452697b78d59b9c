import { assertType } from 'motley-ts/assert';
import * as Is from 'motley-ts/is';
import * as Iso from 'motley-ts/iso';
import * as Prism from 'motley-ts/prism';
import type { Validated } from 'motley-ts/validated';

const count = Prism.make((text: string) => (text ? Number(text) : undefined), String);
const hex = Prism.make(
  (text: string) => (text ? parseInt(text, 16) : undefined),
  (n) => n.toString(16),
);
const flag = Prism.make((text: string) => (text === 'on' ? true : text === 'off' ? false : undefined), String);
declare const url: Prism.Prism<string, URL>;

assertType(count).is<Prism.Prism<string, number>>();
assertType(flag).is<Prism.Prism<string, boolean>>();
assertType(count.match('1')).is<number | undefined>();
assertType(count.build(1)).is<string>();

type Shape = { kind: 'circle'; radius: number } | { kind: 'dot' };
assertType(Prism.fromGuard<Shape>()((shape) => shape.kind === 'dot')).is<Prism.Prism<Shape, { kind: 'dot' }>>();
assertType(Prism.fromGuard<'a' | 1>()(Is.string)).is<Prism.Prism<'a' | 1, 'a'>>();
const text = Prism.fromGuard<unknown>()(Is.string);
assertType(text).is<Prism.Prism<unknown, string>>();

const time = Iso.make<Date, number>(Number, (ms) => new Date(ms));
assertType(Prism.compose(text, count)).is<Prism.Prism<unknown, number>>();
assertType(Prism.compose(count, Iso.reverse(time))).is<Prism.Prism<string, Date>>();
assertType(Prism.compose(Iso.make<number, string>(String, Number), flag)).is<Prism.Prism<number, boolean>>();

assertType(Prism.firstOf(count)).is<Prism.Prism<string, number>>();
assertType(Prism.firstOf(count, hex)).is<Prism.Prism<string, number>>();
assertType(Prism.firstOf(count, flag)).is<Prism.Extractor<string, number | boolean>>();
assertType(Prism.firstOf([Is.number, count], flag)).is<Prism.Prism<string, number | boolean>>();
assertType(Prism.firstOf([Is.number, count], [Is.boolean, flag])).is<Prism.Prism<string, number | boolean>>();
assertType(Prism.firstOf([Is.number, count], flag, url)).is<Prism.Extractor<string, number | boolean | URL>>();
assertType(Prism.firstOf([Is.instanceOf(URL), url], count, hex)).is<Prism.Prism<string, number | URL>>();

assertType(Prism.toValidator(count, { code: 1 })).is<(input: string) => Validated<number, { code: number }>>();
assertType(Prism.toValidator(Prism.firstOf(count, flag), new Error())('1')).is<Validated<number | boolean, Error>>();
