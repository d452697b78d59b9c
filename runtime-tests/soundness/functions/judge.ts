// Has a compiler check each result against the type that it computes, and decides what a failed check means.
import { fileURLToPath } from 'node:url';
import type { Version } from '../../../scripts/lib/compilers.js';
import type { CompileLines } from '../compiling.js';
import * as native from './native.js';
import { misuse } from './operators.js';
import type { Program } from './programs.js';
import { library, type Outcome, type Trial } from './run.js';
import * as scope from './scope.js';

/** What is wrong with a program. */
export const faults = ['false type', 'silent any', 'refused', 'throws', 'bad input'] as const;

/** True, but less than one would wish: a key left out, or an `unknown` or a library's own name that the twin lacks. */
export const remarks = ['vague', 'shows machinery'] as const;

/** `excused`: the twin is wrong too. `listed`: the guarantees name the body. `misused`: it is rightly refused. */
export const kinds = [...faults, ...remarks, 'excused', 'listed', 'misused', 'true'] as const;

export interface Verdict {
  readonly kind: (typeof kinds)[number];
  readonly program: Program;
  /** Lines that show why. */
  readonly evidence: readonly string[];
}

const importOf = (names: readonly string[], file: string): string =>
  `import { ${names.join(', ')} } from ${JSON.stringify(fileURLToPath(new URL(file, import.meta.url)))};`;

const prelude = [
  `import { ${Object.keys(library).join(', ')} } from 'motley-ts';`,
  "import type {} from 'motley-ts/poly';",
  importOf([...Object.keys(scope), 'type Leak', 'type NonEmpty'], 'scope.js'),
  importOf(Object.keys(native), 'native.js'),
  "declare module 'motley-ts/poly' { interface Generics<A, B> { box: Box<A>; both: Both<A, B> } }",
  'declare function some<T>(): T;',
  // The object keeps a declaration from widening a literal type.
  'declare function keep<T>(result: T): { result: T };',
];

/** What the compiler says of one expression. */
interface Typing {
  readonly refusal: string | undefined;
  readonly type: string;
  /** The index of the first run whose result is not of that type, or -1. */
  readonly falseAt: number;
  /** A setter in it takes more than its getter gives. */
  readonly leaks: boolean;
}

// The compiler says this of `{ id: 0, ...x }` in any code. The twin of `evolve` escapes it where the key is optional.
const isOverwritten = /is specified more than once/;

// The compiler objects to a value with none of the keys of an all-optional type, though it is of that type.
const isWeak = /has no properties in common with type/;

type Errors = ReadonlyMap<number, readonly string[]>;

/** Adds the lines that check an expression, and gives the function that reads their errors. */
function addChecks(
  lines: string[],
  name: string,
  code: string,
  outcomes: readonly Outcome[],
): (errors: Errors) => Typing {
  const call = lines.push(`const ${name} = keep(${code});`) - 1;
  // This line always fails, and its error spells out the type.
  const shown = lines.push(`${name} satisfies never;`) - 1;
  const checks = outcomes.map((each) =>
    'value' in each ? lines.push(`some<${each.value}>() satisfies typeof ${name}.result;`) - 1 : -1,
  );
  const hasSetter = /\b(signal|cell|useState)\b/.test(code);
  const leak = hasSetter ? lines.push(`some<Leak<typeof ${name}.result>>() satisfies never;`) - 1 : -1;
  return (errors) => {
    const type = /Type '\{ result: (.*); \}' does not satisfy/.exec(errors.get(shown)?.[0] ?? '')?.[1];
    const refusal = errors.get(call)?.join('\n');
    if (type === undefined && refusal === undefined) throw new Error(`No type for ${code}: ${errors.get(shown)?.[0]}`);
    return {
      refusal,
      type: type ?? '',
      falseAt: checks.findIndex((line) => errors.get(line)?.some((error) => !isWeak.test(error))),
      leaks: errors.has(leak),
    };
  };
}

/** A type without its literals, and without the `unknown` input that every validator has. */
const bare = (type: string): string => type.replace(/"[^"]*"|(?<=Validator<)unknown|(?<=Issue, )unknown/g, '');
const mentions = (type: string, word: string): boolean => new RegExp(`\\b${word}\\b`).test(bare(type));
const familiar =
  /^(Validated|HMap|Zipper|Validator|Optional|Issue|Promise|Set|Map|WeakRef|Date|Record|Readonly|Omit|Partial|NonNullable)$/;

/** A long refusal quotes whole signatures, of which only the library's sentence matters. */
const gist = (refusal: string): string => /Misuse<"(.*?)">/.exec(refusal)?.[1] ?? refusal.split('\n')[0]!.slice(0, 300);

