// Arrows as application code writes them, none with an annotation. Each expected type is what the body gives when it is
// applied to each element directly. The last four are not exact.
import { assertType } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import type {} from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import * as Validated from 'motley-ts/validated';
import * as v from 'valibot';
import * as z from 'zod';

interface User {
  id: number;
  name: string;
}
interface Post {
  id: string;
  title: string;
}
interface State {
  user: User;
  posts: Post[];
}

interface Atom<T> {
  get(): T;
  set: (next: T) => void;
  subscribe(listener: (value: T) => void): () => void;
}
declare class Stream<T> {
  protected source: unknown;
  map<U>(project: (value: T) => U): Stream<U>;
  startWith(first: T): Stream<T>;
  subscribe(next: (value: T) => void): { unsubscribe(): void };
}
declare class Subject<T> {
  protected observers: unknown;
  constructor(initial: T);
  getValue(): T;
  next(value: T): void;
  asStream(): Stream<T>;
}
interface Computed<T> {
  readonly value: T;
}
declare function atom<T>(initial: T): Atom<T>;
declare function computed<T>(read: () => T): Computed<T>;
declare function firstValueFrom<T>(stream: Stream<T>): Promise<T>;
declare function useSelector<T>(select: (state: State) => T): T;
declare function useState<T>(initial: T): [T, (next: T) => void];
declare function retry<T>(task: () => Promise<T>, times: number): Promise<T>;

declare module 'motley-ts/poly' {
  interface Generics<A, B> {
    atom: Atom<A>;
    computed: Computed<A>;
    stream: Stream<A>;
    subject: Subject<A>;
  }
}

type Query<T> = { status: 'pending'; data: undefined } | { status: 'success'; data: T };
type Outcome<T> = { ok: true; value: T } | { ok: false; error: Error };
interface Parser<T> {
  run(input: string, at: number): { value: T; end: number };
}
interface Field<T> {
  label: string;
  initial: T;
  value?: T;
  format(value: T): string;
}
interface Page<T> {
  items: T[];
  next: string | null;
}

declare const state: State;
declare const raw: unknown;
declare const env: Record<string, string>;
declare const dispatch: <Action>(action: Action) => Action;
declare const defaults: { retries: number; host: string };
declare const row: [number, string];
declare const entities: [User, Post];
declare const selectors: [(state: State) => User, (state: State) => Post[]];
declare const slices: {
  count: (state: number | undefined, action: string) => number;
  user: (state: User | undefined, action: string) => User;
};
declare const creators: { open: () => { type: 'open' }; close: () => { type: 'close'; at: number } };
declare const queries: [Query<User>, Query<Post[]>];
declare const options: {
  me: { key: string; fetch: () => Promise<User> };
  feed: { key: string; fetch: () => Promise<Post[]> };
};
declare const pages: [Page<User>, Page<Post>];
declare const atoms: { volume: Atom<number>; owner: Atom<User> };
declare const streams: [Stream<number>, Stream<User>];
declare const subjects: { volume: Subject<number>; owner: Subject<User> };
declare const parsers: [Parser<number>, Parser<Date>];
declare const readers: { PORT: (text: string) => number; ORIGIN: (text: string) => URL };
declare const fields: { age: Field<number>; born: Field<Date> };
declare const outcomes: [Outcome<User>, Outcome<Date>];
declare const promises: [Promise<User>, Promise<Post[]>];
declare const tasks: [() => Promise<User>, () => Promise<Post[]>];
declare const responses: [Promise<{ status: number; data: User }>, Promise<{ status: number; data: Post[] }>];
declare const settled: [PromiseSettledResult<User>, PromiseSettledResult<Date>];
declare const tables: [User[], Post[]];
declare const grids: [number[][], string[][]];
declare const pairs: [['id', number], ['born', Date]];
declare const caches: { users: Map<number, User>; posts: Map<string, Post> };
declare const tags: [Set<number>, Set<string>];
declare const maybes: [number | undefined, Date | null];
declare const refs: { timer: { current: number | null }; socket: { current: URL | null } };
declare const oneOrMany: [number | number[], string | string[]];
declare const lazies: { port: number | (() => number); host: string | (() => string) };
// `undefined` under `noUncheckedIndexedAccess`, and otherwise `never`.
declare const none: never[];
const unchecked = none[0];
type Unchecked = typeof unchecked;
const zodShape = { age: z.number(), name: z.string() };
const valibotShape = { age: v.number(), name: v.string() };

// Selectors and stores.
assertType(HList.map(selectors, (select) => useSelector(select))).is<[User, Post[]]>();
assertType(HList.map(selectors, (select) => () => select(state))).is<[() => User, () => Post[]]>();
assertType(HList.map(selectors, (select) => computed(() => select(state)))).is<[Computed<User>, Computed<Post[]>]>();
assertType(HRecord.mapValues(slices, (reduce) => reduce(undefined, 'init'))).is<{ count: number; user: User }>();
assertType(HRecord.mapValues(creators, (create) => () => dispatch(create()))).is<{
  open: () => { type: 'open' };
  close: () => { type: 'close'; at: number };
}>();
assertType(HRecord.mapWithKey(defaults, (payload, type) => ({ type, payload }))).is<{
  retries: { type: 'retries'; payload: number };
  host: { type: 'host'; payload: string };
}>();
assertType(HRecord.mapValues(defaults, (initial) => useState(initial))).is<{
  retries: [number, (next: number) => void];
  host: [string, (next: string) => void];
}>();

