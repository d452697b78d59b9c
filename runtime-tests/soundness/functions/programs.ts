// Draws programs: an operator, a function for it, containers of elements that it can take, and perhaps further steps.
import fc from 'fast-check';
import { literal } from '../literal.js';
import { type Typed, unknown } from '../typed.js';
import { type Callback, following, unary } from './callbacks.js';
import { type Container, containers } from './containers.js';
import { families, type Family, intruder, type Nest, nests } from './elements.js';
import { isListed, type Occasion } from './exceptions.js';
import { allOperators, type Operator } from './operators.js';

interface Step {
  readonly operator: string;
  readonly body: string;
  readonly via: string | undefined;
}

export interface Program {
  readonly steps: readonly Step[];
  /** The form of the first container, as in `[T, T?]`. */
  readonly form: string;
  /** The types of `$0` and `$1`. */
  readonly types: readonly string[];
  /** Values for them, one list for each run. */
  readonly inputs: readonly (readonly unknown[])[];
  readonly code: string;
  /** The same steps, with native methods. */
  readonly twin: string;
  /**
   * For a chain: the last step with a native method, after our earlier ones. A more exact type can be refused where a
   * wider one is not, as `[]` is for having no element.
   */
  readonly relay: string | undefined;
  /** What the guarantees allow for its bodies. */
  readonly mayBeFalse: boolean;
  readonly mayBeRefused: boolean;
}

type Draw = <T>(arbitrary: fc.Arbitrary<T>) => T;

const runsPerProgram = 4;
const hundred = fc.nat(99);
const twoOrThree = fc.integer({ min: 2, max: 3 });
const literalFamilies: ReadonlySet<Family> = new Set(['scalar', 'number', 'bigint', 'numeric', 'text', 'key', 'row']);

const weighted = (choices: readonly Operator[]): fc.Arbitrary<Operator> =>
  fc.oneof(...choices.map((each) => ({ weight: each.weight * 2, arbitrary: fc.constant(each) })));
const firstOperators = weighted(allOperators);

/** The operators that can go on from a container. Their twins need nothing but its elements. */
const laterOperators = (over: string): Operator[] =>
  allOperators.filter((each) => each.over === over && !/\b(Ac?|Bs?)\b/.test(each.twin));

function fill(template: string, parts: Readonly<Record<string, string | undefined>>): string {
  return template.replace(/\b(A[sc]?|Bs?|F|I)\b/g, (name) => parts[name] ?? name);
}

interface Subject {
  readonly code: string;
  readonly twin: string;
  /** The code, with a literal marked `as const`. */
  readonly constant?: string;
}

function applied(operator: Operator, f: Callback, a: Subject, b?: Subject): Subject {
  const parts = { A: a.code, Ac: a.constant, As: a.twin, B: b?.code, Bs: b?.twin, I: f.initial };
  return {
    code: fill(operator.call, { ...parts, F: f.code }),
    twin: fill(f.construct ?? operator.twin, { ...parts, F: f.twin }),
  };
}

