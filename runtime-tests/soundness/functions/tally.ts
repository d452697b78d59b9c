// Counts verdicts, and groups those of one kind by their likeliest cause.
import type { Verdict } from './judge.js';
import type { Program } from './programs.js';

interface Finding extends Verdict {
  /** The compiler and the flags. */
  readonly setting: string;
  readonly traits: readonly string[];
}

/** Whatever a program may share with others that fail for the same reason. */
function traitsOf({ steps, form }: Program): string[] {
  const parts = steps.flatMap(({ operator, body, via }) => [operator, body, via ?? body]);
  return [...new Set([...parts, `${steps[0]?.operator} over ${form}`])];
}

function countInto(counts: Map<string, number>, names: readonly string[]): Map<string, number> {
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

function commonest(names: readonly string[]): string {
  const counts = [...countInto(new Map(), names)].sort((a, b) => b[1] - a[1]);
  const shown = counts.slice(0, 6).map(([name, count]) => `${name} ×${count}`);
  return [...shown, ...(counts.length > 6 ? [`${counts.length - 6} more`] : [])].join(';  ');
}

function exampleOf({ program, evidence, setting }: Finding): string {
  const declarations = program.types.map((type, index) => `declare const $${index}: ${type};`);
  const comments = evidence.map((line) => `// ${line.length > 400 ? `${line.slice(0, 400)}…` : line}`);
  return [...declarations, `${program.code}; // ${setting}`, ...comments].join('\n    ');
}

const sizeOf = ({ program }: Finding): number =>
  program.steps.length * 1000 + program.code.length + program.types.join('').length;

function describe(heading: string, group: readonly Finding[]): string {
  const steps = group.flatMap(({ program }) => program.steps);
  return [
    heading,
    `bodies: ${commonest(steps.map(({ body }) => body))}`,
    `operators: ${commonest(steps.map(({ operator }) => operator))}`,
    `on: ${commonest(group.map(({ setting }) => setting))}`,
    `  ${exampleOf(group.reduce((least, each) => (sizeOf(each) < sizeOf(least) ? each : least)))}`,
  ].join('\n  ');
}

export class Tally {
  readonly counts = new Map<string, number>();
  /** The operators that had a result found true. */
  readonly checked = new Set<string>();
  readonly #tried = new Map<string, number>();
  readonly #findings: Finding[] = [];

  add(verdict: Verdict, setting: string): void {
    const traits = traitsOf(verdict.program);
    countInto(this.counts, [verdict.kind]);
    countInto(this.#tried, traits);
    if (verdict.kind === 'true') for (const { operator } of verdict.program.steps) this.checked.add(operator);
    else this.#findings.push({ ...verdict, setting, traits });
  }

  /**
   * One entry for each cause, with its smallest program. The trait whose programs fail most often takes all of them,
   * and so on with the rest, so a broken operator is one entry and not one for each body.
   */
  entries(kind: string): string[] {
    const entries: string[] = [];
    let left = this.#findings.filter((each) => each.kind === kind);
    while (left.length > 0) {
      const failed = countInto(
        new Map(),
        left.flatMap(({ traits }) => traits),
      );
      // One or two failures say little about a trait that was seldom tried.
      const rate = (trait: string): number => (failed.get(trait)! - 0.9) / (this.#tried.get(trait)! + 10);
      const cause = [...failed.keys()].reduce((worst, each) => (rate(each) > rate(worst) ? each : worst));
      const group = left.filter(({ traits }) => traits.includes(cause));
      entries.push(describe(`${kind}: ${cause}  (${group.length} of ${this.#tried.get(cause)})`, group));
      left = left.filter(({ traits }) => !traits.includes(cause));
    }
    return entries;
  }
}
