// Six helpers that a utility library would export. Each is generic in a tuple or a record, and is exact for its callers
// with no cast. docs/generic-helpers.md explains the method.
import { HList, Validated } from 'motley-ts';

/** `Promise.all` for a record: each value keeps its label. */
export async function all<const Jobs extends Record<keyof Jobs, Promise<unknown>>>(jobs: Jobs) {
  const settled = await Validated.traverseAsync(jobs, async (job) => Validated.valid(await job));
  return Validated.getOrThrow(settled);
}

export interface Stream<A> {
  /** Gives the function that stops listening. */
  subscribe(listener: (value: A) => void): () => void;
}

/** The latest values of all the streams, each time that one changes, once each has had a value. */
export function combineLatest<const Streams extends readonly Stream<unknown>[]>(streams: Streams) {
  return derive((watch) => {
    const readers = HList.map(streams, watch);
    return () => Validated.sequence(HList.map(readers, call));
  });
}

type Reader<A> = () => Validated<A, unknown>;
type Watch = <A>(stream: Stream<A>) => Reader<A>;

function call<A>(f: () => A): A {
  return f();
}

// A stream of what a reader gives, whenever it is valid and a stream that it watches has changed.
function derive<A>(start: (watch: Watch) => Reader<A>): Stream<A> {
  return {
    subscribe(listener) {
      const stops: (() => void)[] = [];
      let read: Reader<A> = () => Validated.invalid('starting');
      const publish = (): void => {
        const current = read();
        if (current.ok) listener(current.value);
      };
      read = start(<B>(stream: Stream<B>): Reader<B> => {
        let latest: Validated<B, string> = Validated.invalid('no value yet');
        const stop = stream.subscribe((value) => {
          latest = Validated.valid(value);
          publish();
        });
        stops.push(stop);
        return () => latest;
      });
      publish();
      return () => stops.forEach(call);
    },
  };
}

export type Selector<State> = (state: State) => unknown;

/** The result of each selector. */
export function selectAll<State, const Inputs extends readonly Selector<State>[]>(inputs: Inputs, state: State) {
  return HList.map(inputs, (select) => select(state));
}

/** A selector that combines the results of others, and does so again only when one of those has changed. */
export function createSelector<State, const Inputs extends readonly Selector<State>[], Result>(
  // A constraint infers nothing, so the second half is there to infer `State`.
  inputs: Inputs & readonly Selector<State>[],
  combine: (...values: ReturnType<typeof selectAll<State, Inputs>>) => Result,
): (state: State) => Result {
  let last: { values: readonly unknown[]; result: Result } | undefined;
  return (state) => {
    const values = selectAll<State, Inputs>(inputs, state);
    if (!last?.values.every((value, position) => Object.is(value, values[position]))) {
      last = { values, result: combine(...values) };
    }
    return last.result;
  };
}

export interface Cursor {
  readonly text: string;
  position: number;
}

/** Reads a value at the cursor, and moves the cursor past it. */
export type Parser<A> = (cursor: Cursor) => Validated<A, string>;

/** Runs the parsers one after another, up to the first that fails. */
export function seq<const Parsers extends readonly Parser<unknown>[]>(...parsers: Parsers) {
  return (cursor: Cursor) => Validated.traverseUntilInvalid(parsers, (parse) => parse(cursor));
}

export interface Column<A> {
  readonly name: string;
  decode(cell: string): Validated<A, string>;
}

/** Decodes each cell by its column, and reports every cell that is wrong or missing. */
export function rowDecoder<const Columns extends readonly Column<unknown>[]>(columns: Columns) {
  return (cells: readonly string[]) => {
    const decodeAt = <A>(column: Column<A>, position: number): Validated<A, string> => {
      const cell = cells[position];
      const decoded = cell === undefined ? Validated.invalid('no cell') : column.decode(cell);
      return Validated.mapErrors(decoded, (error) => `${column.name}: ${error}`);
    };
    return Validated.traverseWithKey(columns, decodeAt);
  };
}

/** Fixes the first arguments of a function. */
export function partial<Given extends readonly unknown[], Rest extends readonly unknown[], Result>(
  f: (...args: [...Given, ...Rest]) => Result,
  ...given: Given
): (...rest: Rest) => Result {
  return (...rest) => f(...HList.concat(given, rest));
}
