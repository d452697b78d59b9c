// Compiles generated lines against the library's declarations.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, root, runCompilerOn, type Version, withScratch } from '../../scripts/lib/compilers.js';

export interface Compiled {
  /** The errors on each line of the source, by its index. */
  readonly errors: ReadonlyMap<number, readonly string[]>;
  /** Errors in any other file. */
  readonly stray: readonly string[];
}

/** `flags` turns on `exactOptionalPropertyTypes` and `noUncheckedIndexedAccess`. */
export type CompileLines = (lines: readonly string[], version: Version, flags: boolean) => Promise<Compiled>;

/** Emits the library's declarations once, so that each compilation checks the programs and not the library again. */
export function withCompiler<T>(use: (compileLines: CompileLines) => Promise<T>): Promise<T> {
  return withScratch(async (library) => {
    const emit = ['--outDir', library, '--emitDeclarationOnly', '--noCheck'];
    const problems = await runCompilerOn('7', join(root, 'tsconfig.build.json'), emit);
    if (problems !== '') throw new Error(problems);
    const paths = { 'motley-ts': [join(library, 'index.d.ts')], 'motley-ts/*': [join(library, '*/index.d.ts')] };

    return use((lines, version, flags) =>
      withScratch(async (folder) => {
        const file = join(folder, 'programs.ts');
        writeFileSync(file, lines.join('\n'));
        const strictness = { exactOptionalPropertyTypes: flags, noUncheckedIndexedAccess: flags };
        const compilerOptions = { ...strictness, paths, lib: ['es2023'], types: [], noErrorTruncation: true };
        const errors = new Map<number, string[]>();
        const stray: string[] = [];
        for (const each of await compile(version, { files: [file], compilerOptions })) {
          if (each.file === file) errors.set(each.line - 1, [...(errors.get(each.line - 1) ?? []), each.text]);
          else stray.push(`${each.file}:${each.line} ${each.text}`);
        }
        return { errors, stray };
      }),
    );
  });
}
