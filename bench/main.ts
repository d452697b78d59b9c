// Measures the build beside its peers. harness/workload.ts shows how to add a workload.
import { parseArgs } from 'node:util';
import { versions } from '../scripts/lib/compilers.js';
import { format } from '../scripts/lib/run.js';
import { overruns, writeBudgets } from './harness/budgets.js';
import { bundles } from './harness/bundles.js';
import { markdownRow } from './harness/format.js';
import { imports, loading } from './harness/imports.js';
import { environment, page, writeSection } from './harness/page.js';
import { growth, runtime } from './harness/runtime.js';
import type { Options, Suite } from './harness/suite.js';
import { summaries } from './harness/summaries.js';
import { types } from './harness/types.js';
import { uses } from './harness/uses.js';

const suites: Record<string, Suite> = { uses, types, imports, loading, runtime, growth, bundles };

const usage = `npm run bench -- [${Object.keys(suites).join(' | ')}]… [part of a name]… [option]…
  --quick          time briefly
  --size N         only this size; may be repeated
  --ts VERSION     only this compiler, not 7 and 5.9; may be repeated
  --write-docs     measure the short tables of docs/performance.md, and write them there
  --check          only enforce bench/budgets.json
  --write-budgets  only rewrite bench/budgets.json`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean', default: false },
    size: { type: 'string', multiple: true, default: [] },
    ts: { type: 'string', multiple: true },
    'write-docs': { type: 'boolean' },
    check: { type: 'boolean' },
    'write-budgets': { type: 'boolean' },
    help: { type: 'boolean' },
  },
});
const named = positionals.filter((word) => Object.hasOwn(suites, word));
const options: Options = {
  filters: positionals.filter((word) => !named.includes(word)),
  sizes: values.size.map(Number),
  versions: versions.filter((version) => (values.ts ?? ['7', '5.9']).includes(version)),
  quick: values.quick,
};

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

/** Prints the table of each chosen suite as its rows arrive, and then gives it to `done`. */
async function measure(offered: Record<string, Suite>, done?: (name: string, table: string) => void): Promise<void> {
  let measured = 0;
  for (const [name, suite] of Object.entries(offered)) {
    if (named.length > 0 && !named.includes(name)) continue;
    const lines: string[] = [];
    for await (const row of suite(options)) {
      lines.push(markdownRow(row, lines.length === 0));
      if (lines.length === 2) console.log(`\n## ${name}\n\n${lines[0]}`);
      if (lines.length >= 2) console.log(lines.at(-1));
    }
    measured += lines.length - 1;
    done?.(name, lines.join('\n'));
  }
  if (measured === 0) fail(`No workload matches.\n${usage}`);
}

if (values.help) {
  console.log(usage);
} else if (options.versions.length === 0) {
  fail(`--ts takes one of ${versions.join(', ')}`);
} else if (values['write-budgets']) {
  await format(await writeBudgets(options));
} else if (values.check) {
  const problems = await overruns(options);
  if (problems.length === 0) console.log('ok   the budgets for instantiations and bundle sizes');
  else fail(`${problems.join('\n')}\nTo accept new figures: npm run bench -- --write-budgets`);
} else if (values['write-docs'] && (options.quick || values.ts || options.filters.length + options.sizes.length > 0)) {
  fail('--write-docs takes whole suites, at full length');
} else if (values['write-docs']) {
  await measure(summaries, writeSection);
  writeSection('environment', environment());
  await format(page);
} else {
  await measure(suites);
}
