// The functions that operators take, in each role. Most are made from the bodies of one argument.
import fc from 'fast-check';
import { bodies, type Body } from './bodies.js';
import type { Family, Nest } from './elements.js';

export interface Callback extends Body {
  /** The entry of the pool that it was made from. Disagreements are grouped by it. */
  readonly name: string;
  /** The same function, for a native method. */
  readonly twin: string;
  /** The native construct to compare with, where it is not the operator's own. */
  readonly construct?: string;
  /** How the function is put together from that entry, as in `Poly.on(isText)`. */
  readonly via?: string;
  /** The family of the right side, for a zip. */
  readonly right?: Family;
  /** Where each element holds the value of the family that it takes. */
  readonly nest?: Nest;
  /** The initial value, for a fold. */
  readonly initial?: string;
}

type Callbacks = fc.Arbitrary<Callback>;

const among = <T>(choices: readonly T[]): fc.Arbitrary<T> => fc.constantFrom(...choices);

/** A native method passes more arguments than ours do, so there a named function is called from an arrow. */
function callback(code: string, takes: Family, parameters = 'x', more: Partial<Callback> = {}): Callback {
  const twin = /^[\w.]+$/.test(code) ? `(${parameters}) => ${code}(${parameters})` : code;
  return { name: code, code, twin, takes, gives: 'anything', ...more };
}