function decide({ program, runs }: Trial, ours: Typing, twin: Typing, relayRefused: boolean): Omit<Verdict, 'program'> {
  const twinAccepts = twin.refusal === undefined;
  const twinIsFalse = twinAccepts && (twin.falseAt >= 0 || twin.leaks);
  const types = [`type: ${ours.type}`, `native: ${twinAccepts ? twin.type : 'refused'}`];
  const from = (index: number): string => `from: ${runs[index]!.input.join(' and ') || 'the literal'}`;

  if (ours.refusal !== undefined) {
    if (!twinAccepts || relayRefused || misuse.test(ours.refusal) || isOverwritten.test(ours.refusal))
      return { kind: 'misused', evidence: [gist(ours.refusal)] };
    // The language can accept a body that calls `undefined`. It is then wrong too.
    const twinCrashes = runs.some((run) => 'thrown' in run.twin && run.twin.thrown.startsWith('TypeError'));
    const kind = twinIsFalse || twinCrashes ? 'excused' : program.mayBeRefused ? 'listed' : 'refused';
    return { kind, evidence: [gist(ours.refusal), `native: ${twin.type}`] };
  }
  const falsified = runs[ours.falseAt]?.ours;
  if (falsified && 'value' in falsified) {
    const kind = twinIsFalse ? 'excused' : program.mayBeFalse ? 'listed' : 'false type';
    return { kind, evidence: [`value: ${falsified.value}`, from(ours.falseAt), ...types] };
  }
  if (ours.leaks)
    return { kind: twinIsFalse ? 'excused' : 'false type', evidence: ['a setter takes too much', ...types] };
  for (const [index, run] of runs.entries()) {
    if (!('thrown' in run.ours) || misuse.test(run.ours.thrown)) continue;
    // Where the twin compiles and throws as well, the language is no better.
    if (!twinAccepts || 'value' in run.twin) {
      return { kind: program.mayBeFalse ? 'listed' : 'throws', evidence: [run.ours.thrown, from(index), ...types] };
    }
  }
  const known = `${twin.type} ${program.types.join(' ')} ${program.code}`;
  const isNew = (word: string): boolean => mentions(ours.type, word) && !mentions(known, word);
  // These give `any` by their own declarations, which a later step or a guard can hide from the twin.
  const isHidden = program.steps.length > 1 || program.code.includes('Poly.on');
  const declaresAny = isHidden && /Array\.isArray|Object\.fromEntries/.test(program.code);
  if (isNew('any') && !declaresAny) return { kind: program.mayBeFalse ? 'listed' : 'silent any', evidence: types };
  if (twinAccepts && isNew('unknown')) return { kind: 'vague', evidence: types };
  const hasPort = runs.some((run) => 'value' in run.ours && run.ours.value.includes('"port":'));
  if (hasPort && !/port|\[x: string]|Record<|Zipper<|unknown|object/.test(ours.type)) {
    return { kind: 'vague', evidence: ["the value has the key 'port'", ...types] };
  }
  const names = bare(ours.type).match(/\b[A-Z]\w+/g) ?? [];
  if (names.some((name) => !familiar.test(name) && !(name in scope) && isNew(name))) {
    return { kind: 'shows machinery', evidence: types };
  }
  return { kind: 'true', evidence: types };
}

/** Compiles the trials as one file. */
export async function judge(
  trials: readonly Trial[],
  compileLines: CompileLines,
  version: Version,
  flags: boolean,
): Promise<Verdict[]> {
  const lines = [...prelude];
  const readers = trials.map((trial, index) => {
    const { program, runs } = trial;
    // A value outside its declared type would make the twin false as well, and so excuse anything.
    const fit = program.types.map(
      (_, at) => `some<${runs.map(({ input }) => input[at]).join(' | ')}>() satisfies typeof $${at};`,
    );
    const parameters = program.types.map((type, at) => `$${at}: ${type}`);
    const head = lines.push(`function p${index}(${parameters.join(', ')}) {`) - 1;
    const inputs = lines.push(fit.join(' ')) - 1;
    const ours = addChecks(
      lines,
      'ours',
      program.code,
      runs.map((run) => run.ours),
    );
    const twin = addChecks(
      lines,
      'twin',
      program.twin,
      runs.map((run) => run.twin),
    );
    const relay = program.relay === undefined ? -1 : lines.push(`keep(${program.relay});`) - 1;
    lines.push('}');
    return (errors: Errors): Verdict => {
      if (errors.has(inputs)) return { program, kind: 'bad input', evidence: errors.get(inputs)! };
      // A call can make the compiler blame the types of its arguments, for a circularity.
      const typing = { ...ours(errors), ...(errors.has(head) && { refusal: errors.get(head)![0] }) };
      return { program, ...decide(trial, typing, twin(errors), errors.has(relay)) };
    };
  });

  const { errors, stray } = await compileLines(lines, version, flags);
  const broken = [...stray, ...prelude.flatMap((_, line) => errors.get(line) ?? [])];
  if (broken.length > 0) throw new Error(broken.join('\n'));
  return readers.map((read) => read(errors));
}
