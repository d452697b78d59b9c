// Spreads of what every element may lack. The language makes the keys of such a spread optional, and so do we.
import { assertType } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as HRecord from 'motley-ts/record';

declare function some<T>(): T;
declare const layers: [{ port: number; tls: true } | null, { port: string } | null];
declare const defaults: { port: number; retries: number };

// The keys of the element stay, before or after the others, and at any depth.
assertType(HList.map(layers, (x) => ({ ...x, on: true }))).is<
  [{ port?: number; tls?: true; on: boolean }, { port?: string; on: boolean }]
>();
assertType(HList.map(layers, (x) => ({ ...defaults, ...x }))[1]).is<{ port: number | string; retries: number }>();
assertType(HList.map(layers, (x) => ({ ...x, ...defaults }))[1]).is<{ port: number; retries: number }>();
assertType(HList.map(layers, (x) => ({ ...defaults, ...x, on: true }))[0].tls).is<true | undefined>();
assertType(HList.map(layers, (x) => ({ ...x, port: null }))[0]).is<{ port: null; tls?: true }>();
assertType(HList.map(layers, (x) => ({ layer: { ...x, on: true } }))[1]).is<{
  layer: { port?: string; on: boolean };
}>();
assertType(HList.map(layers, async (x) => ({ ...x, on: true }))[1]).is<Promise<{ port?: string; on: boolean }>>();
assertType(HList.map(layers, (x) => ({ ...x }))[1]?.port).is<string | undefined>();

// An element that contradicts the new keys, or is only `null`, is no different.
assertType(
  HList.map(some<[{ id: 1; state: 'new' } | null, { id: 2 } | null, null]>(), (x) => ({
    ...x,
    state: 'done' as const,
  })),
).is<[{ id?: 1; state: 'done' }, { id?: 2; state: 'done' }, { state: 'done' }]>();

// Without `exactOptionalPropertyTypes`, each field of a partial record may hold `undefined`.
declare const settings: { db?: { url: URL }; cache?: { size: number } };
assertType(HRecord.mapValues(settings, (x) => ({ retries: 3, ...x })).db?.url).is<URL | undefined>();
assertType(HRecord.mapWithKey(settings, (x, name) => ({ ...x, name })).cache?.size).is<number | undefined>();
assertType(HRecord.mapValues(settings, (x) => ({ ...x })).db?.url).is<URL | undefined>();

// Either argument of two may be the absent one.
declare const names: [{ a: 1 }, { b: 2 }];
assertType(HList.zipWith(layers, names, (x, y) => ({ ...x, ...y }))[1]).is<{ port?: string; b: 2 }>();
assertType(HList.zipWith(names, layers, (x, y) => ({ ...y, ...x }))[1]).is<{ port?: string; b: 2 }>();
assertType(HList.foldLeft(layers, { depth: 0 }, (all, x) => ({ ...x, ...all }))).is<{
  port?: number | string;
  tls?: true;
  depth: number;
}>();

// The spread of a part is the union over all, even where that part has the type of an element.
declare const widgets: [{ options?: { size: string } }, { options?: { color: 'red' } }];
assertType(HList.map(widgets, (x) => ({ size: 0, ...x.options }))[0].size).is<number | string>();
assertType(HList.map(widgets, (x) => ({ ...x.options, on: true }))[0]).is<
  { on: boolean } | { size: string; on: boolean } | { color: 'red'; on: boolean }
>();
interface Branch {
  id: string;
  parent: Branch | null;
}
interface Leaf {
  id: number;
  parent: Branch | null;
}
assertType(HList.map(some<[Leaf, Branch]>(), (x) => ({ id: 0, ...x.parent }))[0].id).is<number | string>();

// A spread that is made only of what is there keeps its keys required.
assertType(HList.map(layers, (x) => x && { ...x, on: true })[1]).is<{ port: string; on: boolean } | null>();

// An element that is `unknown` is no record, and a result that mentions a type parameter of the caller's is resolved.
assertType(HList.map(some<[unknown, null]>(), (x) => ({ load: async () => x, options: {} }))[0].load()).is<
  Promise<unknown>
>();
export const labelled = <Label>(label: Label): [{ label: Label }, { label: Label }] =>
  HList.zipWith(layers, names, (x) => ({ ...x, label }));

// Results that merely look alike have lost nothing, and an `unknown` beside a spread part is not its source.
declare const sized: [{ options: { size?: 'a' } }, { options: { size: undefined; on: 1 } }];
declare const extras: [unknown, Date[]];
assertType(HList.map(sized, (x) => ({ ...x.options, size: null }))).is<[{ size: null }, { on: 1; size: null }]>();
assertType(HList.zipWith(sized, extras, (x) => ({ ...x.options, size: null }))[1]).is<{ on: 1; size: null }>();
assertType(HList.zipWith(widgets, extras, (x) => ({ size: 0, ...x.options }))[1].size).is<number | string>();

// What is awaited from a promise that may be absent is never two elements' values at once.
declare const pending: [Promise<{ id: string; a: 1 }> | null, Promise<{ id: string; b: 2 }>];
assertType(HList.map(pending, async (p) => await p)[1]).is<
  Promise<{ id: string; a: 1 } | { id: string; b: 2 } | null>
>();
assertType(HList.map(pending, async (p) => ({ ...(await p), id: 0 }))[1]).is<
  Promise<{ id: number } | { a: 1; id: number } | { b: 2; id: number }>
>();
assertType(HList.map(pending, (p) => p?.then((row) => [row]))[1]).is<Promise<{ id: string; b: 2 }[]> | undefined>();
