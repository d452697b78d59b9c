import { expect, test } from 'vitest';
import { withCompiler } from '../compiling.js';
import { judge, type Verdict } from './judge.js';
import type { Program } from './programs.js';
import { runPrograms } from './run.js';

const honest: Program = {
  steps: [],
  form: '[T, T]',
  types: ['[number, string | null]'],
  inputs: [[[1, 'a']], [[1, null]]],
  code: '$0',
  twin: '$0',
  relay: undefined,
  mayBeFalse: false,
  mayBeRefused: false,
};

const lie = '$0 as [number, string]';
const planted: readonly (readonly [Verdict['kind'], Partial<Program>])[] = [
  ['true', {}],
  ['false type', { code: lie }],
  ['false type', { code: `async () => new Box(${lie})` }],
  ['false type', { code: '[signal($0[0]) as { get(): number; set(next: unknown): void }]' }],
  ['true', { code: '[useState(1)[1], useState($0[1])[1]] as [(next: number) => void, (next: null) => void]' }],
  ['excused', { code: lie, twin: lie }],
  ['listed', { code: lie, mayBeFalse: true }],
  ['silent any', { code: "[JSON.parse('1')]" }],
  ['refused', { code: '$0[0].length' }],
  ['refused', { code: '$0[0].length', mayBeFalse: true }],
  ['excused', { code: '$0[0].length', twin: '$0[1]!.length' }],
  ['listed', { code: '$0[0].length', mayBeRefused: true }],
  ['misused', { code: '$0[0].length', twin: '$0[0].length' }],
  ['misused', { code: '$0[0].length', relay: '$0[0].length' }],
  ['throws', { code: '$0[1]!.length' }],
  ['bad input', { inputs: [[[1, 2]]] }],
  ['vague', { code: '[...new Set()]' }],
  ['shows machinery', { code: '(n: number) => $0.keys()' }],
];

test('the judge names each planted fault', async () => {
  const trials = await runPrograms(planted.map(([, changes]) => ({ ...honest, ...changes })));
  const verdicts = await withCompiler((compileLines) => judge(trials, compileLines, '7', true));
  expect(verdicts.map(({ kind }) => kind)).toEqual(planted.map(([kind]) => kind));
});
