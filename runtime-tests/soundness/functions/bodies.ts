// The functions of one argument that programs draw from, as source text.
import type { Family } from './elements.js';

export interface Body {
  /** An arrow, or the name of a function. */
  readonly code: string;
  readonly takes: Family;
  /** The family of its results, for the next step of a chain. */
  readonly gives: Family;
}

function taking(takes: Family, codes: readonly string[], gives: Family = 'anything'): Body[] {
  return codes.map((code) => ({ code, takes, gives }));
}

const wrapping = [
  ...taking(
    'anything',
    ['(x) => ({ value: x })', '(x) => ({ value: x, label: [x] })', 'wrap', 'ref', 'tagged'],
    'holder',
  ),
  ...taking('anything', ['(x) => wrap(x)', '(x) => ref(x)', '(x) => ({ value: x }) as const'], 'holder'),
  ...taking('anything', ['(x) => [x]', '(x) => [x, null]', '(x) => [x].flat()', 'listed', '(x) => listed(x)'], 'list'),
  ...taking('anything', ['(x) => [x, 1] as const', 'twice', '(x) => pair(x, 0)', 'useState'], 'pair'),
  ...taking('anything', ['(x) => ({ body: { data: x } })'], 'nested'),
  ...taking('anything', ['(x) => new Set([x])'], 'set'),
  ...taking('anything', ["(x) => new Map([['a' as string, x]])"], 'index'),
  ...taking('anything', ['(x) => new Box(x)', 'box', '(x) => new Box([x])', '(x) => box({ x })'], 'instance'),
  ...taking('anything', ['(x) => new Schema(() => x)'], 'schema'),
  ...taking('anything', ['Validated.valid', "(x) => Validated.fromNullable(x, 'none')"], 'validated'),
  ...taking('anything', ['(x) => x', 'identity', '() => 1', '(x) => typeof x', '(x) => new Both(x, [x])']),
  ...taking('anything', ['flip', '(x) => flip(x)', 'kindOf', '(x) => kindOf(x)', '<T>(x: T) => ({ x })']),
  ...taking('anything', ['(x: unknown) => [x]', '(...args) => args[0]', '(x) => { const held = { x }; return held; }']),
  ...taking('object', ['(x) => new WeakRef(x)', '(x) => Object.freeze(x)', '(x) => Object.keys(x)']),
];

const deferring = [
  ...taking('anything', ['async (x) => x', 'async (x) => [await x]', 'async (x) => ({ x })', 'later'], 'promise'),
  ...taking('anything', ['(x) => Promise.resolve(x)', '(x) => Promise.all([x, 1])'], 'promise'),
  ...taking('anything', ['(x) => () => x', '(x) => async () => x', '(x) => () => [x]'], 'thunk'),
  ...taking('anything', ['signal', 'cell', '(x) => cell(x)', '(x) => ({ get() { return x; } })'], 'getter'),
  ...taking('anything', ['(x) => ({ load: async () => x })', '(x) => ({ x, same: (other: typeof x) => other === x })']),
  ...taking('promise', ['async (p) => await p', '(p) => async () => p', '(p) => p.then((value) => [value])']),
  ...taking('promise', ['(p) => p.catch(() => null)', "(p) => p.then((value) => ({ value }), () => 'failed')"]),
  ...taking('promise', ['async (p) => { try { return await p; } catch { return undefined; } }']),
  ...taking('promise', ['(p) => p.finally(() => {})', '(p) => Promise.race([p, later(0)])']),
];

