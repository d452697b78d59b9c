import ts from 'typescript-5.9';

export function parse(code: string): ts.SourceFile {
  return ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest, true);
}

/** The only statement of the code, if it has no syntax error. */
function parseStatement(code: string): ts.Statement | undefined {
  const { statements, parseDiagnostics } = parse(code) as ts.SourceFile & { parseDiagnostics: unknown[] };
  return parseDiagnostics.length === 0 && statements.length === 1 ? statements[0] : undefined;
}

/** The syntax tree of the text, if all of it is one type. */
export function parseType(text: string): ts.TypeNode | undefined {
  const statement = parseStatement(`type T = ${text};`);
  return statement && ts.isTypeAliasDeclaration(statement) ? statement.type : undefined;
}

export function isExpression(text: string): boolean {
  return parseStatement(`(${text});`) !== undefined;
}

/** The node and everything under it, parents first. */
export function* descendants(node: ts.Node): Generator<ts.Node> {
  yield node;
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  for (const child of children) yield* descendants(child);
}

/** The line of a position, counted from 1. */
export function lineAt(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line + 1;
}
