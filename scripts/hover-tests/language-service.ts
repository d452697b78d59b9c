// TypeScript 5.9 and 6 answer an editor through a library, in this process.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { load, type OlderVersion } from '../lib/in-process.js';
import type { Editor, Place } from './editor.js';

/** An editor on the files of `config`, a tsconfig.json. */
export function openLanguageService(version: OlderVersion, config: string): Editor {
  const ts = load(version);
  const json: unknown = JSON.parse(readFileSync(config, 'utf8'));
  const { options, fileNames } = ts.parseJsonConfigFileContent(json, ts.sys, dirname(config), undefined, config);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getProjectVersion: () => '1',
    getScriptFileNames: () => fileNames,
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const positionOf = ({ file, line, character }: Place): number => {
    const source = service.getProgram()?.getSourceFile(file);
    if (!source) throw new Error(`${file} is not in the project`);
    return source.getPositionOfLineAndCharacter(line - 1, character);
  };
  return {
    async hover(place) {
      return ts.displayPartsToString(service.getQuickInfoAtPosition(place.file, positionOf(place))?.displayParts);
    },
    async completions(place) {
      return service.getCompletionsAtPosition(place.file, positionOf(place), {})?.entries.map(({ name }) => name) ?? [];
    },
    async close() {
      service.dispose();
    },
  };
}
