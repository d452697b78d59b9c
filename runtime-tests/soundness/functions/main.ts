/**
 * The long run. It prints each cause of disagreement with its smallest program, and fails if one is a fault. TypeScript 7
 * checks every program and the slower two a sample each, unless `--ts` names the compilers that are to check them all.
 *
 * ```sh
 * npx tsx runtime-tests/soundness/functions/main.ts --count 50000 --seed 2
 * npx tsx runtime-tests/soundness/functions/main.ts --ts 5.9,7 --only zipWith --show vague,excused
 * ```
 *
 * @module
 */
import { parseArgs } from 'node:util';
import { type Version, versions } from '../../../scripts/lib/compilers.js';
import { faults, kinds, remarks } from './judge.js';
import { survey } from './survey.js';
import type { Tally } from './tally.js';

const { values: options } = parseArgs({
  options: {
    count: { type: 'string', default: '2000' },
    seed: { type: 'string', default: '1' },
    ts: { type: 'string' },
    only: { type: 'string' },
    show: { type: 'string', default: [...faults, ...remarks].join(',') },
  },
});

function positive(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new RangeError(`--${option}: expected a positive whole number, got '${text}'`);
  return Number(text);
}

function listOf<Name extends string>(option: string, text: string, names: readonly Name[]): Name[] {
  return text.split(',').map((each) => {
    const name = names.find((known) => known === each);
    if (!name) throw new RangeError(`--${option}: expected ${names.join(', ')}, got '${each}'`);
    return name;
  });
}

const summary = ({ counts }: Tally): string => [...counts].map(([kind, count]) => `${count} ${kind}`).join(', ');
const strideOf = (version: Version): number => (version === '7' || options.ts !== undefined ? 1 : 50);
const shown = listOf('show', options.show, kinds);

const tally = await survey({
  seed: positive('seed', options.seed),
  count: positive('count', options.count),
  strides: listOf('ts', options.ts ?? versions.join(','), versions).map((version) => [version, strideOf(version)]),
  only: options.only === undefined ? undefined : new RegExp(options.only),
  onBatch: (soFar) => console.error(`so far: ${summary(soFar)}`),
});
if (tally.counts.size === 0) throw new RangeError(`--only: no program matches '${options.only}'`);
for (const kind of shown) for (const entry of tally.entries(kind)) console.log(`${entry}\n`);
console.log(summary(tally));
if (faults.some((kind) => tally.counts.has(kind))) process.exitCode = 1;
