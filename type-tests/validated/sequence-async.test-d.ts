import { assertType } from 'motley-ts/assert';
import * as V from 'motley-ts/validated';
import type { Validated } from 'motley-ts/validated';
import { type Count, count, type Word, word } from './fixtures.js';

declare function of<T>(): T;
type Later<A, E> = Promise<Validated<A, E>>;

assertType(V.sequenceAsync([count, Promise.resolve(word), () => count, async () => word])).is<
  Later<[number, string, number, string], 'count' | 'word'>
>();
assertType(V.sequenceAsync(of<readonly Promise<Count>[]>())).is<Later<number[], 'count'>>();
assertType(V.sequenceAsync([], { concurrency: 2, signal: of<AbortSignal>() })).is<Later<[], never>>();
assertType(V.sequenceAsync(of<{ readonly a: Promise<Count>; b?: () => Word }>())).is<
  Later<{ a: number; b?: string }, 'count' | 'word'>
>();
assertType(V.sequenceAsync(of<any>())).is<Later<any, unknown>>();
export const all = <A, E>(items: Promise<Validated<A, E>>[]): Later<A[], E> => V.sequenceAsync(items);
