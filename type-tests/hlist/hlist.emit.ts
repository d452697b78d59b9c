import { HList, Is, Poly } from 'motley-ts';

type List = readonly unknown[];

export const size = Poly.on(Is.string, (s) => s.length).on(Is.instanceOf(Date), (d) => [d]);
export const total = size.otherwise((x) => ({ x }));
export const chained = Poly.andThen(total, (x) => [x]);
interface Wrap extends Poly.Fn {
  result: [this['arg']];
}
export const wrap = Poly.typed<Wrap>((x) => [x]);
export const boxed = HList.map([1, 'a'], (x) => ({ x, more: { list: [x] } }));
export const sized = HList.map(['a', new Date(), 1], total);
export const call = <X>(x: X) => total(x);
export const cases = <F extends (s: string) => unknown>(f: F) => Poly.on(Is.string, f);

export const prependOf = <T extends List>(t: T) => HList.prepend(t, 0);
export const appendOf = <T extends List>(t: T) => HList.append(t, 0);
export const concatOf = <T extends List>(t: T) => HList.concat(t, t);
export const repeatOf = <T extends List>(t: T) => HList.repeat(t, 2);
export const padToOf = <T extends List>(t: T) => HList.padTo(t, 3, 0);
export const headOf = <T extends List>(t: T) => HList.head(t);
export const lastOf = <T extends List>(t: T) => HList.last(t);
export const tailOf = <T extends List>(t: T) => HList.tail(t);
export const initOf = <T extends List>(t: T) => HList.init(t);
export const lengthOf = <T extends List>(t: T) => HList.length(t);
export const atOf = <T extends List>(t: T) => HList.at(t, 1);
export const selectManyOf = <T extends List>(t: T) => HList.selectMany(t, [0]);
export const takeOf = <T extends List>(t: T) => HList.take(t, 1);
export const dropOf = <T extends List>(t: T) => HList.drop(t, 1);
export const splitAtOf = <T extends List>(t: T) => HList.splitAt(t, 1);
export const sliceOf = <T extends List>(t: T) => HList.slice(t, 1, 2);
export const groupOf = <T extends List>(t: T) => HList.group(t, 2);
export const updatedAtOf = <T extends List>(t: T) => HList.updatedAt(t, 0, 0);
export const updateAtWithOf = <T extends List>(t: T) => HList.updateAtWith(t, 0, (x) => [x]);
export const insertAtOf = <T extends List>(t: T) => HList.insertAt(t, 0, 0);
export const removeAtOf = <T extends List>(t: T) => HList.removeAt(t, 0);
export const patchOf = <T extends List>(t: T) => HList.patch(t, 0, [0], 1);
export const reverseOf = <T extends List>(t: T) => HList.reverse(t);
export const rotateLeftOf = <T extends List>(t: T) => HList.rotateLeft(t, 1);
export const rotateRightOf = <T extends List>(t: T) => HList.rotateRight(t, 1);
export const flattenOf = <T extends List>(t: T) => HList.flatten(t);
export const flattenDeepOf = <T extends List>(t: T) => HList.flattenDeep(t);
export const windowsOf = <T extends List>(t: T) => HList.windows(t, 2);
export const includesOf = <T extends List>(t: T) => HList.includes(t, 1);
export const indexOfOf = <T extends List>(t: T) => HList.indexOf(t, 1);
export const findIn = <X>(x: X) => [HList.indexOf([1, 2], x), HList.includes([1, 2], x)];
export const joinOf = <T extends List>(t: T) => HList.join(t, ',');
export const joinTwo = <A extends string, B extends string>(a: A, b: B) => HList.join([a, b], '/');
export const nestTwo = <A, B>(a: A, b: B) => HList.flattenDeep([a, [b]]);
export const path: 'a/b' = joinTwo('a', 'b');
export const flat: [number, string, string] = nestTwo(1, ['a', 'b'] as const);
export const cutTwo = <A, B>(a: A, b: B) => [HList.windows([a, b], 2), HList.group([a, b], 1), HList.last([a, b])];
export const cutMany = <A>(a: A[]) => [HList.windows(a, 2), HList.group(a, 2), HList.drop(a, 2), HList.last(a)];
export const editMany = <A>(a: A[]) => [HList.append(a, 0), HList.concat(a, a), HList.tail(a), HList.init(a)];
export const readMany = <A>(a: A[]) => [HList.join(a, ''), HList.indexOf(a, 0), HList.flattenDeep(a)];
export const rangeOf = <N extends number>(n: N) => HList.range(0, n);
export const sizes = HList.enumerate<'s' | 'm'>()('s', 'm');
export const permutationsOf = <T extends List>(t: T) => HList.permutations(t);
export const combinationsOf = <T extends List>(t: T) => HList.combinations(t, 2);
export const filterOf = <T extends List>(t: T) => HList.filter(t, Is.string);
export const filterNotOf = <T extends List>(t: T) => HList.filterNot(t, Is.string);
export const partitionOf = <T extends List>(t: T) => HList.partition(t, Is.string);
export const selectOf = <T extends List>(t: T) => HList.select(t, Is.string);
export const pluckOf = <T extends List>(t: T) => HList.pluck(t, Is.string);
export const replaceOf = <T extends List>(t: T) => HList.replace(t, Is.string, 0);
export const splitWhereOf = <T extends List>(t: T) => HList.splitWhere(t, Is.string);
export const sculptOf = <T extends List>(t: T) => HList.sculpt(t, [Is.string]);
export const diffOf = <T extends List>(t: T) => HList.diff(t, [Is.string]);
export const intersectOf = <T extends List>(t: T) => HList.intersect(t, [Is.string]);
export const unionOf = <T extends List>(t: T) => HList.union(t, t, [Is.string]);
export const mapOf = <T extends List>(t: T) => HList.map(t, (x) => ({ x }));
export const flatMapOf = <T extends List>(t: T) => HList.flatMap(t, (x) => [x, x]);
export const collectOf = <T extends List>(t: T) => HList.collect(t, size);
export const foldLeftOf = <T extends List>(t: T) => HList.foldLeft(t, 0, (n) => n + 1);
export const foldRightOf = <T extends List>(t: T) => HList.foldRight(t, 0, (n) => n + 1);
export const scanLeftOf = <T extends List>(t: T) => HList.scanLeft(t, 0, (n) => n + 1);
export const scanRightOf = <T extends List>(t: T) => HList.scanRight(t, 0, (n) => n + 1);
export const reduceLeftOf = <T extends List>(t: T) => HList.reduceLeft(t, (_, x) => x);
export const reduceRightOf = <T extends List>(t: T) => HList.reduceRight(t, (_, x) => x);
export const zipOf = <T extends List>(t: T) => HList.zip(t, t);
export const zipWithOf = <T extends List>(t: T) => HList.zipWith(t, t, (a, b) => ({ a, b }));
export const zipConstOf = <T extends List>(t: T) => HList.zipConst(t, 0);
export const zipWithIndexOf = <T extends List>(t: T) => HList.zipWithIndex(t);
export const transposeOf = <T extends readonly List[]>(t: T) => HList.transpose(t);
export const unzipOf = <T extends readonly (readonly [unknown, unknown])[]>(t: T) => HList.unzip(t);
export const applyTo = <T extends List>(t: T) => HList.zipApply([size], t);
export const zeros = <N extends number>(n: N) => HList.fill(n, 0);
export const someOf = <N extends number>(n: N) => HList.take([1, 2, 3], n);
export const mapWith = <F extends Function>(f: F) => HList.map([1, 'a'], f);
export const keepOnly = <G extends Is.Guard>(guard: G) => HList.filter([1, 'a'], guard);

