// Installs the package as a user would, outside this repository, and uses it there. It needs a build, and npm's registry
// or cache. `[part of a job's name]…` runs only some of the jobs. The slow install from a git URL runs only when
// it is named.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { versions } from './lib/compilers.js';
import { runTool } from './lib/run.js';
import { type Job, runJobs } from './lib/type-test-run.js';
import { besideTypeFest, emitDeclarations, runPrograms, type Settings, underJest } from './package-tests/consumer.js';
import { brokenMaps, lostDefinitions, renamedTypes } from './package-tests/sources.js';
import { missingNotice, tooManyFiles, unshaken } from './package-tests/weight.js';
import { gitUrl, installInto, pack } from './package-tests/install.js';

const everySetting: Settings[] = versions.flatMap((version) =>
  (['nodenext', 'bundler'] as const).flatMap((resolution) =>
    // The slow compilers see each value of each setting, and the fast one every combination.
    (version === '7' ? [true, false] : [resolution === 'bundler']).map((skipLibCheck) => ({
      version,
      resolution,
      skipLibCheck,
    })),
  ),
);

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'motley-ts-')));
try {
  const tarball = await pack(folder);
  const project = join(folder, 'from-tarball');
  await installInto(project, tarball);

  const jobs: Job[] = [
    {
      name: 'from a git URL',
      async run() {
        const fromGit = join(folder, 'from-git');
        await installInto(fromGit, await gitUrl(join(folder, 'repository')));
        return runPrograms(fromGit, { version: '7', resolution: 'nodenext', skipLibCheck: true });
      },
    },
    ...everySetting.map((settings) => ({
      name: `programs on TypeScript ${settings.version}, ${settings.resolution}, skipLibCheck ${settings.skipLibCheck ? 'on' : 'off'}`,
      run: () => runPrograms(project, settings),
    })),
    ...versions.map((version) => ({
      name: `declarations on TypeScript ${version}`,
      run: () => emitDeclarations(project, { version, resolution: 'nodenext', skipLibCheck: true }),
    })),
    ...versions.map((version) => ({
      name: `Tagged beside type-fest's on TypeScript ${version}`,
      run: () => besideTypeFest(project, version),
    })),
    { name: 'Jest in a CommonJS project', run: () => underJest(project) },
    { name: "the files in a user's program", run: () => tooManyFiles(project) },
    { name: 'unused code shakes out', run: () => unshaken(project) },
    { name: "type-fest's licence notice", run: async () => missingNotice(project) },
    { name: 'source and declaration maps', run: async () => brokenMaps(project) },
    { name: 'go to definition', run: () => lostDefinitions(project) },
    { name: 'public types keep their names', run: async () => renamedTypes(project) },
    { name: 'publint', run: () => runTool('publint', ['run', tarball, '--strict']).then(() => []) },
    { name: 'attw', run: () => runTool('attw', [tarball]).then(() => []) },
  ];
  const parts = process.argv.slice(2);
  const isChosen = ({ name }: Job): boolean =>
    parts.length === 0 ? name !== 'from a git URL' : parts.some((part) => name.includes(part));
  await runJobs(jobs.filter(isChosen));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
