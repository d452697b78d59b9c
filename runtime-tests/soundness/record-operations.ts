// A generator of calls for each record operation.
import fc from 'fast-check';
import type { Call, Operation } from './harness.js';
import { keyText, literalType } from './literal.js';
import {
  anyKey,
  fieldsOf,
  keyAmong,
  leavesFor,
  listsOf,
  type Mode,
  names,
  nestedRecords,
  recordOf,
  records,
  type RecordType,
  tupleOf,
} from './record-shapes.js';
import { arrayOf, exactly, type Typed, union } from './typed.js';

const guards = fc.constantFrom('Is.string', 'Is.number', "Is.literal('a', 1)", 'Is.undefined', 'Is.instanceOf(Date)');

/** Functions whose result type has one value where the argument's has. */
const functions = fc.oneof(
  fc.constantFrom('(x) => x', '(x) => ({ boxed: x })', '() => null'),
  guards.map((guard) => `Poly.on(${guard}, (x) => ({ matched: x })).otherwise((x) => ({ other: x }))`),
);

const keyFunctions = fc.constantFrom(
  '(key) => key',
  "Poly.on(Is.literal('a'), toB).otherwise((key) => key)",
  'Poly.on(Is.symbol, toB).on(Is.string, prefixed)',
);

const resolvers = fc.constantFrom('', '', ', () => null');

const arrayType = (elements: unknown[]): string => `(${elements.map(literalType).join(' | ')})[]`;

const collision = /two values for key/;
// Not every member of a union of records has the key.
const missing = /no key|no index signature covers/;

