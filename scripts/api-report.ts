// Compares the names and signatures that the build exports with docs/api-report.txt. `--write` accepts the build's.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5.9';
import { root, withScratch } from './lib/compilers.js';
import { entryPoints } from './lib/manifest.js';
import { run } from './lib/run.js';
import { descendants } from './lib/syntax.js';

const reportFile = join(root, 'docs/api-report.txt');
const program = ts.createProgram(
  entryPoints.map(({ declarations }) => declarations),
  { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

function signature(declaration: ts.Declaration): string {
  if (ts.isSourceFile(declaration)) {
    return `namespace of ${entryPoints.find((each) => program.getSourceFile(each.declarations) === declaration)?.specifier ?? 'no subpath'}`;
  }
  const print = (node: ts.Node): string =>
    printer.printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile());
  // How a type is computed is no part of its signature, and the type tests pin what it gives.
  if (ts.isTypeAliasDeclaration(declaration) && [...descendants(declaration.type)].some(ts.isConditionalTypeNode)) {
    return `type ${declaration.name.text}<${declaration.typeParameters?.map(print).join(', ')}> = (computed);`;
  }
  const text = print(declaration).replace(/^(export )?(declare )?/, '');
  return ts.isVariableDeclaration(declaration) ? `const ${text};` : text;
}

function section({ specifier, declarations }: (typeof entryPoints)[number]): string {
  const file = program.getSourceFile(declarations);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${declarations} is missing: run npm run build`);
  const entries = checker
    .getExportsOfModule(module)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const all = [...new Set([...(target.declarations ?? []), ...(symbol.declarations ?? [])])];
      const signatures = all
        .filter((each) => !ts.isExportSpecifier(each) && !ts.isNamespaceExport(each))
        .map(signature);
      return `${symbol.name}\n${signatures.join('\n').replaceAll(/^/gm, '    ')}\n`;
    });
  return `## ${specifier}\n\n${entries.join('')}`;
}

const report = `# The public API. To accept a change: npm run api-report\n\n${entryPoints.map(section).join('\n')}`;

if (process.argv.includes('--write')) {
  writeFileSync(reportFile, report);
} else if (readFileSync(reportFile, 'utf8') === report) {
  console.log('ok   the public API is as reported');
} else {
  await withScratch(async (folder) => {
    const built = join(folder, 'build.txt');
    writeFileSync(built, report);
    console.error(await run('git', ['diff', '--no-index', '--unified=1', reportFile, built]).catch(String));
  });
  console.error('The build differs from docs/api-report.txt. If that is meant: npm run api-report');
  process.exitCode = 1;
}
