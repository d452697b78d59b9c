// Checks what an editor shows. In a `*.hover.ts` file, `// hover: [1, 2]` after a variable or a type alias states the
// text of its type. Layout, quotes and the order of union members and of properties do not count: compilers differ in them.
import { cpSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript-5.9';
import { hovers, type Place } from './hover-tests/editors.js';
import { type Diagnostic, root, withScratch, writeConfig } from './lib/compilers.js';
import { descendants, lineAt, parse, parseType } from './lib/syntax.js';
import { runJobs, selectTypeTests } from './lib/type-test-run.js';

interface Claim extends Place {
  readonly stated: string;
}

function claimsIn(file: string): Claim[] {
  const tree = parse(readFileSync(file, 'utf8'));
  const declarations = [...descendants(tree)].filter(
    (node) => ts.isVariableDeclaration(node) || ts.isTypeAliasDeclaration(node),
  );
  return [...tree.text.matchAll(/\/\/ hover: (.+)/g)].map(({ 1: stated = '', index }) => {
    const declaration = declarations.find(({ end }) => end <= index && /^;?\s*$/.test(tree.text.slice(end, index)));
    if (!declaration) throw new Error(`${file}:${lineAt(tree, index)} no variable or type alias before this hover`);
    const { line, character } = tree.getLineAndCharacterOfPosition(declaration.name.getStart());
    return { file, line: line + 1, character, stated };
  });
}

function canonical(node: ts.Node): string {
  if (ts.isStringLiteral(node)) return JSON.stringify(node.text);
  if (ts.isUnionTypeNode(node)) return node.types.map(canonical).sort().join(' | ');
  if (ts.isTypeLiteralNode(node)) return `{ ${node.members.map(canonical).sort().join('; ')} }`;
  if (node.getChildCount() === 0) return node.getText();
  const children = node.getChildren().filter(({ kind }) => kind !== ts.SyntaxKind.SemicolonToken);
  return children.map(canonical).join(' ');
}

function normalized(text: string): string {
  const type = parseType(text);
  return type ? canonical(type) : text;
}

const typeText = (hover: string): string =>
  hover.replace(/^(?:(?:const|let) \S+:|type .+? =)\s*/, '').replaceAll(/\s+/g, ' ');

const { files, versions, source } = selectTypeTests('.hover.ts');
const claims = files.flatMap(claimsIn);
if (claims.length === 0) throw new Error('The chosen files state no hover');

await withScratch(async (folder) => {
  const original = join(root, 'type-tests');
  const copyOf = (file: string): string => join(folder, relative(original, file));
  cpSync(original, folder, { recursive: true });
  const config = writeConfig(folder, { files: files.map(copyOf), source });
  const places = claims.map((claim) => ({ ...claim, file: copyOf(claim.file) }));
  await runJobs(
    versions.map((version) => ({
      name: `${claims.length} hovers on TypeScript ${version}`,
      run: async () => {
        const shown = (await hovers(version, config, places)).map(typeText);
        return claims.flatMap(({ file, line, stated }, index): Diagnostic[] =>
          normalized(shown[index] ?? '') === normalized(stated)
            ? []
            : [{ file, line, text: `stated «${stated}», shown «${shown[index]}»` }],
        );
      },
    })),
  );
});
