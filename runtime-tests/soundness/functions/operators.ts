// Every operator that takes a function or a guard, each beside its native twin.
import type fc from 'fast-check';
import * as callbacks from './callbacks.js';
import type { ContainerName } from './containers.js';

export interface Operator {
  readonly name: string;
  readonly over: ContainerName;
  readonly callbacks: fc.Arbitrary<callbacks.Callback>;
  /** The call. `A` and `B` stand for the containers, `F` for the function and `I` for the initial value. */
  readonly call: string;
  /**
   * The native construct that applies the same function to the same elements. `As` and `Bs` are the containers as plain
   * arrays, and `Ac` is `A` with a literal marked `as const`. Its result need not have the same shape, unless the operator
   * `gives` something.
   */
  readonly twin: string;
  /** What the next step of a chain gets. */
  readonly gives?: ContainerName;
  /** How often it is drawn. */
  readonly weight: number;
}

interface Options {
  readonly gives?: ContainerName;
  readonly weight?: number;
}

/** `names` are operators that are called alike, with `args`. */
function operators(
  names: readonly string[],
  over: ContainerName,
  role: Operator['callbacks'],
  args: string,
  twin: string,
  options: Options = {},
): Operator[] {
  return names.map((name) => ({ name, over, callbacks: role, call: `${name}(${args})`, twin, weight: 1, ...options }));
}

const { binary, folders, guards, handling, keyed, listing, partials, predicates, unary, validating } = callbacks;
const inHList = (...names: string[]): string[] => names.map((name) => `HList.${name}`);
const map = 'As.map(F)';
const filter = 'As.filter(F)';
const guarded = 'guarded(As, F)';
const checked = 'checked(As, F)';
const reduce = 'As.reduce(F, I)';
const monoid =
  '{ empty: [] as readonly unknown[], combine: (a: readonly unknown[], b: readonly unknown[]) => [...a, ...b] }';
const zip = 'zip(As, Bs, F)';

export const allOperators: readonly Operator[] = [
  ...operators(['HList.map'], 'list', unary, 'A, F', map, { gives: 'list', weight: 25 }),
  ...operators(['HList.mapWithIndex'], 'list', keyed, 'A, F', map, { gives: 'list', weight: 2 }),
  ...operators(['HList.flatMap'], 'list', listing, 'A, F', 'joined(As, F)', { gives: 'list', weight: 3 }),
  ...operators(['HList.collect'], 'list', partials, 'A, F', map, { weight: 2 }),
  ...operators(inHList('foldLeft', 'foldRight', 'scanLeft', 'scanRight'), 'list', folders, 'A, I, F', reduce, {
    weight: 2,
  }),
  ...operators(inHList('reduceLeft', 'reduceRight'), 'list', callbacks.reducers, 'A, F', 'As.reduce(F)'),
  ...operators(['HList.foldMap'], 'list', listing, `A, ${monoid}, F`, 'joined(As, F)'),
  ...operators(['HList.zipWith'], 'tuple', binary, 'A, B, F', zip, { gives: 'list', weight: 6 }),
  ...operators(['HList.zipWith'], 'list', binary, 'A, B, F', zip, { weight: 2 }),
  ...operators(['HList.zipApply'], 'pair', callbacks.namedFunctions, '[F, F], A', map),
  ...operators(['HList.updateAtWith'], 'tuple', unary, 'A, 0, F', '[Ac[0]].map(F)'),
  ...operators(['HList.filter'], 'list', guards, 'A, F', filter, { gives: 'list', weight: 4 }),
  ...operators(inHList('filterNot', 'partition', 'select', 'pluck', 'splitWhere'), 'list', guards, 'A, F', guarded),
  ...operators(['HList.replace'], 'list', guards, 'A, F, 0', guarded),
  ...operators(inHList('sculpt', 'diff', 'intersect'), 'list', guards, 'A, [F]', guarded, { weight: 0.5 }),
  ...operators(['HList.union'], 'tuple', guards, 'A, A, [F]', guarded, { weight: 0.5 }),

  ...operators(['HRecord.mapValues'], 'record', unary, 'A, F', map, { gives: 'record', weight: 12 }),
  ...operators(['HRecord.mapWithKey'], 'record', keyed, 'A, F', 'keyed(As, F)', { gives: 'record', weight: 2 }),
  ...operators(['HRecord.mapKeys'], 'record', callbacks.renaming, 'A, F', 'Object.keys(A).map(F)', { weight: 0.5 }),
  ...operators(['HRecord.filter'], 'record', predicates, 'A, F', filter, { gives: 'record', weight: 2 }),
  ...operators(['HRecord.collect'], 'record', partials, 'A, F', map),
  ...operators(['HRecord.fold'], 'record', folders, 'A, I, F', reduce, { weight: 2 }),
  ...operators(['HRecord.mergeWith'], 'record', binary, 'A, B, F', zip, { weight: 2 }),
  ...operators(['HRecord.update'], 'record', unary, "A, 'a', F", '[A.a].map(F)'),
  ...operators(['HRecord.evolve'], 'record', unary, 'A, { a: F }', '[A.a].map(F)'),

  ...operators(['HMap.mapValues'], 'map', unary, 'A, F', map, { gives: 'map', weight: 2 }),
  ...operators(['HMap.filter'], 'map', predicates, 'A, F', filter, { gives: 'map' }),
  ...operators(['HMap.collect'], 'map', partials, 'A, F', map),
  ...operators(['HMap.fold'], 'map', folders, 'A, I, F', reduce),

  ...operators(['Coproduct.fold'], 'union', unary, 'A, F', map, { gives: 'union', weight: 4 }),
  ...operators(
    ['Coproduct.match', 'Coproduct.map'],
    'tagged',
    handling,
    "A, 'kind', { a: F, b: F }",
    '[A.kind === "a" ? apply(A, F) : apply(A, F)]',
  ),

  ...operators(['Validated.traverse'], 'list', validating, 'A, F', checked, { weight: 4 }),
  ...operators(['Validated.traverse'], 'record', validating, 'A, F', checked, { weight: 2 }),
  ...operators(['Validated.traverseFilter', 'Validated.traverseUntilInvalid'], 'list', validating, 'A, F', checked),
  ...operators(['Validated.traverseAsync'], 'list', callbacks.validatingLater, 'A, F', checked),
  ...operators(['Validated.traverseAsync'], 'record', callbacks.validatingLater, 'A, F', checked),
  ...operators(['Validated.traverseWithKey'], 'list', callbacks.validatingKeyed, 'A, F', map),
  ...operators(['Validated.traverseWithKey'], 'record', callbacks.validatingKeyed, 'A, F', 'keyed(As, F)'),
  ...operators(
    ['Validated.zipWith'],
    'pair',
    binary,
    '[Validated.valid(A[0]), Validated.valid(A[1])], [Validated.valid(B[0]), Validated.valid(B[1])], F',
    zip,
  ),
  { name: 'a direct call of cases', over: 'union', callbacks: callbacks.totals, call: 'F(A)', twin: map, weight: 1 },
  ...operators(['Zipper.modify'], 'pair', unary, 'Zipper.down(Zipper.of(A)), F', '[A[0]].map(F)'),
];

/**
 * Errors, from the compiler or at run time, that are about the shape of the container, or that a body asks for. And
 * `HList.filter` picks by type, so unlike the native method it wants a guard.
 */
export const misuse: RegExp =
  /lengths differ|the tuple is empty|no element matches|no element is left|unknown key|on purpose|HList\.filter: the function is not a type guard/;
