// The exceptions that docs/guarantees.md lists, by cause. Nothing else may be added here.

/** One step of a program, and what is known of its arguments. */
export interface Occasion {
  readonly operator: string;
  /** The entry of the pool, and how the function is put together from it. */
  readonly body: string;
  readonly via: string | undefined;
  /** The step meets elements of different types, so its arrow is checked as a generic body. */
  readonly generic: boolean;
  /** The body is applied to a part of each element. */
  readonly part: boolean;
  /** An element, or that part of it, may be `null` or `undefined`. */
  readonly absent: boolean;
  /** The types of the program's arguments. */
  readonly types: string;
  readonly flags: boolean;
}

type Disagreement = 'false type' | 'refusal';

interface Exception {
  readonly allows: Disagreement | 'either';
  readonly bodies: readonly string[] | RegExp;
  /** Where it applies. Without this, in every generic body. */
  readonly when?: (occasion: Occasion) => boolean;
}

const inPart = ({ generic, part }: Occasion): boolean => generic && part;

const isFold = (operator: string): boolean => /reduce|fold|scan/.test(operator) && !/Coproduct|foldMap/.test(operator);

const falsyLost: readonly Exception[] = [
  {
    allows: 'false type',
    bodies: [
      '(x) => x && [x]',
      '(n) => n && [n]',
      '(s) => s && s.length',
      '(d) => d && d.toISOString()',
      '(x) => x && x.length',
      '(x) => ({ size: x && x.length })',
      '(x) => x && x.value',
      '(x) => x.value && 1',
      '(x) => x && { ...x, id: null }',
    ],
  },
  // An accumulator that may change its type is generic whatever the elements are.
  { allows: 'false type', bodies: ['true as unknown, (acc, x) => acc && x'], when: () => true },
];

const ownValue: readonly Exception[] = [
  {
    allows: 'false type',
    bodies: [
      '(n) => { let m = n; m++; return m; }',
      '(x) => { let v = x.value; v = 0; return v; }',
      '(x) => withDefault(x.value, 0)',
      '(xs) => { const copy = [...xs]; copy.push(1); return copy; }',
    ],
  },
  {
    allows: 'refusal',
    bodies: [
      "(s) => { s += '!'; return s; }",
      '(n) => { n += 1; return n; }',
      '(a, b) => (a += b)',
      '(x = 0) => x',
      '(xs) => { const copy = xs.slice(); copy.push(1); return copy; }',
    ],
  },
  {
    allows: 'refusal',
    bodies: ['(xs) => (xs.length > 0 ? xs.with(0, 1) : xs)', '(xs) => xs.includes(1)', '(x) => x.same(x.get())'],
    when: inPart,
  },
];