const branching = [
  ...taking('anything', [
    '(x) => x && [x]',
    '(x) => x || null',
    "(x) => x || 'none'",
    '(x) => !x',
    '(x) => coin(x) && x',
  ]),
  ...taking('anything', ['(x) => (x ? [x] : null)', '(x) => (x ? undefined : x)', '(x) => (coin(x) ? x : [x])']),
  ...taking('anything', ["(x) => (typeof x === 'string' ? x.length : x)", "(x) => (typeof x === 'object' ? x : null)"]),
  ...taking('anything', ["(x) => (typeof x === 'number' ? null : { x })", '(x) => (isText(x) ? [x] : x)']),
  ...taking('anything', ['(x) => (Array.isArray(x) ? x : [x])', '(x) => (isDate(x) ? x.getTime() : x)']),
  ...taking('anything', ['(x) => { if (coin(x)) return { x }; }', '(x) => (coin(x) ? { a: x } : { b: x })']),
  ...taking('object', ['(x) => (x instanceof Date ? x.toISOString() : x)', "(x) => ('id' in x ? x.id : x)"]),
  ...taking('nullable', ["(x) => x ?? 'none'", '(x) => x ?? null', '(x) => ({ value: x ?? 0 })', 'orNull']),
  ...taking('nullable', [
    "(x) => (x === null ? '' : x)",
    '(x) => (x === undefined ? 0 : x)',
    '(x) => (x == null ? [] : [x])',
  ]),
  ...taking('nullable', ['(x) => (x !== null ? { x } : false)', '(x) => (x !== undefined ? [x] : x)', '(x = 0) => x']),
  ...taking('nullable', ['(x) => (x == null ? 0 : x!)', "(x) => { if (!x) throw new Error('on purpose'); return x; }"]),
  ...taking('maybeDate', ['(d) => d && d.toISOString()', '(d) => d?.getTime()', '(d) => d ?? new Date(0)']),
  ...taking('maybeSized', ['(x) => x && x.length', '(x) => x?.length ?? null', '(x) => ({ size: x && x.length })']),
  ...taking('maybeHolder', [
    '(x) => x?.value',
    '(x) => x && x.value',
    '(x) => x?.value ?? 0',
    '(x) => (x ? x.value : x)',
  ]),
  ...taking('named', [
    '(x) => x.name && x.name.length',
    '(x) => (isPresent(x.name) ? x.name.length : x.value)',
    "(x) => withDefault(x.name ?? undefined, 'a').length",
    '({ name, value }) => (name ? { name, value } : name)',
  ]),
  ...taking('sparse', [
    '(xs) => xs.filter(isPresent).map((x) => x.toString())',
    '(xs) => xs.find(isPresent)?.toString()',
    '(xs) => xs.filter((x, index) => index > 0 || x === null)',
    '(xs) => xs.filter((x) => x !== undefined)',
    "(xs) => xs.map((x) => x ?? 'none')",
  ]),
  ...taking('nullable', ['(x) => must(x)', '(x) => (isPresent(x) ? [x] : x)']),
  ...taking('maybeSized', ['(x) => must(x).length', '(x) => (isPresent(x) ? x.length : 0)']),
  ...taking('related', ['(x) => (isAdmin(x) ? x : null)', '(x) => (isAdmin(x) ? [x.id, x.level] : x)']),
  ...taking('related', ['(x) => (isString(x) ? [x] : null)', '(x) => (isLetter(x) ? x : 0)']),
  ...taking('relatedObject', ['(x) => (x instanceof Admin ? x.id : null)', '(x) => (x instanceof Admin ? [x] : 0)']),
  ...taking('maybeThunk', ["(x) => (typeof x === 'function' ? x() : x)"]),
  ...taking('tagged', ["(x) => (x.kind === 'a' ? x.value : x.text)", '(x) => x.kind', "(x) => x.kind === 'a' && x"]),
  ...taking('tagged', ["(x) => { switch (x.kind) { case 'a': return [x.value]; default: return x; } }"]),
];