// Queries.
assertType(HList.map(queries, (query) => query.data)).is<[User | undefined, Post[] | undefined]>();
assertType(HList.map(queries, (query) => query.data ?? null)).is<[User | null, Post[] | null]>();
assertType(HList.map(queries, (query) => query.data!)).is<[User, Post[]]>();
assertType(HList.map(queries, ({ data, status }) => ({ data, loading: status === 'pending' }))).is<
  [{ data: User | undefined; loading: boolean }, { data: Post[] | undefined; loading: boolean }]
>();
assertType(HRecord.mapValues(options, (option) => option.fetch())).is<{ me: Promise<User>; feed: Promise<Post[]> }>();
assertType(HRecord.mapValues(options, async ({ key, fetch }) => ({ key, data: await fetch() }))).is<{
  me: Promise<{ key: string; data: User }>;
  feed: Promise<{ key: string; data: Post[] }>;
}>();
assertType(HList.map(pages, (page) => ({ rows: page.items, more: page.next !== null }))).is<
  [{ rows: User[]; more: boolean }, { rows: Post[]; more: boolean }]
>();
assertType(HList.map(pages, (page) => page.items.slice(0, 10))).is<[User[], Post[]]>();

// Signals and observables.
assertType(HRecord.mapValues(defaults, (initial) => atom(initial))).is<{ retries: Atom<number>; host: Atom<string> }>();
assertType(HRecord.mapValues(atoms, (cell) => cell.get())).is<{ volume: number; owner: User }>();
assertType(HRecord.mapValues(atoms, (cell) => cell.subscribe(() => {}))).is<{
  volume: () => void;
  owner: () => void;
}>();
assertType(HRecord.mapValues(atoms, (cell) => cell.set)).is<{
  volume: (next: number) => void;
  owner: (next: User) => void;
}>();
assertType(HRecord.mapValues(defaults, (initial) => new Subject(initial))).is<{
  retries: Subject<number>;
  host: Subject<string>;
}>();
assertType(HRecord.mapValues(subjects, (subject) => subject.asStream())).is<{
  volume: Stream<number>;
  owner: Stream<User>;
}>();
assertType(HRecord.mapWithKey(subjects, (subject, name) => ({ name, last: subject.getValue() }))).is<{
  volume: { name: 'volume'; last: number };
  owner: { name: 'owner'; last: User };
}>();
assertType(HList.map(streams, (stream) => firstValueFrom(stream))).is<[Promise<number>, Promise<User>]>();
assertType(HList.map(streams, (stream) => stream.map((value) => ({ value })))).is<
  [Stream<{ value: number }>, Stream<{ value: User }>]
>();

// Parsers, schemas and forms.
assertType(HList.map(parsers, (parser) => parser.run('1', 0).value)).is<[number, Date]>();
assertType(HList.zipWith(parsers, ['1', '2020-01-01'], (parser, text) => parser.run(text, 0))).is<
  [{ value: number; end: number }, { value: Date; end: number }]
>();
assertType(HRecord.mapWithKey(readers, (read, name) => read(env[name] ?? ''))).is<{ PORT: number; ORIGIN: URL }>();
assertType(HRecord.mapValues(zodShape, (schema) => schema.optional())).is<{
  age: z.ZodOptional<z.ZodNumber>;
  name: z.ZodOptional<z.ZodString>;
}>();
assertType(HRecord.mapValues(zodShape, (schema) => schema.safeParse(raw).data)).is<{
  age: number | undefined;
  name: string | undefined;
}>();
assertType(HRecord.mapValues(zodShape, (schema) => schema.parseAsync(raw))).is<{
  age: Promise<number>;
  name: Promise<string>;
}>();
assertType(HRecord.mapValues(valibotShape, (schema) => v.parse(schema, raw))).is<{ age: number; name: string }>();
assertType(HRecord.mapValues(fields, (field) => field.value ?? field.initial)).is<{ age: number; born: Date }>();
assertType(HRecord.mapValues(fields, (field) => ({ value: field.initial, touched: false }))).is<{
  age: { value: number; touched: boolean };
  born: { value: Date; touched: boolean };
}>();
assertType(HList.map(outcomes, (outcome) => (outcome.ok ? outcome.value : undefined))).is<
  [User | undefined, Date | undefined]
