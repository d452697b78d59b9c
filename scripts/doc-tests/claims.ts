import ts from 'typescript-5.9';
import { isExpression, lineAt, parseType } from '../lib/syntax.js';

/** What the comments after a statement say about it. */
export interface Claims {
  readonly type?: string;
  readonly value?: string;
  readonly throws?: string;
}

/** A comment that opens like this is a claim, and must be checked. */
export const claimOpening = /^\/\/ ?(=>|type:|throws:)/;

function parseClaim(text: string): Claims | undefined {
  const [, kind, rest = ''] = /^(=>|type:|throws:)\s*(.+)$/.exec(text) ?? [];
  if (kind === 'throws:') return { throws: rest };
  if (kind === '=>') return isExpression(rest) ? { value: rest } : undefined;
  if (parseType(rest)) return { type: rest };
  // A function type has arrows of its own, so the value starts at the first arrow that has a whole type before it.
  for (const { index } of rest.matchAll(/=>/g)) {
    const [type, value] = [rest.slice(0, index), rest.slice(index + 2)];
    if (parseType(type) && isExpression(value)) return { type, value };
  }
  return undefined;
}

/** Reads the claims between a statement and the next token. A long one may go on over the following comment lines. */
export function claimsAfter(statement: ts.Node, file: ts.SourceFile): { claims: Claims; lines: number[] } {
  const comments = [
    ...(ts.getTrailingCommentRanges(file.text, statement.end) ?? []),
    ...(ts.getLeadingCommentRanges(file.text, statement.end) ?? []),
  ].map(({ pos, end }) => ({ line: lineAt(file, pos), text: file.text.slice(pos, end) }));
  const claims: Claims = {};
  const lines: number[] = [];
  for (const [index, { line, text }] of comments.entries()) {
    if (!claimOpening.test(text)) continue;
    const following = comments.slice(index).map((comment) => comment.text.slice(2).trim());
    const claim = following.map((_, last) => parseClaim(following.slice(0, last + 1).join(' '))).find(Boolean);
    if (claim === undefined) continue;
    Object.assign(claims, claim);
    lines.push(line);
  }
  return { claims, lines };
}