const extracting = [
  ...taking('holder', ['(x) => x.value', '({ value }) => value', 'unwrap', '(x) => unwrap(x)', "(x) => x['value']"]),
  ...taking('holder', ['(x) => [x.value, x] as const', '(x) => x.value ?? null', '(x) => x.value && 1']),
  ...taking('holder', ['async (x) => x.value', '(x) => () => x.value', '({ value = 0 }) => value']),
  ...taking('holder', ["(x) => (typeof x.value === 'string' ? 0 : x.value)", '<T>(x: { value: T }) => x.value']),
  ...taking('holder', ['(x) => new Box(x.value)', '(x) => ({ value: [x.value] })'], 'holder'),
  ...taking('nested', ['(x) => x.body.data', '({ body }) => ({ got: body.data })', '(x) => ({ ...x.body, n: 1 })']),
  ...taking('thunk', [
    '(f) => f()',
    'force',
    '(f) => force(f)',
    '(f) => [f, f()] as const',
    '(f) => f.call(undefined)',
  ]),
  ...taking('selector', [
    '(f) => f(1)',
    '(f) => f.length',
    '(f) => (n: number) => f(n)',
    '(f) => [1, 2].map((n) => f(n))',
  ]),
  ...taking('callee', [
    '(f) => ({ got: f(1) })',
    'async (f) => f(1)',
    'async (f) => [await f(1)]',
    '(f) => () => f(1)',
  ]),
  ...taking('runner', ['(x) => x.run(1)', '({ run }) => run(1)', 'async (x) => ({ x, got: await x.run(1) })']),
  ...taking('maybeRunner', ['(x) => x?.run?.(1)', '(x) => (x?.run ? x.run(1) : x)']),
  ...taking('store', ['(x) => x.same(x.get())', '(x) => x.same', '(x) => ({ ...x, get: () => 0 })']),
  ...taking('outcome', ['(x) => (x.ok ? x.value : x.error)', '(x) => (x.ok ? { ...x, value: [x.value] } : undefined)']),
  ...taking('outcome', [
    "(x) => ('value' in x ? x.value : null)",
    '(x) => (x.ok ? x : null)',
    '({ ok, ...rest }) => rest',
  ]),
  ...taking(
    'selector',
    ['deferred', '<A extends unknown[], R>(f: (...a: A) => R) => async (...a: A) => f(...a)'],
    'selector',
  ),
  ...taking('constructs', ['(C) => new C()', '(C) => new C().value']),
  ...taking('getter', ['(x) => x.get()', '(x) => ({ now: x.get() })', '(x) => x.get() || x']),
  ...taking('instance', ['(x) => x.map((value) => [value])', '(x) => x.map(() => 1)', '(x) => new Box(x)'], 'instance'),
  ...taking('schema', ["(s) => s.parse('a')", "(s) => s.optional().parse('')"]),
  ...taking('schema', ['(s) => s.optional()'], 'schema'),
  ...taking('validator', ['Validator.optional', '(v) => Validator.array(v)'], 'validator'),
  ...taking('validator', ['(v) => Validated.toUndefined(v(1))', '(v) => Validated.getOrElse(v(undefined), () => 0)']),
  ...taking('validated', ['(v) => Validated.toUndefined(v)', '(v) => (v.ok ? v.value : v.errors)']),
  ...taking('validated', ['(v) => Validated.map(v, (value) => [value])'], 'validated'),
  ...taking('list', [
    '(xs) => xs.at(-1)',
    '(xs) => xs.length',
    'firstOf',
    '(xs) => xs.find(coin)',
    '(xs) => (xs.length > 0 ? xs[0] : null)',
  ]),
  ...taking(
    'list',
    ['(xs) => [...xs]', '(xs) => xs.slice(1)', '(xs) => [0, ...xs]', '(xs) => xs.toReversed()'],
    'list',
  ),
  ...taking(
    'list',
    ['(xs) => xs.map((x) => ({ x }))', '(xs) => xs.filter(coin)', '(xs) => xs.filter(isPresent)'],
    'list',
  ),
  ...taking('list', ['(xs) => xs.map(coin)', '(xs) => Array.from(xs)', '([, ...rest]) => rest'], 'list'),
  ...taking('list', [
    '(xs) => [...xs].reverse()',
    '(xs) => [...xs].pop()',
    '(xs) => [xs].flat()',
    '([first = null]) => first',
  ]),
  ...taking('list', ['(xs) => Promise.all(xs)', '(xs) => [...xs.entries()]', '(xs) => xs.flatMap((x) => [x, x])']),
  ...taking('array', ['(xs) => xs.concat(xs)', '(xs) => xs.slice().sort()', '(xs) => xs.findLast(isPresent)']),
  ...taking('list', ['(xs) => new Set(xs)'], 'set'),
  ...taking('pair', [
    '([a]) => a',
    '(x) => x[1]',
    '([a, b]) => [b, a] as const',
    'swap',
    '([a, b]) => new Both(a, b).swap()',
  ]),
  ...taking('rows', ['(rows) => rows.map((row) => row.id)', '(rows) => rows.map((row) => ({ ...row, id: null }))']),
  ...taking('grid', ['(grid) => grid.flat()', '(grid) => grid.map((line) => line.at(0))']),
  ...taking('set', ['(set) => [...set]', '(set) => Array.from(set)', '(set) => set.size', '(set) => new Set(set)']),
  ...taking('index', [
    "(map) => map.get('a')",
    "(map) => map.get('z')",
    '(map) => [...map]',
    '(map) => [...map.values()]',
  ]),
  ...taking('index', ['(map) => Object.fromEntries(map)', '(map) => new Map(map)']),
];

