// Counts instantiations with TypeScript 5.9 or 6. These are slow to start and to parse, so one process serves many
// cases and keeps the parsed declarations. Each case gets a new checker, so the counts are those of a fresh run.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type TypeScript from 'typescript-5.9';
import type { Outcome } from './instantiations.js';

const ts = createRequire(import.meta.url)(`typescript-${process.argv[2]}`) as typeof TypeScript;
const parsed = new Map<string, TypeScript.SourceFile | undefined>();

function countIn(config: string): Outcome {
  const json: unknown = ts.readConfigFile(config, (file) => ts.sys.readFile(file)).config;
  const { options, fileNames } = ts.parseJsonConfigFileContent(json, ts.sys, dirname(config), undefined, config);
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram(fileNames, options, {
    ...host,
    getSourceFile(file, ...rest) {
      if (fileNames.includes(file)) return host.getSourceFile(file, ...rest);
      if (!parsed.has(file)) parsed.set(file, host.getSourceFile(file, ...rest));
      return parsed.get(file);
    },
  });
  const [error] = ts.getPreEmitDiagnostics(program);
  if (error) return { failure: `error TS${error.code}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}` };
  return { instantiations: program.getInstantiationCount() };
}

process.on('message', (config: string) => {
  try {
    process.send?.(countIn(config));
  } catch (error) {
    process.send?.({ failure: String(error) });
  }
});
