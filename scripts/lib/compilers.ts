import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileInProcess } from './in-process.js';
import { cores } from './parallel.js';

export const root: string = fileURLToPath(new URL('../..', import.meta.url));

/** Every alias claims `node_modules/.bin/tsc`, so each compiler is called by its path. That of 7 is an executable. */
export const compilers = {
  '7': join(root, `node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib/tsc`),
  '6': join(root, 'node_modules/typescript-6/bin/tsc'),
  '5.9': join(root, 'node_modules/typescript-5.9/bin/tsc'),
} as const;

export type Version = keyof typeof compilers;
export const versions: readonly Version[] = ['7', '6', '5.9'];

export interface Diagnostic {
  /** An absolute path, or empty for an error in the configuration. */
  readonly file: string;
  readonly line: number;
  /** The whole message, with its indented continuation lines. */
  readonly text: string;
}

export interface Project {
  readonly files: readonly string[];
  /** Resolve `motley-ts` to `src/` and not to the build. */
  readonly source?: boolean;
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

/** Runs `use` with a new folder inside the package, where `motley-ts` and the dev dependencies resolve. */
export async function withScratch<T>(use: (folder: string) => Promise<T>): Promise<T> {
  mkdirSync(join(root, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(root, '.cache/scratch-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Writes a tsconfig.json with the package's options and the project's files, and gives its path. */
export function writeConfig(folder: string, project: Project): string {
  const config = join(folder, 'tsconfig.json');
  const compilerOptions = { ...(project.source ? {} : { paths: {} }), ...project.compilerOptions };
  writeFileSync(
    config,
    JSON.stringify({ extends: join(root, 'tsconfig.json'), compilerOptions, include: [], files: project.files }),
  );
  return config;
}

/**
 * Runs a compiler on a tsconfig.json, and gives what it printed. TypeScript 7 gets one thread, since jobs already run side
 * by side, and each further checker would repeat some of the work.
 */
export async function runCompilerOn(version: Version, config: string, flags: readonly string[] = []): Promise<string> {
  // With one core, no other job could run meanwhile.
  if (version !== '7' && cores === 1 && flags.length === 0) return compileInProcess(version, config, root).output;
  const [program, first] =
    version === '7' ? [compilers[7], '--singleThreaded'] : [process.execPath, compilers[version]];
  const args = [first, '-p', config, '--pretty', 'false', ...flags];
  return new Promise((done, fail) => {
    execFile(program, args, { cwd: root, maxBuffer: 2 ** 28 }, (error, stdout) => {
      if (error && !/error TS\d+/.test(stdout)) fail(error);
      else done(stdout);
    });
  });
}

/** Compiles the files with the package's options, and gives what the compiler printed. */
export function runCompiler(version: Version, project: Project, flags: readonly string[] = []): Promise<string> {
  return withScratch((folder) => runCompilerOn(version, writeConfig(folder, project), flags));
}

export async function compile(version: Version, project: Project): Promise<Diagnostic[]> {
  return parseDiagnostics(await runCompiler(version, project));
}

export function parseDiagnostics(output: string): Diagnostic[] {
  return output
    .split(/\n(?=\S)/)
    .filter((entry) => entry.trim() !== '')
    .map((entry) => {
      const [, file, line, text] = /^(.+?)\((\d+),\d+\): ([^]*)$/.exec(entry) ?? [];
      return file && text
        ? { file: resolve(root, file), line: Number(line), text: text.trimEnd() }
        : { file: '', line: 0, text: entry.trimEnd() };
    });
}
