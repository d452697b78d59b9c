// Runs the checks of `npm test` from one queue, each on one core. It needs a build. A failure does not stop the others.
import { execFile } from 'node:child_process';
import { root } from './lib/compilers.js';
import { onFreeCore } from './lib/parallel.js';

/** Scripts of package.json with their arguments. The longest come first, so that the cores finish together. */
const checks: readonly string[] = [
  'test:runtime --maxWorkers 1',
  'test:package',
  'test:types --ts 5.9',
  'test:types --ts 6',
  'test:types --ts 7',
  'test:docs',
  'test:budgets',
  'test:errors',
  'test:hovers',
  'lint',
  'typecheck',
  'test:tsd',
  'test:api',
  'format:check',
];

function passes(check: string): Promise<boolean> {
  const [script = '', ...args] = check.split(' ');
  const options = { cwd: root, env: { ...process.env, CORES: '1' }, maxBuffer: 2 ** 28 };
  const start = performance.now();
  return new Promise((done) => {
    execFile('npm', ['run', '--silent', script, '--', ...args], options, (error, stdout, stderr) => {
      console.log(`${error ? 'FAIL' : 'ok  '} ${check} (${Math.round((performance.now() - start) / 1000)} s)`);
      if (error) console.log((stdout + stderr || error.message).replaceAll(/^/gm, '     '));
      done(!error);
    });
  });
}

const outcomes = await Promise.all(checks.map((check) => onFreeCore(() => passes(check))));
const failed = checks.filter((_, index) => !outcomes[index]);
if (failed.length > 0) {
  console.log(`Failed: ${failed.join('; ')}`);
  process.exitCode = 1;
}
