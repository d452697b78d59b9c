import ts from 'typescript-5.9';
import { expectedErrors, withoutDirectives } from '../lib/expected-errors.js';
import { descendants, lineAt, parse } from '../lib/syntax.js';
import { claimOpening, type Claims, claimsAfter } from './claims.js';

/** A block with its claims turned into code. Every line stays where it was. */
export interface Instrumented {
  readonly toCompile: string;
  /** Without the misuses, which are only compiled. */
  readonly toRun: string;
  /** The lines whose result or exception the run must reach and check. */
  readonly checkedLines: readonly number[];
  /** The lines with a claim that cannot be checked. */
  readonly strayLines: readonly number[];
}

// Imports are hoisted, so these can stand last and move no line. `$check` is a global that the runner provides.
const epilogue = `
import { assertType as $assertType } from 'motley-ts/assert';
declare const $check: {
  value(line: number, actual: unknown, stated: unknown): void;
  thrown(line: number, outcome: { error: unknown } | undefined, stated: string): void;
};
`;

/** The statement followed by the checks of its claims, or `undefined` if they do not suit it. */
function withChecks(statement: ts.Node, { type, value, throws }: Claims, line: number): string | undefined {
  const text = statement.getText();
  if (throws !== undefined) {
    if (type !== undefined || value !== undefined) return undefined;
    const stated = JSON.stringify(throws);
    return `{ let $outcome: { error: unknown } | undefined; try { ${text} } catch (error) { $outcome = { error }; } $check.thrown(${line}, $outcome, ${stated}); }`;
  }
  const typeCheck = (actual: string): string => (type ? ` $assertType<${actual}>(null!).is<${type}>();` : '');
  const checks = (name: string): string =>
    typeCheck(`typeof ${name}`) + (value ? ` $check.value(${line}, ${name}, (${value}));` : '');

  if (ts.isExpressionStatement(statement)) return `{ const $value = ${text}; ${checks('$value')} }`;
  if (ts.isTypeAliasDeclaration(statement)) return value ? undefined : `${text};${typeCheck(statement.name.text)}`;
  if (!ts.isVariableStatement(statement)) return undefined;
  const [declaration, another] = statement.declarationList.declarations;
  if (!declaration?.initializer || another) return undefined;
  if (ts.isIdentifier(declaration.name)) return `${text};${checks(declaration.name.text)}`;
  const whole = `$value${line}`;
  const [before, after] = [declaration.initializer.getStart(), declaration.initializer.end].map(
    (position) => position - statement.getStart(),
  );
  return `const ${whole} = ${text.slice(before, after)}; ${text.slice(0, before)}${whole};${checks(whole)}`;
}

const inStatementList = ({ parent }: ts.Node): boolean =>
  parent !== undefined && (ts.isSourceFile(parent) || ts.isBlock(parent) || ts.isCaseOrDefaultClause(parent));

export function instrument(code: string): Instrumented {
  const misuseLines = expectedErrors('', code).map(({ line }) => line);
  const plain = withoutDirectives(code);
  const file = parse(plain);
  const statements = [...descendants(file)].filter(ts.isStatement);
  const misuses = new Set(
    misuseLines.map((line) => {
      const position = (file.getLineStarts()[line - 1] ?? 0) + (plain.split('\n')[line - 1]?.search(/\S/) ?? 0);
      return statements.findLast((each) => inStatementList(each) && each.getStart() <= position && position < each.end);
    }),
  );

  const checkedLines: number[] = [];
  const understood = new Set<number>();
  const edits = { toCompile: new Map<ts.Node, Edit>(), toRun: new Map<ts.Node, Edit>() };
  for (const statement of statements) {
    const { claims, lines } = claimsAfter(statement, file);
    const [line] = lines;
    const misuse = misuses.has(statement) && claims.throws === undefined;
    if (misuse) edits.toRun.set(statement, (text) => text.replaceAll(/[^\n]/g, '') + ';');
    if (line === undefined || misuse || withChecks(statement, claims, line) === undefined) continue;
    const edit: Edit = (text) => withChecks(parse(text).statements[0] ?? statement, claims, line) ?? text;
    edits.toCompile.set(statement, edit);
    edits.toRun.set(statement, edit);
    for (const each of lines) understood.add(each);
    if (claims.value ?? claims.throws) checkedLines.push(line);
  }

  const strayLines = [...descendants(file)]
    .flatMap((node) => node.getChildren())
    .flatMap(({ pos }) => [
      ...(ts.getTrailingCommentRanges(plain, pos) ?? []),
      ...(ts.getLeadingCommentRanges(plain, pos) ?? []),
    ])
    .filter(({ pos, end }) => claimOpening.test(plain.slice(pos, end)))
    .map(({ pos }) => lineAt(file, pos))
    .filter((line) => !understood.has(line));

  return {
    toCompile: rewrite(file, edits.toCompile) + epilogue,
    toRun: rewrite(file, edits.toRun) + epilogue,
    checkedLines,
    strayLines: [...new Set(strayLines)],
  };
}

type Edit = (text: string) => string;

/** The text of a node with the edits applied, inner ones first. */
function rewrite(node: ts.Node, edits: ReadonlyMap<ts.Node, Edit>): string {
  const { text } = node.getSourceFile();
  let position = ts.isSourceFile(node) ? 0 : node.getStart();
  let result = '';
  node.forEachChild((child) => {
    result += text.slice(position, child.getStart()) + rewrite(child, edits);
    position = child.end;
  });
  result += text.slice(position, node.end);
  return edits.get(node)?.(result) ?? result;
}
