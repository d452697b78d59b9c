// Whether a user who looks into the installed package finds the source, and the names that the docs use.
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { openLanguageServer } from '../hover-tests/language-server.js';
import type { Diagnostic } from '../lib/compilers.js';
import { filesUnder } from '../lib/files.js';
import { entryPoints } from '../lib/manifest.js';
import { problem } from '../lib/type-test-run.js';
import { distIn } from './install.js';

const read = (file: string): string => readFileSync(file, 'utf8');

const subpaths = entryPoints.filter(({ index }) => index !== 'index');

/** What a bundled file of declarations exports, each as `name` or `inner as name`. */
function exportsOf(file: string): string[] {
  return [...read(file).matchAll(/^export (?:type )?\{ (.+) \}/gm)].flatMap(([, list = '']) => list.split(', '));
}

/** Every built file with content of ours must have a map, whose sources were shipped too. */
export function brokenMaps(project: string): Diagnostic[] {
  const dist = distIn(project);
  const built = ['.d.ts', '.js', '.cjs'].flatMap((suffix) => filesUnder(dist, suffix));
  if (built.length === 0) return [problem('the package holds no build')];
  return built.flatMap((file) => {
    if (basename(file) === 'type-fest.d.ts') return [];
    const map = join(dirname(file), /\/\/# sourceMappingURL=(.+)/.exec(read(file))?.[1] ?? 'no map');
    const sources = existsSync(map) ? (JSON.parse(read(map)) as { sources: string[] }).sources : undefined;
    const reached = sources?.every((source) => source.includes('../src/') && existsSync(join(dirname(map), source)));
    return reached ? [] : [problem(`${relative(dist, file)} does not lead to its source`)];
  });
}

/** "Go to definition" on each export of each subpath must reach the line that declares it, in src/ if it is ours. */
export async function lostDefinitions(project: string): Promise<Diagnostic[]> {
  const exported = subpaths.flatMap(({ specifier, index }) =>
    exportsOf(join(distIn(project), `${index}.d.ts`)).map((each) => ({ specifier, name: each.replace(/.* /, '') })),
  );
  if (exported.length === 0) return [problem('no export was found')];
  const folder = mkdtempSync(join(project, 'use-'));
  const [file, config] = [join(folder, 'all.ts'), join(folder, 'tsconfig.json')];
  const start = 'import { ';
  const lines = exported.map(({ specifier, name }, line) => `${start}${name} as name${line} } from '${specifier}';`);
  writeFileSync(file, lines.join('\n'));
  writeFileSync(config, JSON.stringify({ compilerOptions: { module: 'nodenext', types: [] } }));

  const editor = await openLanguageServer(config);
  const problems: Diagnostic[] = [];
  try {
    for (const [index, { specifier, name }] of exported.entries()) {
      const [found] = await editor.definitions({ file, line: index + 1, character: start.length });
      const line = found && read(found.file).split('\n')[found.line - 1];
      const inSource = found && /motley-ts\/src\/|\/chunks\/type-fest|\/@standard-schema\//.test(found.file);
      // A reserved word is declared under a longer name, as `Is.null` is `isNull`.
      const declaration = new RegExp(`\\b(type|interface|function\\*?|const|class) \\w*${name}`, 'i');
      if (!inSource || !declaration.test(line ?? '')) {
        problems.push(problem(`${name} of ${specifier} leads to ${found?.file}:${found?.line}: ${line}`));
      }
    }
  } finally {
    await editor.close();
  }
  return problems;
}

/** Where two types in one folder have one name, the bundler numbers one of them. Hovers would show a public one so. */
export function renamedTypes(project: string): Diagnostic[] {
  const dist = distIn(project);
  return subpaths.flatMap(({ specifier, index }) => {
    const published = new Set(exportsOf(join(dist, `${index}.d.ts`)).map((each) => each.replace(/.* /, '')));
    return exportsOf(join(dist, 'chunks', `${dirname(index)}.d.ts`))
      .flatMap((each) => /^([A-Z]\w*)\$\w+ as \1$/.exec(each)?.[1] ?? [])
      .filter((name) => published.has(name))
      .map((name) =>
        problem(`${specifier} uses another ${name}: rename that one, or write globalThis.${name} if it is built in`),
      );
  });
}
