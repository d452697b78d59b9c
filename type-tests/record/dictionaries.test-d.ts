// Records that could hold a case class's methods are plain records all the same.
import { assertType } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';

declare const loose: Record<string, any>;
declare const handlers: Record<string, () => void>;
declare const commands: Record<'copy' | 'equals' | 'hashCode', () => void>;

assertType(HRecord.keys(loose)).is<string[]>();
assertType(HRecord.values(loose)).is<any[]>();
assertType(HRecord.omit(loose, ['a'])).is<{ [key: string]: any }>();
assertType(HRecord.merge(loose, loose)).is<{ [key: string]: any }>();
assertType(HRecord.set(loose, 'a', 1).a).is<1>();

assertType(HRecord.keys(handlers)).is<string[]>();
assertType(HRecord.entries(handlers)).is<[string, () => void][]>();
assertType(HRecord.omit(handlers, ['a'])).is<{ [key: string]: () => void }>();
assertType(HRecord.merge(handlers, handlers)).is<{ [key: string]: () => void }>();

assertType(HRecord.keys(commands)).is<('copy' | 'equals' | 'hashCode')[]>();

assertType(HRecord.get(loose, 'a')).is<any>();
assertType(HRecord.pick(loose, ['a'])).is<{ a?: any }>();
assertType(HRecord.entries(loose)).is<[string, any][]>();
assertType(HRecord.mergeAll([loose, loose])).is<{ [key: string]: any }>();
assertType(HRecord.rename(handlers, { a: 'b' }).b).is<(() => void) | undefined>();
assertType(HRecord.sculpt(handlers, ['a'])[1]).is<{ [key: string]: () => void }>();
assertType(HRecord.deepMerge(handlers, handlers)).is<{ [key: string]: () => void }>();
assertType(HRecord.deepMerge(loose, loose)).is<{ [key: string]: any }>();