const plain = bodies.map(({ code, takes, gives }) => callback(code, takes, 'x', { gives }));
const arrow = /^(async )?\(([^:=.)]+|[^:=)]+, \.\.\.rest [}\]])\) => ([^{].*)$/;

/** Puts the parameter and the expression of each arrow into another arrow. */
function rewritten(
  write: (parameter: string, value: string) => string,
  more: Partial<Callback> = {},
  async = false,
): Callbacks {
  return among(
    plain.flatMap((each) => {
      const [, isAsync, parameter, value] = arrow.exec(each.code) ?? [];
      if (!parameter || !value || (isAsync && !async)) return [];
      const code = write(parameter, value);
      return [{ ...each, code, twin: more.construct ? each.twin : code, gives: 'anything' as const, ...more }];
    }),
  );
}

/** Each guard, with the family of bodies that can take what it accepts. */
const typeGuards: readonly (readonly [string, Family])[] = [
  ['Is.string', 'text'],
  ['Is.number', 'number'],
  ['Is.bigint', 'bigint'],
  ['Is.instanceOf(Date)', 'date'],
  ['isDate', 'date'],
  ['isText', 'text'],
  ['isAlsoText', 'text'],
  ['Is.array', 'list'],
  ['Is.null', 'anything'],
  ["Is.literal('a', 1)", 'anything'],
  ['isList', 'anything'],
  ['isNotText', 'anything'],
  ['isDefined', 'anything'],
  ['isPresent', 'anything'],
  ['isNonNull', 'anything'],
];
const inferredGuards = [
  "(x) => typeof x === 'string'",
  '(x) => x !== undefined',
  '(x) => x !== null',
  '(x) => x != null',
];
const subjects = among<Family>(['scalar', 'anything', 'nullable']);

export const guards: Callbacks = fc
  .tuple(among([...typeGuards.map(([code]) => code), ...inferredGuards]), subjects)
  .map(([code, takes]) => ({ ...callback(code, takes), twin: code, gives: takes }));

/** For the operators that take any condition. */
export const predicates: Callbacks = fc.oneof(
  guards,
  guards,
  among([callback('coin', 'anything'), callback('(x) => !!x.value', 'holder'), callback('(n) => n > 1', 'numeric')]),
);

/** A body that asks whether `x` is a string has a dead branch after `isNotText`, which the twin does not see. */
const handlers = (guard: string, family: Family): Callback[] =>
  plain.filter(({ takes, code }) => takes === family && !(guard === 'isNotText' && code.includes("=== 'string'")));

/** One case. Its twin gives `otherwise` for the rest. */
function cases(otherwise: string): Callbacks {
  const handled = typeGuards.map(([guard, family]) =>
    fc.tuple(among(handlers(guard, family)), subjects).map(([handler, takes]) => ({
      name: handler.name,
      via: `Poly.on(${guard})`,
      code: `Poly.on(${guard}, ${handler.code})`,
      twin: `(it) => (${guard}(it) ? apply(it, ${handler.twin}) : ${otherwise})`,
      takes,
      gives: 'anything' as const,
    })),
  );
  return fc.oneof(...handled);
}

export const partials: Callbacks = cases('undefined');
export const totals: Callbacks = cases('{ other: it }').map((each) => ({
  ...each,
  code: `${each.code}.otherwise((x) => ({ other: x }))`,
}));

const named = among(['wrap', 'twice', 'identity', 'later', 'box', 'ref', 'orNull', 'flip', 'cell']);
const composed = fc.tuple(named, named, fc.boolean()).map(([first, second, forward]) => ({
  ...callback(forward ? `Poly.andThen(${first}, ${second})` : `Poly.compose(${second}, ${first})`, 'anything'),
  name: second,
  via: `Poly.andThen(${first})`,
  twin: `(x) => ${second}(${first}(x))`,
}));

export const namedFunctions: Callbacks = among(plain.filter(({ code }) => /^[\w.]+$/.test(code)));

/** The same bodies, for a part of the element. */
const nested: Callbacks = fc.oneof(
  rewritten((x, value) => `({ value: ${x} }) => ${value}`, { nest: 'field', via: 'a field' }),
  rewritten((x, value) => `(read) => { const ${x} = read(); return ${value}; }`, { nest: 'result', via: 'a result' }),
  rewritten((x, value) => `(all) => all.map((${x}) => ${value})`, { nest: 'item', via: 'an item' }),
);

export const unary: Callbacks = fc.oneof(
  { weight: 10, arbitrary: nested },
  { weight: 20, arbitrary: among(plain) },
  { weight: 4, arbitrary: totals },
  { weight: 1, arbitrary: composed },
);

/** The functions that can take the results of an earlier step, half of them made for that family. */
export function following(family: Family): Callbacks {
  const fitting = (wanted: Family): Callbacks => among(plain.filter(({ takes }) => takes === wanted));
  return plain.some(({ takes }) => takes === family)
    ? fc.oneof(fitting(family), fitting('anything'))
    : fitting('anything');
}

export const listing: Callbacks = fc.oneof(
  rewritten((x, value) => `(${x}) => [${value}]`),
  rewritten((x, value) => `(${x}) => [${value}, null]`),
  among(plain.filter(({ gives }) => gives === 'list' || gives === 'pair')).map((each) => ({
    ...each,
    gives: 'anything' as const,
  })),
  among([callback('(x) => (x ? [x] : [])', 'nullable'), callback('(xs) => xs', 'list')]),
);

export const validating: Callbacks = fc.oneof(
  rewritten((x, value) => `(${x}) => Validated.valid(${value})`),
  rewritten((x, value) => `(${x}) => Validated.fromPredicate(${value}, coin, 'no')`),
  rewritten(
    (x, value) =>
      `(${x}) => { const got = ${value}; return coin(got) ? Validated.invalid([got]) : Validated.valid(got); }`,
    { via: 'valid or invalid' },
  ),
  among([...plain.filter(({ gives }) => gives === 'validated'), callback('(v) => v', 'validated')]),
);

export const validatingLater: Callbacks = fc.oneof(
  rewritten((x, value) => `async (${x}) => Validated.valid(${value})`, {}, true),
  validating,
);

export const keyed: Callbacks = fc.oneof(
  rewritten((x, value) => `(${x}, key) => [key, ${value}] as const`),
  rewritten((x, value) => `(${x}, key) => ({ key, got: ${value} })`),
  rewritten((x, value) => `(${x}, key: string | number) => ({ key, got: ${value} })`),
  rewritten((x, value) => `(${x}) => ${value}`),
  among([
    ...['pair', 'tagged', '(_, key) => key', '(x, key) => x ?? key', '(x, key) => ({ [key]: x })'].map((code) =>
      callback(code, 'anything', 'x, key'),
    ),
    callback('(x, id) => ({ ...x, id })', 'row'),
  ]),
);

export const validatingKeyed: Callbacks = rewritten(
  (x, value) => `(${x}, key) => (coin(key) ? Validated.invalid({ key }) : Validated.valid({ key, got: ${value} }))`,
  { via: 'valid or invalid' },
);

export const renaming: Callbacks = among(
  ['(key) => key.toUpperCase()', '(key) => `_${key}` as const', '(key) => key + key', 'identity'].map((code) =>
    callback(code, 'scalar'),
  ),
);

/** For the members of a tagged union, which hold the element as `item`. */
export const handling: Callbacks = rewritten(
  (x, value) => `({ item: ${x} }) => ({ kind: 'done' as const, got: ${value} })`,
);

const zipping = (takes: Family, right: Family, codes: readonly string[]): Callback[] =>
  codes.map((code) => callback(code, takes, 'a, b', { right }));

const combining = among([
  ...zipping('anything', 'anything', [
    '(a, b) => ({ a, b })',
    '(_, b) => b',
    'pair',
    'tagged',
    '(a, b) => new Both(a, b)',
  ]),
  ...zipping('anything', 'anything', [
    '(a, b) => (coin(a) ? a : b)',
    '(a, b) => a || b',
    'async (a, b) => [await a, b]',
  ]),
  ...zipping('nullable', 'anything', ['(a, b) => a ?? b', '(a, b) => (a === undefined ? b : a)']),
  ...zipping('number', 'number', [
    'add',
    'plus',
    '(a, b) => a + b',
    '(a, b) => a === b',
    '(a, b) => a < b',
    'Math.max',
  ]),
  ...zipping('bigint', 'bigint', ['(a, b) => a - b', '(a, b) => a * b', '(a, b) => ({ value: a + b })']),
  ...zipping('text', 'key', ['(a, b) => a + b', '(a, b) => ({ [a]: b })', '(a, b) => a === b']),
  ...zipping('layer', 'layer', ['(a, b) => ({ ...a, ...b })']),
  ...zipping('row', 'maybeRow', ['(a, b) => ({ ...a, ...b })', '(a, b) => ({ ...a, id: b?.id })']),
  ...zipping('row', 'anything', ['(a, id) => ({ ...a, id })']),
  ...zipping('list', 'list', ['(a, b) => [...a, ...b]']),
  ...zipping('selector', 'number', ['(f, n) => f(n)', 'async (f, n) => ({ n, got: await f(n) })']),
  ...zipping('schema', 'text', ['(schema, text) => schema.parse(text)']),
  ...zipping('holder', 'holder', ['(a, b) => [a.value, b.value] as const', '(a, b) => a.value ?? b.value']),
  {
    ...callback('Poly.on([Is.bigint, Is.bigint], (a, b) => a - b).otherwise((a, b) => [a, b])', 'numeric'),
    twin: '(a, b) => (Is.bigint(a) && Is.bigint(b) ? a - b : [a, b])',
    right: 'numeric' as const,
  },
]);

export const binary: Callbacks = fc.oneof(
  combining,
  combining,
  rewritten((x, value) => `(${x}, other) => ({ got: ${value}, other })`, { right: 'anything' }),
  fc.oneof(
    rewritten((x, value) => `(${x}) => ${value}`, { right: 'anything' }),
    rewritten((x, value) => `(${x}, other: number) => ({ got: ${value}, other })`, { right: 'number' }),
  ),
  rewritten((x, value) => `(other, ${x}) => [other, ${value}] as const`).map((each) => ({
    ...each,
    takes: 'anything' as const,
    right: each.takes,
  })),
);

const folding = (takes: Family, initial: string, codes: readonly string[]): Callback[] =>
  codes.map((code) => callback(code, takes, 'acc, x', { initial, name: `${initial}, ${code}` }));

/** Where the first accumulator fits the union of the elements, `reduce` may take that for its type. A fold never does. */
const ownAccumulator = (type: string, steps: readonly Callback[]): Callback[] =>
  steps.map((step) => ({ ...step, construct: `As.reduce<${type}>(F, I)` }));

const steps = among([
  ...folding('number', '0', ['(acc, x) => acc + x', '(acc, x) => (acc += x)', 'add', 'plus', 'Math.max']),
  ...folding('number', '0', ['(acc, x) => { acc += x; return acc; }', '(acc, x) => (x > acc ? x : acc)']),
  ...folding('number', '{ sum: 0 }', [
    '(acc, x) => { acc.sum += x; return acc; }',
    '(acc, x) => ({ ...acc, sum: acc.sum + x })',
  ]),
  ...folding('bigint', '1n', ['(acc, x) => acc * x', '(acc, x) => acc - x', '(acc, x) => (acc *= x)']),
  ...folding('key', "''", ['(acc, x) => acc + x', '(acc, x) => `${acc}${x}`', '(acc, x) => (acc += x)']),
  ...folding('key', '{} as Record<string, number>', [
    '(acc, x) => { acc[x] = 1; return acc; }',
    '(acc, x) => ({ ...acc, [x]: 1 })',
  ]),
  ...folding('key', 'new Set<string | number>()', ['(acc, x) => acc.add(x)']),
  ...folding('key', '[] as (string | number)[]', [
    '(acc, x) => { acc.push(x); return acc; }',
    '(acc, x) => acc.concat(x)',
  ]),
  ...folding('layer', '{}', ['(acc, x) => ({ ...acc, ...x })', '(acc, x) => ({ ...x, ...acc })']),
  ...ownAccumulator('{ port: number }', folding('override', '{ port: 0 }', ['(acc, x) => ({ ...acc, ...x })'])),
  ...ownAccumulator('{ port: number }', folding('patch', '{ port: 1 }', ['(acc, x) => ({ ...acc, ...x })'])),
  ...folding('anything', "{ s: 'new' as const }", ["(acc, x) => (coin(x) ? { ...acc, s: 'done' as const } : acc)"]),
  ...folding('anything', '{ n: 0 }', ['(acc) => ({ ...acc, n: acc.n + 1 })']),
  ...ownAccumulator('{ n: number }', folding('anything', '{ n: 0 }', ['(acc) => [acc]'])),
  ...folding('counter', '0', ['(acc: number, x) => acc + (x.value ?? 0)']),
  ...folding('kin', '[] as unknown[]', ['(acc: unknown[], x) => [...acc, x.value]']),
  ...folding('number', '[]', ['(acc, x: number) => [...acc, x]']),
  ...folding('maybeRow', '{ id: null }', ['(acc, x) => ({ ...acc, ...x })']),
  ...folding('anything', '[]', ['(acc, x) => [...acc, x]', '(acc, x) => [x, ...acc]', 'push']),
  ...folding('list', '[]', ['(acc, x) => [...acc, ...x]']),
  ...folding('anything', 'null', [
    'pair',
    '(acc, x) => ({ acc, x })',
    '(acc, x) => acc ?? x',
    '(acc, x) => (coin(x) ? x : acc)',
  ]),
  ...ownAccumulator('boolean', folding('anything', 'true', ['(acc, x) => acc && coin(x)', '(acc, x) => acc && x'])),
  ...folding('anything', 'true as unknown', ['(acc, x) => acc && x']),
  ...folding('anything', '0', ['(acc) => acc + 1', '(acc, x) => (x ? acc + 1 : acc)']),
  ...folding('anything', 'Promise.resolve(0)', ['async (acc) => (await acc) + 1']),
]);

// The type that `reduce` gives may say nothing of `last`, so the twin maps the body as well.
const keepingLast = (initial: string): Callbacks =>
  rewritten((x, value) => `(acc, ${x}) => ({ ...acc, last: ${value} })`, {
    initial,
    via: '{ ...acc, last: body }',
  }).map((each) => ({ ...each, construct: `[As.reduce(F, I), As.map(${each.name})] as const` }));

// `reduce` refuses a list that grows from `[]`, so that is compared with a map of the body.
export const folders: Callbacks = fc.oneof(
  steps,
  steps,
  steps,
  rewritten((x, value) => `(acc, ${x}) => [...acc, ${value}]`, {
    initial: '[]',
    construct: 'As.map(F)',
    via: '[...acc, body]',
  }),
  fc.oneof(...['{ last: null }', '{ last: null as unknown }', '{ port: 0 }'].map(keepingLast)),
);

export const reducers: Callbacks = among([
  ...zipping('number', 'number', ['(a, b) => a + b', '(a, b) => (a += b)', 'add', '(a, b) => (a > b ? a : b)']),
  ...zipping('bigint', 'bigint', ['(a, b) => a * b', '(a, b) => a - b']),
  ...zipping('text', 'text', ['(a, b) => a + b']),
  ...zipping('layer', 'layer', ['(a, b) => ({ ...a, ...b })']),
  ...zipping('list', 'list', ['(a, b) => [...a, ...b]']),
  ...zipping('nullable', 'nullable', ['(a, b) => a ?? b', '(a, b) => a || b', '(_, b) => b', 'pair']),
]);
