/** A `ts` code block of a Markdown file or a doc comment. */
export interface Block {
  readonly file: string;
  /** The line of the opening fence, so line 1 of the code is line `fence + 1` of the file. */
  readonly fence: number;
  readonly code: string;
}

export function findBlocks(file: string, content: string): Block[] {
  const lines = file.endsWith('.md')
    ? content.split('\n')
    : content.split('\n').map((line) => /^\s*\* ?(.*)$/.exec(line)?.[1] ?? '');
  const blocks: Block[] = [];
  for (let start = 0; start < lines.length; start++) {
    const language = /^\s*```(\w*)/.exec(lines[start] ?? '')?.[1];
    if (language === undefined) continue;
    const end = lines.findIndex((line, index) => index > start && line.trim() === '```');
    if (end === -1) throw new Error(`${file}:${start + 1} the code block is never closed`);
    if (language === 'ts' || language === 'typescript') {
      blocks.push({ file, fence: start + 1, code: lines.slice(start + 1, end).join('\n') });
    }
    start = end;
  }
  return blocks;
}
