import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import type { Validated } from 'motley-ts/validated';

declare const row: [number, string];
declare function check<A>(value: A): Validated<A, Error>;
interface User {
  name: string;
}
declare const user: User;
const size = Poly.on(Is.number, (n) => n > 0).on(Is.string, (s) => s.length);

export const reversed = HList.reverse(row); // hover: [string, number]
export const zipped = HList.zip(row, [true, null]); // hover: [[number, true], [string, null]]
export const boxed = HList.map(row, (x) => ({ value: x })); // hover: [{ value: number }, { value: string }]
export const named = HList.map(row, (x) => ({ x, user })); // hover: [{ x: number; user: User }, { x: string; user: User }]
export const deep = HList.map(row, async (x) => ({ x })); // hover: [Promise<{ x: number }>, Promise<{ x: string }>]
export const checked = HList.map(row, check); // hover: [Validated<number, Error>, Validated<string, Error>]
export const sizes = HList.map(row, size); // hover: [boolean, number]
export const parts = HList.partition(row, Is.string); // hover: [[string], [number]]
export const plucked = HList.pluck(row, Is.string); // hover: [string, [number]]
export const halves = HList.splitAt(row, 1); // hover: [[number], [string]]
export const columns = HList.transpose([row, row]); // hover: [[number, number], [string, string]]
export const grown = HList.foldLeft(row, [], (acc, x) => [...acc, x] as const); // hover: readonly [number, string]

export const position = HList.indexOf(['a', 'b'], row[1]); // hover: -1 | 0 | 1
export const path = HList.join(row, '/'); // hover: `${number}/${string}`
export const numbers = HList.range(-1, 2); // hover: [-1, 0, 1]
export const flat = HList.flattenDeep([[row], user]); // hover: [number, string, User]
export const pairs = HList.windows([1, 2, 3], 2); // hover: [[1, 2], [2, 3]]
export const groups = HList.group([user].concat(), 2); // hover: [] | [...[User, User][], [User] | [User, User]]
export const longer = HList.append(row, true); // hover: [number, string, true]
export const listed = HList.enumerate<'s' | 'm'>()('s', 'm'); // hover: ['s', 'm']
HList.enumerate<'s' | 'm'>()('s', /*|*/ 'm'); // completes: m, s
