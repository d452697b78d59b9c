// Asks each compiler's editor service for the text of a hover.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type TypeScript from 'typescript-5.9';
import { compilers, type Version } from '../lib/compilers.js';

export interface Place {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 0. */
  readonly character: number;
}

/** The hover at each place. The files must lie beside or below `config`, their tsconfig.json. */
export async function hovers(version: Version, config: string, places: readonly Place[]): Promise<string[]> {
  return version === '7' ? fromLanguageServer(config, places) : fromLanguageService(version, config, places);
}

function fromLanguageService(version: Version, config: string, places: readonly Place[]): string[] {
  const ts = createRequire(import.meta.url)(`typescript-${version}`) as typeof TypeScript;
  const json: unknown = JSON.parse(readFileSync(config, 'utf8'));
  const { options, fileNames } = ts.parseJsonConfigFileContent(json, ts.sys, dirname(config), undefined, config);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getScriptFileNames: () => fileNames,
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return places.map(({ file, line, character }) => {
    const position = service
      .getProgram()
      ?.getSourceFile(file)
      ?.getPositionOfLineAndCharacter(line - 1, character);
    return ts.displayPartsToString(service.getQuickInfoAtPosition(file, position ?? 0)?.displayParts);
  });
}

interface Message {
  readonly id?: number | string;
  readonly method?: string;
  readonly result?: { readonly contents?: { readonly value: string } } | null;
  readonly error?: { readonly message: string };
}

async function* messagesOf(stream: AsyncIterable<Buffer>): AsyncGenerator<Message, void> {
  let pending = Buffer.alloc(0);
  for await (const chunk of stream) {
    pending = Buffer.concat([pending, chunk]);
    for (;;) {
      const [header, length] = /^Content-Length: (\d+)[^]*?\r\n\r\n/.exec(pending.toString('latin1')) ?? [];
      if (header === undefined || pending.length < header.length + Number(length)) break;
      const end = header.length + Number(length);
      yield JSON.parse(pending.toString('utf8', header.length, end)) as Message;
      pending = pending.subarray(end);
    }
  }
}

async function fromLanguageServer(config: string, places: readonly Place[]): Promise<string[]> {
  const server = spawn(process.execPath, [compilers['7'], '--lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'ignore'] });
  const messages = messagesOf(server.stdout);
  const send = (message: object): void => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const request = async (method: string, params?: object): Promise<Message['result']> => {
    send({ id: 1, method, params });
    for (;;) {
      const { value: message } = await messages.next();
      if (!message) throw new Error(`The language server ended during ${method}`);
      if (message.error) throw new Error(`The language server refused ${method}: ${message.error.message}`);
      if (message.method === undefined) return message.result;
      if (message.id !== undefined) send({ id: message.id, result: null });
    }
  };

  try {
    const capabilities = { textDocument: { hover: { contentFormat: ['markdown'] } } };
    await request('initialize', { processId: process.pid, rootUri: pathToFileURL(dirname(config)), capabilities });
    send({ method: 'initialized', params: {} });
    for (const file of new Set(places.map((place) => place.file))) {
      const text = readFileSync(file, 'utf8');
      const textDocument = { uri: pathToFileURL(file), languageId: 'typescript', version: 1, text };
      send({ method: 'textDocument/didOpen', params: { textDocument } });
    }
    const texts: string[] = [];
    for (const { file, line, character } of places) {
      const params = { textDocument: { uri: pathToFileURL(file) }, position: { line: line - 1, character } };
      const hover = await request('textDocument/hover', params);
      texts.push(/```\w*\n([^]*?)\n```/.exec(hover?.contents?.value ?? '')?.[1] ?? '');
    }
    await request('shutdown');
    return texts;
  } finally {
    server.stdin.end();
  }
}