export function recordOperations(mode: Mode): Operation[] {
  const record = records(mode);
  const nested = nestedRecords(mode);
  const leaf = leavesFor(mode);
  const layer = mode.fixed
    ? record
    : fc.oneof(
        record,
        record,
        record.map((type) => union<unknown>(type, exactly(undefined))),
      );
  const keyOf = (type: RecordType) => keyAmong(mode, fc.constantFrom(...type.keys));
  const literalKeyOf = (type: RecordType) => fc.constantFrom(...type.keys).chain(({ values }) => values);
  const withKey = record.chain((type) => fc.tuple(fc.constant(type), keyOf(type)));
  const withKeys = record.chain((type) => fc.tuple(fc.constant(type), listsOf(mode, keyOf(type))));

  /** `code` gets a generated piece of text in place of its `#`. */
  const operation = (
    name: string,
    code: string,
    args: fc.Arbitrary<readonly Typed[]>,
    more: { text?: fc.Arbitrary<string>; misuse?: RegExp; exact?: Call['exact'] } = {},
  ): Operation => ({
    name,
    ...(more.misuse && { misuse: more.misuse }),
    calls: fc
      .tuple(args, more.text ?? fc.constant(''))
      .map(([types, text]) => call(name, code.replace('#', text), types, more.exact)),
  });
  const call = (name: string, code: string, args: readonly Typed[], exact: Call['exact'] = literalType): Call => ({
    code: `HRecord.${name}(${code})`,
    args,
    ...(mode.fixed && { exact }),
  });

  const withMapping = record.chain((type) => {
    const fields = fieldsOf(
      mode,
      anyKey(mode),
      literalKeyOf(type)
        .filter((key) => !/^(z|2|xb)$|s1/.test(String(key)))
        .map((key) => key),
    );
    return fields.map((each) => [type, recordOf(each.slice(0, 2), undefined, mode)]);
  });

  const pair = fc.tuple(anyKey(mode), leaf).map((both) => tupleOf(both));
  const pairs = listsOf(
    mode,
    mode.fixed
      ? pair
      : fc.oneof(
          pair,
          pair,
          fc.tuple(pair, pair).map((both) => union(...both)),
        ),
  );

  const valuesAndKeys = fc.array(fc.tuple(leaf, anyKey(mode)), { maxLength: 3 }).chain((columns) => {
    const [values, keys] = [tupleOf(columns.map(([value]) => value)), tupleOf(columns.map(([, key]) => key))];
    const open = fc.tuple(listsOf(mode, leaf), listsOf(mode, anyKey(mode)));
    return fc.oneof(fc.constant([values, keys]), fc.constant([values, keys]), open);
  });

  /** A record with a nested one under `a`, and steps for both levels. */
  const withSteps = (name: string, leafStep: fc.Arbitrary<string>, wrap: (inner: Typed) => Typed[]): Operation => {
    const stepsFor = (type: RecordType) =>
      fc
        .uniqueArray(fc.tuple(literalKeyOf(type), leafStep), { maxLength: 3, selector: ([key]) => String(key) })
        .map((steps) => steps.map(([key, step]) => `${keyText(key)}: ${step}`));
    const calls = record.chain((inner) =>
      fc
        .tuple(
          fc.constantFrom(...(mode.fixed ? [inner] : wrap(inner))),
          fieldsOf(
            mode,
            leaf,
            names.filter((key) => key !== 'a'),
          ),
          fc.boolean(),
        )
        .chain(([value, others, optional]) => {
          const outer = recordOf(
            [...others, { key: 'a', value, optional: optional && !mode.fixed, readonly: false }],
            undefined,
            mode,
          );
          return fc
            .tuple(stepsFor(recordOf(others, undefined, mode)), stepsFor(inner))
            .map(([top, below]) => call(name, `$0, { ${[...top, `a: { ${below.join(', ')} }`].join(', ')} }`, [outer]));
        }),
    );
    return { name, calls };
  };
  const nullable = (inner: Typed): Typed[] => [inner, union(inner, exactly(null))];

  return [
    operation('get', '$0, $1', withKey, { misuse: missing }),
    operation('toHList', '$0, $1', withKeys, { misuse: missing }),
    operation('pick', '$0, $1', withKeys),
    operation('omit', '$0, $1', withKeys),
    operation('sculpt', '$0, $1', withKeys),
    operation('set', '$0, $1, $2', fc.tuple(record, anyKey(mode), leaf)),
    operation('update', '$0, $1, #', withKey, { text: functions, misuse: missing }),
    operation('merge', '$0, $1', fc.tuple(record, record)),
    operation('mergeAll', '$0', fc.tuple(listsOf(mode, layer))),
    operation('deepMerge', '$0, $1', fc.tuple(nested, nested)),
    operation('mergeWith', '$0, $1, #', fc.tuple(record, record), {
      text: fc.constantFrom('(a, b) => ({ a, b })', '(a) => a'),
    }),
    // The type of a fold covers every order, so it is never that of one result.
    ...(mode.fixed ? [] : [operation('fold', '$0, null, (_, x) => ({ x })', fc.tuple(record))]),
    operation('keys', '$0', fc.tuple(record), { exact: arrayType }),
    operation('values', '$0', fc.tuple(record), { exact: arrayType }),
    operation('entries', '$0', fc.tuple(record), { exact: arrayType }),
    operation('fromEntries', '$0#', fc.tuple(pairs), { text: resolvers, misuse: collision }),
    operation('zipWithKeys', '$0, $1#', valuesAndKeys, {
      text: resolvers,
      misuse: /two values for key|lengths differ/,
    }),
    operation('rename', '$0, $1#', withMapping, { text: resolvers, misuse: collision }),
    operation('mapValues', '$0, #', fc.tuple(record), { text: functions }),
    operation('mapKeys', '$0, #', fc.tuple(record), {
      text: fc.tuple(keyFunctions, resolvers).map((parts) => parts.join('')),
      misuse: collision,
    }),
    operation('filter', '$0, #', fc.tuple(record), {
      text: mode.fixed ? guards : fc.oneof(guards, guards, fc.constant('Boolean')),
    }),
    operation('collect', '$0, #', fc.tuple(record), {
      text: guards.map((guard) => `Poly.on(${guard}, (x) => ({ x }))`),
    }),
    withSteps('evolve', functions, nullable),
    withSteps('transmogrify', fc.oneof(fc.constant('true'), functions), (inner) => [
      ...nullable(inner),
      arrayOf(inner),
      tupleOf([inner]),
    ]),
  ];
}
