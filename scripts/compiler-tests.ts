// Every check that one compiler makes of type-tests/ and the docs, in one process: see lib/in-process.ts for why.
// `--ts` names the compiler.
await import('./type-tests.js');
await import('./error-tests.js');
await import('./hover-tests.js');
await import('./doc-tests.js');
