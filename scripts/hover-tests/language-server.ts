// TypeScript 7 answers an editor as a server of the Language Server Protocol.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { compilers } from '../lib/compilers.js';
import type { Editor, Place } from './editor.js';

type Hover = { readonly contents: { readonly value: string } } | null;
type Completions = { readonly items: readonly { readonly label: string }[] } | null;
type Definitions = readonly { readonly uri: string; readonly range: { start: { line: number } } }[] | null;

export interface Navigator {
  /** The lines that "go to definition" offers. */
  definitions(place: Place): Promise<Omit<Place, 'character'>[]>;
}

/** An editor on the files beside or below `config`, their tsconfig.json. */
export async function openLanguageServer(config: string): Promise<Editor & Navigator> {
  const server = spawn(compilers['7'], ['--lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'ignore'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  // The server waits for an answer to its own requests, such as one to watch files.
  connection.onRequest(() => null);
  // Disposing rejects the requests that a server which has ended left open.
  connection.onClose(() => connection.dispose());
  connection.listen();

  const capabilities = { textDocument: { hover: { contentFormat: ['markdown'] } } };
  const rootUri = pathToFileURL(dirname(config)).href;
  await connection.sendRequest('initialize', { processId: process.pid, rootUri, capabilities });
  await connection.sendNotification('initialized', {});

  const opened = new Set<string>();
  async function ask<Answer>(method: string, { file, line, character }: Place): Promise<Answer> {
    const uri = pathToFileURL(file).href;
    if (!opened.has(file)) {
      opened.add(file);
      const textDocument = { uri, languageId: 'typescript', version: 1, text: readFileSync(file, 'utf8') };
      await connection.sendNotification('textDocument/didOpen', { textDocument });
    }
    return connection.sendRequest<Answer>(method, { textDocument: { uri }, position: { line: line - 1, character } });
  }

  return {
    async hover(place) {
      const hover = await ask<Hover>('textDocument/hover', place);
      return /```\w*\n([^]*?)\n```/.exec(hover?.contents.value ?? '')?.[1] ?? '';
    },
    async completions(place) {
      const completions = await ask<Completions>('textDocument/completion', place);
      // The label of an optional property ends in a question mark.
      return completions?.items.map(({ label }) => label.replace(/\?$/, '')) ?? [];
    },
    async definitions(place) {
      const found = (await ask<Definitions>('textDocument/definition', place)) ?? [];
      return found.map(({ uri, range }) => ({ file: fileURLToPath(uri), line: range.start.line + 1 }));
    },
    async close() {
      try {
        await connection.sendRequest('shutdown');
      } finally {
        server.stdin.end();
      }
    },
  };
}
