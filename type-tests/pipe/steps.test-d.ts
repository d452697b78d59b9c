// A function of one argument gives the same type as a step as it does when called.
import { HList, HRecord, pipe, Validated, Zipper } from 'motley-ts';
import type { Equal } from 'motley-ts/assert';

declare function some<T>(): T;

const rows = some<readonly [[1, 'a'], [2, 'b']]>();
const user = some<{ id: number; name?: string }>();
const checks = some<{ id: Validated<number, 'id'>; name: Validated<string, 'name'> }>();
const count = some<Validated<number, 'id'>>();
const top = Zipper.of([[1, 2], 3]);
const inner = Zipper.down(top, 1);

declare function same<const A, const B>(piped: A, called: B): Equal<A, B>;

export const results: true[] = [
  same(pipe(rows, HList.permutations), HList.permutations(rows)),
  same(pipe(rows, HList.flattenDeep), HList.flattenDeep(rows)),
  same(pipe(rows, HList.flatten), HList.flatten(rows)),
  same(pipe(rows, HList.head), HList.head(rows)),
  same(pipe(rows, HList.init), HList.init(rows)),
  same(pipe(rows, HList.last), HList.last(rows)),
  same(pipe(rows, HList.tail), HList.tail(rows)),
  same(pipe(rows, HList.length), HList.length(rows)),
  same(pipe(rows, HList.of), HList.of(rows)),
  same(pipe(rows, HList.reverse), HList.reverse(rows)),
  same(pipe(rows, HList.transpose), HList.transpose(rows)),
  same(pipe(rows, HList.unzip), HList.unzip(rows)),
  same(pipe(rows, HList.zipWithIndex), HList.zipWithIndex(rows)),
  same(pipe(rows, HRecord.fromEntries), HRecord.fromEntries(rows)),
  same(pipe(user, HRecord.entries), HRecord.entries(user)),
  same(pipe(user, HRecord.keys), HRecord.keys(user)),
  same(pipe(user, HRecord.values), HRecord.values(user)),
  same(pipe([user, checks], HRecord.mergeAll), HRecord.mergeAll([user, checks])),
  same(pipe(checks, Validated.sequence), Validated.sequence(checks)),
  same(pipe(checks, Validated.sequenceAsync), Validated.sequenceAsync(checks)),
  same(pipe(checks, Validated.sequenceByKey), Validated.sequenceByKey(checks)),
  same(pipe(count, Validated.getOrThrow), Validated.getOrThrow(count)),
  same(pipe(count, Validated.toUndefined), Validated.toUndefined(count)),
  same(pipe(user, Validated.valid), Validated.valid(user)),
  same(pipe(user, Validated.invalid), Validated.invalid(user)),
  same(pipe([count], Validated.separate), Validated.separate([count])),
  same(pipe(inner, Zipper.remove), Zipper.remove(inner)),
  same(pipe(inner, Zipper.left), Zipper.left(inner)),
  same(pipe(inner, Zipper.root), Zipper.root(inner)),
  same(pipe(inner, Zipper.up), Zipper.up(inner)),
  same(pipe(inner, Zipper.get), Zipper.get(inner)),
  same(pipe(top, Zipper.down), Zipper.down(top)),
  same(pipe(rows, Zipper.of), Zipper.of(rows)),
];
