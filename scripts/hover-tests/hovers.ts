// `// hover: [1, 2]` after a variable or a type alias states the text of its type. Layout, quotes and the order of union
// members and of properties do not count: compilers differ in them.
import ts from 'typescript-5.9';
import { descendants, lineAt, parseType } from '../lib/syntax.js';
import type { Claim } from './editor.js';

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

export function hoverClaims(name: string, tree: ts.SourceFile): Claim[] {
  const declarations = [...descendants(tree)].filter(
    (node) => ts.isVariableDeclaration(node) || ts.isTypeAliasDeclaration(node),
  );
  return [...tree.text.matchAll(/\/\/ hover: (.+)/g)].map(({ 1: stated = '', index }) => {
    const declaration = declarations.find(({ end }) => end <= index && /^;?\s*$/.test(tree.text.slice(end, index)));
    if (!declaration) throw new Error(`${name}:${lineAt(tree, index)} no variable or type alias before this hover`);
    const { line, character } = tree.getLineAndCharacterOfPosition(declaration.name.getStart());
    return {
      line: lineAt(tree, index),
      stated,
      async mismatch(editor, file) {
        const shown = typeText(await editor.hover({ file, line: line + 1, character }));
        return normalized(shown) === normalized(stated) ? undefined : shown;
      },
    };
  });
}