/** The arguments of the first step. A fifth have elements of one type, and a few hold one that does not belong. */
function drawArguments(
  draw: Draw,
  container: Container,
  wanted: readonly Family[],
  nest: Nest | undefined,
  flags: boolean,
) {
  const shape = draw(container.shapes);
  const length = draw(twoOrThree);
  const inline =
    !nest && wanted.every((family) => literalFamilies.has(family)) && draw(hundred) < 20 && container.inline;
  const uniform = draw(hundred) < 20;
  const args: Typed[] = [];
  let mixed = false;
  let absent = false;

  const subjects = wanted.map((family): Subject => {
    const types = nest ? nests[nest](families[family]) : families[family];
    const first = draw(types);
    const seen = new Set<string>();
    const next = (): Typed => {
      const element = uniform ? first : draw(draw(hundred) < 2 ? intruder : types);
      mixed ||= seen.add(element.type).size > 1;
      absent ||= /(null|undefined)[)[\] }]*$/.test(element.type);
      return element;
    };
    const code = inline
      ? inline(Array.from({ length }, () => literal(draw(next().values))))
      : `$${args.push(shape(next, flags)) - 1}`;
    // In a literal, two values of one type are two types.
    mixed ||= Boolean(inline);
    // Our operators infer a literal as if it were marked so.
    const constant = inline ? `(${code} as const)` : code;
    return { code, twin: container.elements(constant), constant };
  });
  const outline = inline ? 'a literal' : shape(() => ({ ...unknown, type: 'T' }), flags).type;
  // Without the flags, an optional element may hold `undefined`.
  const loose = !flags && outline.includes('?');
  return { args, subjects, mixed: mixed || loose, absent: absent || loose, form: outline.replace(/.*\|.*/, 'a union') };
}

const stepOf = (operator: Operator, f: Callback): Step => ({ operator: operator.name, body: f.name, via: f.via });

/** Whether a step meets elements of different types, though the program starts from elements of one. */
function meetsSeveral(steps: readonly Step[], index: number): boolean {
  const { operator, via } = steps[index]!;
  const afterMixing = steps.slice(0, index).some((step) => /WithKey|WithIndex|flatMap/.test(step.operator));
  // A handler is typed before its elements are known, and the members of a union count as elements.
  return afterMixing || operator.startsWith('Coproduct') || (via?.startsWith('Poly.on') ?? false);
}

function drawProgram(draw: Draw, flags: boolean): Program {
  let operator = draw(firstOperators);
  let f = draw(operator.callbacks);
  const { nest } = f;
  const wanted = /\bB\b/.test(operator.call) ? [f.takes, f.right ?? f.takes] : [f.takes];
  const { args, subjects, mixed, absent, form } = drawArguments(draw, containers[operator.over], wanted, nest, flags);
  let subject = applied(operator, f, subjects[0]!, subjects[1]);
  let relay: string | undefined;
  const steps = [stepOf(operator, f)];

  // A generic guard narrows `unknown` falsely in native code too, which a later step could keep the twin from showing.
  const hasUnknown = args.some(({ type }) => type.includes('unknown'));
  const mayGoOn = (): boolean => steps.length < 3 && !(hasUnknown && /\bis[A-Z]/.test(subject.code));

  while (operator.gives && mayGoOn() && draw(hundred) < 30) {
    const held = f.gives;
    const next = draw(weighted(laterOperators(operator.gives)));
    const candidate = draw(next.callbacks === unary ? following(held) : next.callbacks);
    if (![held, 'anything', 'nullable'].includes(candidate.takes)) continue;
    [operator, f] = [next, candidate];
    relay = applied(operator, f, { code: subject.code, twin: containers[operator.over].elements(subject.code) }).twin;
    subject = applied(operator, f, subject);
    steps.push(stepOf(operator, f));
  }
  const types = args.map(({ type }) => type);
  const occasions = steps.map((step, index): Occasion => ({
    ...step,
    generic: mixed || meetsSeveral(steps, index),
    part: index === 0 && nest !== undefined,
    absent,
    types: types.join(' '),
    flags,
  }));
  return {
    ...subject,
    relay,
    steps,
    form,
    types,
    inputs: Array.from({ length: args.length > 0 ? runsPerProgram : 1 }, () => args.map(({ values }) => draw(values))),
    mayBeFalse: occasions.some((each) => isListed('false type', each)),
    mayBeRefused: occasions.some((each) => isListed('refusal', each)),
  };
}

/** The same seed gives the same programs. */
export function drawPrograms(count: number, seed: number, flags: boolean): Program[] {
  return fc
    .sample(fc.gen(), { numRuns: count, seed, unbiased: true })
    .map((generate) => drawProgram((arbitrary) => generate(() => arbitrary), flags));
}