const readsBack = '(x) => { const n = { ...x, id: Number(x.id) }; return { n: n.id }; }';
const changesKey = /\.\.\.x, (\.\.\.\(coin\(x\) && \{ )?(id|s|on|get|options): |\{ (id: null|size: 0|on: 1), \.\.\.x/;
const unionOfRecords = /\} \| \(?\{|\}\] \| \[|\?: \{/;

const besideAnother = ({ generic, body, via }: Occasion): boolean =>
  generic && (/ \? |\[x, /.test(body) || via === '[...acc, body]' || via === 'valid or invalid');

const intersected: readonly Exception[] = [
  // A spread that changes a key is dropped beside another result.
  { allows: 'false type', bodies: changesKey, when: besideAnother },
  {
    allows: 'false type',
    bodies: [
      "{ s: 'new' as const }, (acc, x) => (coin(x) ? { ...acc, s: 'done' as const } : acc)",
      '{ id: null }, (acc, x) => ({ ...acc, ...x })',
    ],
    when: () => true,
  },
  {
    allows: 'false type',
    bodies: ['{ port: 0 }, (acc, x) => ({ ...acc, ...x })'],
    when: ({ types }) =>
      /port\??: [^;}]*("|string|true|false|boolean|null|undefined|\dn|bigint)/.test(types) ||
      unionOfRecords.test(types),
  },
  {
    allows: 'false type',
    bodies: ['{}, (acc, x) => ({ ...acc, ...x })', '{}, (acc, x) => ({ ...x, ...acc })'],
    when: ({ types }) => unionOfRecords.test(types),
  },
  // A key that both sides have gets both types.
  { allows: 'false type', bodies: [readsBack, '(x) => ({ size: 0, ...x.options })'] },
  { allows: 'false type', bodies: /\{ (on: 1|id: null), \.\.\.x \}/, when: inPart },
  // What may be absent is taken to be there, or stays `null`.
  {
    allows: 'false type',
    bodies: /^\(x\) => (Object.freeze)?\(\{ \.\.\.x \}\)$|\.\.\.\(await p\)|\.\.\.a, \.\.\.b/,
    when: ({ generic, absent }) => generic && absent,
  },
  { allows: 'false type', bodies: /\.\.\.x\b/, when: ({ generic, part, absent }) => generic && part && absent },
  {
    allows: 'refusal',
    bodies: /\.\.\.x, \.\.\.acc|\.\.\.a, \.\.\.b/,
    when: ({ absent, operator }) => absent && isFold(operator),
  },
  // The methods of an instance, and `readonly`, stay in the type.
  { allows: 'false type', bodies: ['(x) => ({ ...x, extra: 1 })', '({ s, ...rest }) => rest'] },
  { allows: 'refusal', bodies: [readsBack, '(x) => { const copy = { ...x }; copy.id = x.id; return copy; }'] },
  // It cannot be the argument of a generic function, and a method that it replaces needs a return type.
  { allows: 'refusal', bodies: /new Box\(\{ \.\.\.x|\.\.\.x, .*new Schema/ },
  { allows: 'refusal', bodies: changesKey, when: ({ generic, operator }) => generic && /traverse/.test(operator) },
  { allows: 'refusal', bodies: ['(x) => ({ ...x, get: () => 0 })'], when: inPart },
];

const inferredFromOne: readonly Exception[] = [
  {
    allows: 'refusal',
    bodies: ['(x) => unwrap(x)', '(x) => withDefault(x.items.at(9), x.value)', '(xs) => Array.from(xs)'],
  },
  {
    allows: 'refusal',
    bodies: ['(x) => (isPresent(x) ? [x] : x)'],
    when: ({ generic, operator }) => generic && /traverse/.test(operator),
  },
  // A direct call refuses an element that is a union of unrelated holders, and so do we, at the call or by a `Misuse` as
  // the result. In the twin, an `unknown` swallows them all.
  {
    allows: 'either',
    bodies: ['unwrap', '<T>(x: { value: T }) => x.value'],
    when: ({ types }) => types.includes('unknown') && unionOfRecords.test(types),
  },
  {
    allows: 'refusal',
    bodies: ['(f) => force(f)', '(x) => force(x.get)'],
    when: (occasion) => inPart(occasion) && /=> \(?(null|undefined)/.test(occasion.types),
  },
  // A union can be called only if at most one member has overloads, and each element's part is a member of its own.
  {
    allows: 'refusal',
    bodies: /\b(f|run)\(1\)/,
    when: (occasion) => inPart(occasion) && /typeof (plus|add)/.test(occasion.types),
  },
  // One part includes the others, as `unknown` does.
  { allows: 'refusal', bodies: /xs\.concat\(/, when: inPart },
  {
    allows: 'refusal',
    bodies: /x\.map\(|typeof x === 'function'/,
    when: (occasion) => inPart(occasion) && occasion.types.includes('unknown'),
  },
];

// The language's own construct is wrong too, though the twin does not always show it.
const languageToo: readonly Exception[] = [
  // The spread of a dictionary may overwrite any key, which the language overlooks. A fold refuses the result.
  {
    allows: 'refusal',
    bodies: ['(a, b) => ({ ...a, ...b })', '{ port: 0 }, (acc, x) => ({ ...acc, ...x })'],
    when: ({ operator, types }) => isFold(operator) && types.includes('Record<'),
  },
  // Over a union of maps this gives `any`, which passes for whatever the accumulator had.
  {
    allows: 'either',
    bodies: ['(map) => Object.fromEntries(map)'],
    when: ({ via }) => via === '{ ...acc, last: body }',
  },
  // A conditional result takes `unknown` for no string, and `Array.isArray` takes a readonly list for no list.
  { allows: 'false type', bodies: /kindOf/, when: ({ types }) => types.includes('unknown') },
  {
    allows: 'false type',
    bodies: /Array\.isArray/,
    when: (occasion) => inPart(occasion) && occasion.types.includes('readonly'),
  },
  // Without the flags, an optional key may hold `undefined`, which a spread copies.
  {
    allows: 'false type',
    bodies: /\.\.\.a, \.\.\.b|\.\.\.acc, \.\.\.x|\.\.\.x, \.\.\.acc/,
    when: ({ flags, types }) => !flags && /\?: [^;}]*undefined/.test(types),
  },
];

const all = [...falsyLost, ...ownValue, ...intersected, ...inferredFromOne, ...languageToo];

/** Whether the guarantees allow this outcome of the step. */
export function isListed(outcome: Disagreement, occasion: Occasion): boolean {
  return all.some(
    ({ allows, bodies, when = ({ generic }) => generic }) =>
      (allows === outcome || allows === 'either') &&
      (bodies instanceof RegExp ? bodies.test(occasion.body) : bodies.includes(occasion.body)) &&
      when(occasion),
  );
}
