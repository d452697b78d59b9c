// Runs the checks of `npm test`, or with `--slow` those of `npm run test:slow`, from one queue, each on one core. It needs
// a build. A failure does not stop the other checks.
import { execFile } from 'node:child_process';
import { root } from './lib/compilers.js';
import { onFreeCore } from './lib/parallel.js';

// Scripts of package.json with their arguments. The longest come first, so that the cores finish together.
const usual: readonly string[] = [
  'test:compiler --ts 5.9',
  'test:compiler --ts 6',
  'test:runtime --maxWorkers 1',
  'test:package',
  'test:compiler --ts 7',
  'test:budgets',
  'test:tsd',
  'lint',
  'test:api',
  'typecheck',
  'format:check',
];

const slow: readonly string[] = [
  'test:types --ts 5.9 scale.test-d.ts',
  'test:types --ts 6 scale.test-d.ts',
  'test:package git',
  'lint:scale',
];

// TypeScript 7 and the linter are written in Go. With room to collect garbage less often they take a fifth less time.
const env = { ...process.env, CORES: '1', GOGC: '400', GOMEMLIMIT: '2GiB' };

function passes(check: string): Promise<boolean> {
  const [script = '', ...args] = check.split(' ');
  const options = { cwd: root, env, maxBuffer: 2 ** 28 };
  const start = performance.now();
  return new Promise((done) => {
    execFile('npm', ['run', '--silent', script, '--', ...args], options, (error, stdout, stderr) => {
      console.log(`${error ? 'FAIL' : 'ok  '} ${check} (${Math.round((performance.now() - start) / 1000)} s)`);
      if (error) console.log((stdout + stderr || error.message).replaceAll(/^/gm, '     '));
      done(!error);
    });
  });
}

const checks = process.argv.includes('--slow') ? slow : usual;
const outcomes = await Promise.all(checks.map((check) => onFreeCore(() => passes(check))));
const failed = checks.filter((_, index) => !outcomes[index]);
if (failed.length > 0) {
  console.log(`Failed: ${failed.join('; ')}`);
  process.exitCode = 1;
}