/** These hand a part of the element on, or call a generic method of one. */
const passing = [
  ...taking('kin', ['(x) => x.value', '(x) => unwrap(x)', '(x) => wrap(x.value)', '(x) => identity(x.value)']),
  ...taking('kin', ['(x) => firstOf(x.items)', '(x) => x.items.at(0)', '(x) => x.items.map((item) => [item])']),
  ...taking('kin', ['(x) => x.get()', '(x) => force(x.get)', '(x) => pair(x.value, x.get())', '(x) => cell(x.value)']),
  ...taking('kin', ['(x) => [...x.items, x.value]', '(x) => new Set(x.items)', '(x) => later(x.value)']),
  ...taking('kin', ['({ items: [first, ...rest] }) => rest', '({ get, ...rest }) => rest', '(x) => orNull(x.value)']),
  ...taking('kin', ['(x) => withDefault(x.items.at(9), x.value)', '(x) => x.items.slice(1)', '(x) => flip(x.value)']),
  ...taking('kin', ['(x) => x.items.reduce((n) => n + 1, 0)', '(x) => x.items.every(coin)']),
  ...taking('kinThunk', ['(f) => f()', '(f) => force(f)', '(f) => wrap(f())', '(f) => [f(), 0]', '(f) => f() ?? 0']),
  ...taking('kinList', [
    '(xs) => firstOf(xs)',
    '(xs) => xs.concat(xs)',
    '(xs) => xs.find(isPresent)',
    '(xs) => [...xs]',
  ]),
  ...taking('nested', ['(x) => wrap(x.body.data)', '(x) => x.body', '({ body: { data, ...rest } }) => [data, rest]']),
  ...taking('array', [
    '(xs) => xs.reduce((n) => n + 1, 0)',
    '(xs) => (xs.length > 0 ? xs.reduce((_, x) => x) : null)',
    '(xs) => xs.reduce((all, x) => [...all, x], [] as unknown[])',
    '(xs) => xs.concat([])',
    '(xs) => xs.toSpliced(0, 1)',
  ]),
  ...taking('numbers', [
    '(xs) => xs.reduce((sum, x) => sum + x, 0)',
    '(xs) => (xs.length > 0 ? xs.reduce((a, b) => (a > b ? a : b)) : null)',
    '(xs) => xs.concat(1)',
    '(xs) => (xs.length > 0 ? xs.with(0, 1) : xs)',
    '(xs) => { const copy = xs.slice(); copy.push(1); return copy; }',
    '(xs) => { const copy = [...xs]; copy.push(1); return copy; }',
    '(xs) => xs.includes(1)',
    '(xs) => xs.map((x) => -x)',
  ]),
  ...taking('configured', [
    '(x) => ({ ...x.options })',
    '(x) => ({ size: 0, ...x.options })',
    '(x) => ({ ...x.options, size: null })',
    '(x) => ({ ...x, options: { ...x.options, on: 0 } })',
    '({ options: { size, ...rest } }) => rest',
    '(x) => x.options.size ?? null',
  ]),
  ...taking('chain', ['(x) => x.touch()', '(x) => x.touch().value', '(x) => [x.touch().touch()]']),
];