>();
assertType(
  Validated.traverse(outcomes, (outcome) =>
    outcome.ok ? Validated.valid(outcome.value) : Validated.invalid(outcome.error),
  ),
).is<Validated.Validated<[User, Date], Error>>();
assertType(
  Validated.traverse(maybes, (value) =>
    value == null ? Validated.invalid(new Error('missing')) : Validated.valid(value),
  ),
).is<Validated.Validated<[number, Date], Error>>();
assertType(Validated.traverse(parsers, (parser) => Validated.valid(parser.run('1', 0).value))).is<
  Validated.Validated<[number, Date], never>
>();

// Promises.
assertType(HList.map(promises, (promise) => promise.catch(() => null))).is<
  [Promise<User | null>, Promise<Post[] | null>]
>();
assertType(HList.map(promises, (promise) => promise.then((value) => ({ value })))).is<
  [Promise<{ value: User }>, Promise<{ value: Post[] }>]
>();
assertType(HList.map(promises, (promise) => promise.finally(() => {}))).is<[Promise<User>, Promise<Post[]>]>();
assertType(HList.map(row, (value) => Promise.resolve(value))).is<[Promise<number>, Promise<string>]>();
assertType(HList.map(tasks, (task) => retry(task, 3))).is<[Promise<User>, Promise<Post[]>]>();
assertType(HList.map(responses, async (response) => (await response).data)).is<[Promise<User>, Promise<Post[]>]>();
assertType(HList.map(settled, (result) => (result.status === 'fulfilled' ? result.value : null))).is<
  [User | null, Date | null]
>();

// Arrays, nested arrays and collections.
assertType(HList.map(tables, (rows) => rows[0])).is<[User | Unchecked, Post | Unchecked]>();
assertType(HList.map(tables, (rows) => rows.map((entity) => entity.id))).is<[number[], string[]]>();
assertType(HList.map(tables, (rows) => rows.filter((entity) => String(entity.id) !== '0'))).is<[User[], Post[]]>();
assertType(HList.map(tables, (rows) => rows.find((entity) => Boolean(entity.id)))).is<
  [User | undefined, Post | undefined]
>();
assertType(HList.map(tables, (rows) => ({ rows, total: rows.length }))).is<
  [{ rows: User[]; total: number }, { rows: Post[]; total: number }]
>();
assertType(HList.map(tables, (rows) => [...rows].reverse())).is<[User[], Post[]]>();
assertType(HList.map(tables, (rows) => new Set(rows))).is<[Set<User>, Set<Post>]>();
assertType(HList.map(grids, (grid) => grid.flat())).is<[number[], string[]]>();
assertType(HRecord.mapValues(caches, (cache) => [...cache.values()])).is<{ users: User[]; posts: Post[] }>();
assertType(HList.map(tags, (set) => Array.from(set))).is<[number[], string[]]>();
assertType(HList.zipWith(tables, entities, (rows, entity) => [...rows, entity])).is<[User[], Post[]]>();

// Absent values, narrowing and copies.
assertType(HList.map(maybes, (value) => value ?? 'none')).is<[number | 'none', Date | 'none']>();
assertType(HList.zipWith(maybes, [0, new Date()], (value, fallback) => value ?? fallback)).is<[number, Date]>();
assertType(HRecord.mapValues(refs, (ref) => ref.current!)).is<{ timer: number; socket: URL }>();
assertType(HList.map(entities, ({ id: _id, ...rest }) => rest)).is<[{ name: string }, { title: string }]>();
assertType(HList.map(entities, (entity) => ({ ...entity, selected: false }))).is<
  [User & { selected: boolean }, Post & { selected: boolean }]
>();
assertType(HList.map(entities, (entity) => Object.freeze(entity))).is<[Readonly<User>, Readonly<Post>]>();
assertType(HList.map(entities, (entity) => structuredClone(entity))).is<[User, Post]>();
assertType(HList.map(entities, (entity) => [entity.id, entity] as const)).is<
  [readonly [number, User], readonly [string, Post]]
>();
assertType(HList.zipWith(row, row, (before, after) => ({ before, after, changed: before !== after }))).is<
  [{ before: number; after: number; changed: boolean }, { before: string; after: string; changed: boolean }]
>();
assertType(HList.map(entities, (entity) => new Map([[entity.id, entity]]))).is<
  [Map<number, User>, Map<string, Post>]
>();
assertType(HRecord.mapWithKey(defaults, (value, name) => `${name}=${String(value)}`)).is<{
  retries: string;
  host: string;
}>();

// A key of literals is left as it is, so that it can narrow.
assertType(HList.map(pairs, ([key, value]) => ({ key, value }))).is<
  [{ key: 'id' | 'born'; value: number }, { key: 'id' | 'born'; value: Date }]
>();

// Where a test fails, the compiler does not narrow a type parameter.
assertType(HList.map(oneOrMany, (value) => (Array.isArray(value) ? value : [value]))).is<
  [number[] | (number | number[])[], string[] | (string | string[])[]]
>();
assertType(HRecord.mapValues(lazies, (value) => (typeof value === 'function' ? value() : value))).is<typeof lazies>();

// @ts-expect-error Without a line in `Generics`, the body cannot tell that the method and the field belong together.
HRecord.mapValues(fields, (field) => field.format(field.initial));
