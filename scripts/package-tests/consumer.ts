// What a user's project does with the installed package: compile, run, emit declarations, go to a definition.
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { type Diagnostic, parseDiagnostics, root, runCompilerOn, type Version } from '../lib/compilers.js';
import { filesUnder } from '../lib/files.js';
import { entryPoints } from '../lib/manifest.js';
import { run } from '../lib/run.js';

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
const problem = (text: string): Diagnostic => ({ file: '', line: 0, text });

/** Compiles and runs runtime-tests/package/. */
export async function runPrograms(project: string, settings: Settings): Promise<Diagnostic[]> {
  const sources = filesUnder(programs, settings.resolution === 'nodenext' ? 'ts' : '.ts');
  const everySubpath = entryPoints.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';\n`);
  const files = new Map(sources.map((file) => [basename(file), read(file)])).set('entries.ts', everySubpath.join(''));
  const { out, errors } = await compileIn(project, settings, files);
  if (errors.length > 0) return errors;
  for (const program of filesUnder(out, 'js')) await run(process.execPath, [program], project);
  return [];
}

/** Emits declarations for every `*.emit.ts` of type-tests/, and compiles what was emitted. */
export async function emitDeclarations(project: string, settings: Settings): Promise<Diagnostic[]> {
  const sources = filesUnder(typeTests, '.emit.ts');
  const flatName = (file: string): string => relative(typeTests, file).replaceAll(/[\\/]/g, '--');
  const { out, errors } = await compileIn(
    project,
    settings,
    new Map(sources.map((file) => [flatName(file), read(file)])),
  );
  if (errors.length > 0) return errors;
  // As `.ts` files the declarations are checked whatever `skipLibCheck` says.
  const emitted = new Map(
    filesUnder(out, '.d.ts').map((file) => [basename(file).replace('.d.ts', '.out.ts'), read(file)]),
  );
  const elided = [...emitted].filter(([, text]) => text.includes('/*elided*/'));
  return [
    ...(await compileIn(project, settings, emitted)).errors,
    ...elided.map(([name]) => problem(`${name} has a type that the compiler could only write as any`)),
  ];
}

/** Every built file must have a map, whose sources were shipped too. */
export function brokenMaps(project: string): Diagnostic[] {
  const dist = join(project, 'node_modules/motley-ts/dist');
  const built = [...filesUnder(dist, '.d.ts'), ...filesUnder(dist, '.js')];
  if (built.length === 0) return [problem('the package holds no build')];
  return built.flatMap((file) => {
    const map = join(dirname(file), /\/\/# sourceMappingURL=(.+)/.exec(read(file))?.[1] ?? 'no map');
    const sources = existsSync(map) ? (JSON.parse(read(map)) as { sources: string[] }).sources : [];
    const reached = sources.length > 0 && sources.every((source) => existsSync(join(dirname(map), source)));
    return reached ? [] : [problem(`${relative(dist, file)} does not lead to its source`)];
  });
}