const spreading = [
  ...taking('row', ['(x) => ({ ...x })', '(x) => ({ ...x, on: true })', '(x) => ({ on: 1, ...x })'], 'row'),
  ...taking('row', [
    '(x) => ({ ...x, id: Number(x.id) })',
    '(x) => ({ ...x, id: [x.id] })',
    '(x) => ({ ...x, s: x.id })',
  ]),
  ...taking('row', [
    '(x) => ({ ...x, id: undefined })',
    '(x) => ({ in: { ...x, id: null } })',
    '(x) => [{ ...x, id: true }]',
  ]),
  ...taking('row', ["(x) => (x.s ? { ...x, s: 'done' } : undefined)", '(x) => (x.s ? { ...x, id: null } : x)']),
  ...taking('row', ["(x) => (x.s ? { ...x, s: 'done' as const } : undefined)"]),
  ...taking('row', ['(x) => (coin(x) ? { ...x, id: [x.id] } : x)', '(x) => [x, { ...x, on: new Date(0) }]']),
  ...taking('row', ['(x) => ({ ...x, id: false, schema: new Schema(() => x) })']),
  ...taking('row', ['(x) => { const n = { ...x, id: Number(x.id) }; return { n: n.id }; }']),
  ...taking('row', ['(x) => ({ ...x, ...(coin(x) && { id: null }) })', '(x) => () => ({ ...x, id: false })']),
  ...taking('row', ['(x) => new Box({ ...x, id: false })', '(x) => Object.assign({}, x, { extra: 1 })']),
  ...taking('row', ['({ id, ...rest }) => rest', '({ id, ...rest }) => ({ ...rest, key: id })', 'withoutId']),
  ...taking('row', ['({ id, ...rest }) => ({ ...rest, id: [id] })', 'idOf', '(x) => x.id', '(x) => x.s']),
  ...taking('row', [
    '(x) => x.s ?? x.id',
    '(x) => [x.id, x] as const',
    '(x) => new Map([[x.id, x]])',
    '(x) => Object.freeze({ ...x })',
  ]),
  ...taking('maybeRow', [
    '(x) => ({ ...x, on: true })',
    '(x) => ({ id: null, ...x })',
    '(x) => ({ ...x })',
    '(x) => ({ in: { on: 1, ...x } })',
    "(x) => ({ ...x, s: 'done' as const })",
    '(x) => x && { ...x, id: null }',
    '(x) => ({ ...x, ...(coin(x) && { id: null }) })',
  ]),
  ...taking('account', ['(x) => ({ ...x, extra: 1 })', '({ s, ...rest }) => rest']),
  ...taking('promisedRow', ['async (p) => ({ ...(await p), id: new Date(0) })', 'async (p) => (await p).id']),
  ...taking('promisedRow', ['(p) => p.then((row) => ({ ...row, id: null }))']),
];

const writing = [
  ...taking('row', ['(x) => { const copy = { ...x }; copy.id = x.id; return copy; }'], 'row'),
  ...taking('row', ['(x) => { const copy = { ...x, n: 0 }; copy.n++; return copy; }'], 'row'),
  ...taking('nullable', ['(x) => { const held = { x, n: 0 }; held.n += 1; return held; }']),
  ...taking('anything', ['(x) => { const out = []; out.push(x, 1); return out; }']),
  ...taking('anything', ['(x) => { let out; if (coin(x)) out = x; else out = [x]; return out; }']),
  ...taking('number', ['(n) => { n += 1; return n; }', '(n) => { let m = n; m++; return m; }']),
  ...taking('counter', ['(x) => { let v = x.value; v = 0; return v; }', '(x) => withDefault(x.value, 0)']),
  ...taking('text', ["(s) => { s += '!'; return s; }"]),
];

const computing = [
  ...taking('number', ['(n) => n + 1', '(n) => -n', '(n) => n * n', '(n) => n || 7'], 'number'),
  ...taking('number', ['(n) => n.toFixed(1)', '(n) => n > 0', '(n) => n && [n]', 'add', 'plus', 'String']),
  ...taking('bigint', ['(n) => -n', '(n) => n * n', '(n) => n + 1n', '(n) => ~n', '(n) => n - n'], 'bigint'),
  ...taking('bigint', ['(n) => ({ value: -n })', '(n) => n > 1n', 'Number']),
  ...taking('numeric', ['(n) => -n', "(n) => (typeof n === 'bigint' ? n * n : n / 2)", '(n) => `${n}`']),
  ...taking('text', ['(s) => s.toUpperCase()', '(s) => s + s', '(s) => `${s}!` as const'], 'text'),
  ...taking('text', [
    '(s) => s.length',
    '(s) => s && s.length',
    '(s) => ({ [s]: 1 })',
    '(s) => [...s]',
    '(s: string) => [s]',
  ]),
  ...taking('date', ['(d) => d.getTime()', '(d: Date) => d.toISOString()', '(d) => new Date(d)']),
];

export const bodies: readonly Body[] = [
  ...wrapping,
  ...deferring,
  ...branching,
  ...extracting,
  ...passing,
  ...spreading,
  ...writing,
  ...computing,
];
