// `pick(point, [/*|*/ 'x']); // completes: x, y` states all the names that an editor offers at the cursor, in any order.
// The file is written so that it compiles. The editor sees it as it was before the string or the property after the cursor
// was typed: the string is empty, and the property is gone.
import ts from 'typescript-5.9';
import { descendants, lineAt } from '../lib/syntax.js';
import type { Claim } from './editor.js';

const cursors = /\/\*\|\*\/\s*/g;

interface Gap {
  readonly start: number;
  readonly end: number;
  /** What stands there before the user types. The cursor is in its middle. */
  readonly typed: '' | "''";
}

function gapsIn(name: string, tree: ts.SourceFile): Gap[] {
  const nodes = [...descendants(tree)];
  return [...tree.text.matchAll(cursors)].map(({ 0: cursor, index }) => {
    const start = index + cursor.length;
    const node = nodes.find(
      (each) => (ts.isStringLiteral(each) || ts.isObjectLiteralElementLike(each)) && each.getStart() === start,
    );
    if (!node) throw new Error(`${name}:${lineAt(tree, index)} no string or property after this cursor`);
    if (ts.isStringLiteral(node)) return { start, end: node.end, typed: "''" };
    return { start, end: tree.text[node.end] === ',' ? node.end + 1 : node.end, typed: '' };
  });
}

/** The text that the editor sees. Everything keeps its line and column. */
export function beforeTyping(name: string, tree: ts.SourceFile): string {
  return gapsIn(name, tree).reduce((text, { start, end, typed }) => {
    const blank = text.slice(start + typed.length, end).replaceAll(/\S/g, ' ');
    return text.slice(0, start) + typed + blank + text.slice(end);
  }, tree.text);
}

const listed = (names: readonly string[]): string => names.toSorted().join(', ');

export function completionClaims(name: string, tree: ts.SourceFile): Claim[] {
  const gaps = gapsIn(name, tree);
  const comments = [...tree.text.matchAll(/\/\/ completes: (.+)/g)];
  if (comments.length !== gaps.length) throw new Error(`${name}: each cursor needs one "completes:" comment after it`);
  return comments.map(({ 1: stated = '', index }, order) => {
    const { start, typed } = gaps[order]!;
    const { line, character } = tree.getLineAndCharacterOfPosition(start + typed.length / 2);
    return {
      line: lineAt(tree, index),
      stated,
      async mismatch(editor, file) {
        const names = await editor.completions({ file, line: line + 1, character });
        // Where any string fits, the compiler also offers the empty one that is there.
        const offered = listed(names.filter((each) => each !== ''));
        return offered === listed(stated.split(', ')) ? undefined : offered;
      },
    };
  });
}
