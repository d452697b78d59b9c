// TypeScript 5.9 and 6 as libraries. They are slow to start, and slow until the engine has warmed up, so one process that
// compiles many projects is quicker than a process for each.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type TypeScript from 'typescript-5.9';

export type OlderVersion = '6' | '5.9';

export function load(version: OlderVersion): typeof TypeScript {
  // On code of this size, inlining costs the engine more than it saves.
  setFlagsFromString('--no-turbo-inlining');
  return createRequire(import.meta.url)(`typescript-${version}`) as typeof TypeScript;
}

/** The declarations that projects import, which do not change while a process runs. */
const parsed = new Map<string, TypeScript.SourceFile | undefined>();

/** Without `skipLibCheck`, zod and Node's types would take longer to check than our declarations, which they do not use. */
const isForeign = ({ fileName }: TypeScript.SourceFile): boolean =>
  fileName.includes('/node_modules/') && !fileName.includes('/node_modules/motley-ts/');

export interface Compilation {
  /** What `tsc` would print. */
  readonly output: string;
  readonly instantiations: number;
}

/**
 * Does what `tsc -p config` does in `cwd`, but seeks no errors in other packages. Each project gets a new checker, so the
 * results are those of a fresh run.
 */
export function compileInProcess(version: OlderVersion, config: string, cwd: string): Compilation {
  const ts = load(version);
  const json: unknown = ts.readConfigFile(config, (file) => ts.sys.readFile(file)).config;
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(json, ts.sys, dirname(config), {}, config);
  const plain = ts.createCompilerHost(options);
  const host: TypeScript.CompilerHost = {
    ...plain,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getCurrentDirectory: () => cwd,
    getSourceFile(file, ...rest) {
      if (fileNames.includes(file) || !/\.d\.[cm]?ts$/.test(file)) return plain.getSourceFile(file, ...rest);
      const key = [version, options.module, options.target, file].join();
      if (!parsed.has(key)) parsed.set(key, plain.getSourceFile(file, ...rest));
      return parsed.get(key);
    },
  };
  const program = ts.createProgram({ rootNames: fileNames, options, host, configFileParsingDiagnostics: errors });
  const diagnostics = ts.sortAndDeduplicateDiagnostics([
    ...errors,
    ...program.getOptionsDiagnostics(),
    ...program.getSyntacticDiagnostics(),
    ...program.getSourceFiles().flatMap((file) => (isForeign(file) ? [] : program.getSemanticDiagnostics(file))),
    ...program.getGlobalDiagnostics(),
    ...program.emit().diagnostics,
  ]);
  return { output: ts.formatDiagnostics(diagnostics, host), instantiations: program.getInstantiationCount() };
}
