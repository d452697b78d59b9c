// What a user's project does with the installed package: compile, run, test, emit declarations.
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { type Diagnostic, parseDiagnostics, root, runCompilerOn, type Version } from '../lib/compilers.js';
import { filesUnder } from '../lib/files.js';
import { entryPoints } from '../lib/manifest.js';
import { run, runTool } from '../lib/run.js';
import { problem } from '../lib/type-test-run.js';

export interface Settings {
  readonly version: Version;
  readonly resolution: 'nodenext' | 'bundler';
  readonly skipLibCheck: boolean;
}

const programs = join(root, 'runtime-tests/package');
const typeTests = join(root, 'type-tests');

const byResolution = {
  nodenext: { module: 'nodenext', lib: ['es2023'] },
  bundler: { module: 'esnext', moduleResolution: 'bundler', lib: ['es2023', 'dom', 'dom.iterable'] },
};

/** Compiles files in a new folder of the project, given by their names there and their text. */
async function compileIn(
  project: string,
  { version, resolution, skipLibCheck }: Settings,
  files: ReadonlyMap<string, string>,
): Promise<{ out: string; errors: Diagnostic[] }> {
  const folder = mkdtempSync(join(project, 'use-'));
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  const compilerOptions = {
    ...byResolution[resolution],
    target: 'es2023',
    types: ['node'],
    strict: true,
    skipLibCheck,
    skipDefaultLibCheck: true,
    declaration: true,
    outDir: 'out',
  };
  const config = join(folder, 'tsconfig.json');
  writeFileSync(config, JSON.stringify({ compilerOptions, files: [...files.keys()] }));
  const errors = parseDiagnostics(await runCompilerOn(version, config)).map(({ file, line, text }) => ({
    file: '',
    line,
    text: `${relative(dirname(file) === folder ? folder : project, file)}:${line} ${text}`,
  }));
  return { out: join(folder, 'out'), errors };
}

const read = (file: string): string => readFileSync(file, 'utf8');

/**
 * Compiles the programs that stand directly in runtime-tests/package/, and runs them. One that declares its inputs with
 * `declare const` has no values to run on, and is only compiled.
 */
export async function runPrograms(project: string, settings: Settings): Promise<Diagnostic[]> {
  // CommonJS comes last: the compiler fails to merge an entry of `Generics` from it with a later one from an ES module.
  const sources = (settings.resolution === 'nodenext' ? ['.ts', '.cts'] : ['.ts'])
    .flatMap((suffix) => filesUnder(programs, suffix))
    .filter((file) => dirname(file) === programs);
  const everySubpath = entryPoints.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';\n`);
  const files = new Map(sources.map((file) => [basename(file), read(file)])).set('entries.ts', everySubpath.join(''));
  const { out, errors } = await compileIn(project, settings, files);
  if (errors.length > 0) return errors;
  for (const [name, text] of files) {
    if (!/^declare const /m.test(text)) await run(process.execPath, [join(out, name.replace(/ts$/, 'js'))], project);
  }
  return [];
}

/** Compiles runtime-tests/package/type-fest/, apart from the programs: to check all of type-fest takes long. */
export async function besideTypeFest(project: string, version: Version): Promise<Diagnostic[]> {
  const files = new Map(filesUnder(join(programs, 'type-fest'), '.ts').map((file) => [basename(file), read(file)]));
  return (await compileIn(project, { version, resolution: 'nodenext', skipLibCheck: true }, files)).errors;
}

/** Runs runtime-tests/package/jest/ as a CommonJS project with no settings for Jest. */
export async function underJest(project: string): Promise<Diagnostic[]> {
  const folder = join(project, 'jest');
  cpSync(join(programs, 'jest'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  await runTool('jest', ['--cacheDirectory', join(project, 'jest-cache')], folder);
  return [];
}

/** Emits declarations for every `*.emit.ts` and the example of helpers, and compiles them, with the helpers' callers. */
export async function emitDeclarations(project: string, settings: Settings): Promise<Diagnostic[]> {
  const sources = filesUnder(typeTests, '.emit.ts');
  const flatName = (file: string): string => relative(typeTests, file).replaceAll(/[\\/]/g, '--');
  const { out, errors } = await compileIn(
    project,
    settings,
    new Map(sources.map((file) => [flatName(file), read(file)])).set(
      'helpers.ts',
      read(join(root, 'examples/typed-helpers.ts')),
    ),
  );
  if (errors.length > 0) return errors;
  // As `.ts` files the declarations are checked whatever `skipLibCheck` says.
  const emitted = new Map(
    filesUnder(out, '.d.ts').map((file) => [basename(file).replace('.d.ts', '.out.ts'), read(file)]),
  );
  const callers = read(join(typeTests, 'examples/typed-helpers.test-d.ts'));
  emitted.set('callers.ts', callers.replace('../../examples/typed-helpers.js', './helpers.out.js'));
  const elided = [...emitted].filter(([, text]) => text.includes('/*elided*/'));
  return [
    ...(await compileIn(project, settings, emitted)).errors,
    ...elided.map(([name]) => problem(`${name} has a type that the compiler could only write as any`)),
  ];
}
