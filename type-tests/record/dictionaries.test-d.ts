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