// Results chain, and a wrapper may state its type with the operators.
export const middle = <T extends List>(t: T) => HList.reverse(HList.take(HList.tail(HList.map(t, (x) => [x])), 2));
export const second = <T extends List>(t: T): HList.Head<HList.Tail<[...T]>> => HList.head(HList.tail(t));
export const lengths = <T extends readonly string[]>(t: T) => HList.map(t, (s) => s.length);
export type Ends<T extends List> = HList.Concat<HList.Take<T, 1>, HList.Take<HList.Reverse<T>, 1>>;

export const used: [3[], 2[]] = middle([1, 2, 3] as const);
export const counted: [number, number] = lengths(['a', 'b'] as const);

// An argument of type `any` beside a generic one leaves the operator unresolved too.
export const takeAny = <T extends List>(tuple: T, count: any) => HList.take(tuple, count);
export const updateAny = <T extends List>(tuple: T, index: any) => HList.updatedAt(tuple, index, 1);
export const patchAny = <T extends List>(tuple: T, items: any) => HList.patch(tuple, 0, items, 0);

// A type parameter may also stand for an element, or be part of a function's result.
export const boxTwo = <A, B>(a: A, b: B) => HList.map([a, b], (x) => ({ x }));
export const beside = <A>(a: A) => HList.map([1, 'a'], (x) => ({ x, a }));
export const texts = <A, B>(a: A, b: B) => HList.partition([a, b], Is.string);
export const firstText = <A, B>(a: A, b: B) => HList.select([a, b, ''], Is.string);
export const pairUp = <A>(a: A) => HList.zipWith([a], [1], (x, y) => ({ x, y }));
export const latest = <A, B>(a: A, b: B) => HList.foldLeft([a, b], null, (_, x) => x);
export const swap = <A, B>(a: A, b: B): [B, A] => HList.reverse([a, b]);

export const boxes: [{ x: number }, { x: string }] = boxTwo(1, 'a');
