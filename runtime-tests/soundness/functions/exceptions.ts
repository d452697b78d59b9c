// The exceptions that docs/guarantees.md lists under "Generic bodies". Nothing else may be added here.

/**
 * The compiler gives these bodies an untrue generic signature, which holds no trace of its fault. A false type is
 * excused for them, but only over elements of different types.
 */
export const traceless: ReadonlySet<string> = new Set([
  // A falsy `x` is returned.
  '(x) => x && [x]',
  '(n) => n && [n]',
  '(s) => s && s.length',
  '(d) => d && d.toISOString()',
  '(x) => x && x.length',
  '(x) => ({ size: x && x.length })',
  '(x) => x && x.value',
  '(x) => x.value && 1',
  '(x) => x && { ...x, id: null }',
  // The compiler takes a spread that changes a key for impossible, and drops it beside other results.
  '(x) => (x.s ? { ...x, id: null } : x)',
  `(x) => (x.s ? { ...x, s: 'done' as const } : undefined)`,
  "(x) => (x.s ? { ...x, s: 'done' } : undefined)",
  // A changed key is read back from the spread.
  '(x) => { const n = { ...x, id: Number(x.id) }; return { n: n.id }; }',
  // A variable has the type of one element, and is given another's value.
  '(n) => { let m = n; m++; return m; }',
  '(x) => { let v = x.value; v = 0; return v; }',
  '(x) => withDefault(x.value, 0)',
  '(xs) => { const copy = [...xs]; copy.push(1); return copy; }',
  // An optional key is spread over a default.
  '(x) => ({ size: 0, ...x.options })',
  // The methods of an instance are not copied.
  '(x) => ({ ...x, extra: 1 })',
  '({ s, ...rest }) => rest',
]);

/** The spread of what may be `null` or `undefined` is a union too, so these are excused only if an element may be. */
export const tracelessIfAbsent: ReadonlySet<string> = new Set([
  '(x) => ({ id: null, ...x })',
  '(a, b) => ({ ...a, ...b })',
  // Its type keeps the `null`, though its value is an object.
  '(x) => ({ ...x })',
  '(x) => Object.freeze({ ...x })',
  'async (p) => ({ ...(await p), id: new Date(0) })',
]);

/** Beside a part that may be `null`, one that is `unknown` loses its own. These are excused only if a part is `unknown`. */
export const tracelessIfUnknown: ReadonlySet<string> = new Set(['(xs) => xs.filter((x) => x !== undefined)']);

const anyElements = /^/;
const unionOfRecords = /\} \| \(?\{|\}\] \| \[/;

/**
 * The same faults in an accumulator, which is generic whatever the elements are, since its type may change at each step.
 * Each is excused only where the type of the container matches.
 */
export const tracelessSteps: ReadonlyMap<string, RegExp> = new Map([
  ["{ s: 'new' as const }, (acc, x) => (coin(x) ? { ...acc, s: 'done' as const } : acc)", anyElements],
  ['{ id: null }, (acc, x) => ({ ...acc, ...x })', anyElements],
  ['true as unknown, (acc, x) => acc && x', anyElements],
  // An element has a literal, a boolean or an absent value under a key where the accumulator has a number.
  ['{ port: 0 }, (acc, x) => ({ ...acc, ...x })', /port\??: [^;}]*("|true|false|boolean|null|undefined|\dn)/],
  // One member of a union fits another, which takes its place.
  ['{}, (acc, x) => ({ ...acc, ...x })', unionOfRecords],
  ['{}, (acc, x) => ({ ...x, ...acc })', unionOfRecords],
]);

/** A spread that changes a key. It is dropped beside the earlier items of `[...acc, body]`, or another result. */
export const changesKey: RegExp = /\{ \.\.\.x, (\.\.\.\(coin\(x\) && \{ )?(id|s): /;

/** The spread of a dictionary and a record fits neither, though the language says that it does. A reduction refuses it. */
export const mixesDictionary = (operator: string, body: string, types: string): boolean =>
  operator.startsWith('HList.reduce') && body === '(a, b) => ({ ...a, ...b })' && types.includes('Record<');

/** The compiler refuses these as generic bodies. That too is excused only over elements of different types. */
export const ungeneric: ReadonlySet<string> = new Set([
  // The parameter is assigned to.
  "(s) => { s += '!'; return s; }",
  '(n) => { n += 1; return n; }',
  '(a, b) => (a += b)',
  '(x = 0) => x',
  // A key that may be a number is written to.
  '{} as Record<string, number>, (acc, x) => { acc[x] = 1; return acc; }',
  // A changed key is read back from the spread.
  '(x) => { const n = { ...x, id: Number(x.id) }; return { n: n.id }; }',
  // A value suits the union of the parts, but not each of them.
  '(xs) => xs.concat(1)',
  '(xs) => { const copy = xs.slice(); copy.push(1); return copy; }',
  // A type argument is inferred from unrelated parts.
  '(x) => unwrap(x)',
  '(x) => withDefault(x.items.at(9), x.value)',
  // A spread that changes a key is the argument of a generic function.
  '(x) => new Box({ ...x, id: false })',
  // A copy keeps `readonly`.
  '(x) => { const copy = { ...x }; copy.id = x.id; return copy; }',
]);

/** These spreads change a key. They are refused only as the argument of a generic function, such as `Validated.valid`. */
export const ungenericAsArgument: ReadonlySet<string> = new Set([
  "(x) => (x.s ? { ...x, s: 'done' as const } : undefined)",
  '(x) => x && { ...x, id: null }',
  '(x) => ({ id: null, ...x })',
  '(x) => ({ in: { ...x, id: null } })',
  '(x) => [{ ...x, id: true }]',
  '(x) => ({ ...x, get: () => 0 })',
  '(x) => ({ ...x, id: undefined })',
]);
