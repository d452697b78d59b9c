// The layout of dist/: each folder of src/ becomes one file of code and one of declarations in chunks/, whose public names
// the subpath's index re-exports. Code that no other module needs stands in the index itself: files take time to load.
// With a single file for everything, the types that two modules have one name for would be renamed in users' hovers.
import { appendFileSync, copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { type OutputBundle, type OutputOptions, type Plugin, rollup, type RollupOptions } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { root } from '../lib/compilers.js';
import { entryPoints, installed } from '../lib/manifest.js';
import { pureConstants } from './pure-constants.js';

/** Where tsconfig.build.json puts the compiler's output. */
export const compiled: string = join(root, '.cache/compiled');
export const dist: string = join(root, 'dist');

const subpaths = entryPoints.filter(({ index }) => index !== 'index');

function chunkOf(file: string): string | undefined {
  if (file.includes(`${sep}node_modules${sep}type-fest${sep}`)) return 'type-fest';
  const [folder, name] = relative(compiled, file).split(sep);
  // rollup-plugin-dts loses the map of declarations that stand in an entry.
  return name === 'index.d.ts' ? undefined : folder;
}

/** With the compiler's maps, those of the bundle lead to src/. */
const compilerMaps: Plugin = {
  name: 'compiler maps',
  load: (file) => ({ code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') }),
};

function input(extension: string, ...plugins: Plugin[]): RollupOptions {
  return {
    input: Object.fromEntries(subpaths.map(({ index }) => [index, join(compiled, index + extension)])),
    plugins,
    onwarn({ code, message }) {
      // Types may refer to each other, and signatures may name private ones: the package tests show that users' own
      // declarations never need those.
      if (code === 'CIRCULAR_DEPENDENCY' || message.includes('references private shared type exports')) return;
      throw new Error(message);
    },
  };
}

function output(extension: string): OutputOptions {
  return {
    dir: dist,
    entryFileNames: `[name]${extension}`,
    chunkFileNames: `chunks/[name]${extension}`,
    manualChunks: chunkOf,
    onlyExplicitManualChunks: true,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    generatedCode: 'es2015',
    sourcemap: true,
    sourcemapExcludeSources: true,
  };
}

/** ES modules, and a CommonJS copy for loaders that cannot `require` those, such as Jest's. */
export async function bundleCode(): Promise<void> {
  const bundle = await rollup(input('.js', compilerMaps, pureConstants));
  await bundle.write(output('.js'));
  await bundle.write({ ...output('.cjs'), format: 'cjs' });
}

/** The root is not bundled, so that each namespace is the very module of its subpath: a copy could not be shaken. */
export async function writeRoot(): Promise<void> {
  for (const name of ['index.js', 'index.d.ts']) {
    copyFileSync(join(compiled, name), join(dist, name));
    const map = JSON.parse(readFileSync(join(compiled, `${name}.map`), 'utf8')) as object;
    writeFileSync(join(dist, `${name}.map`), JSON.stringify({ ...map, sources: ['../src/index.ts'] }));
  }
  const bundle = await rollup({
    input: join(compiled, 'index.js'),
    plugins: [compilerMaps],
    external: (_, importer) => importer !== undefined,
    makeAbsoluteExternalsRelative: false,
  });
  const paths = (subpath: string): string => subpath.replace(/\.js$/, '.cjs');
  await bundle.write({ ...output('.cjs'), manualChunks: {}, format: 'cjs', interop: 'esModule', paths });
}

function typeFestNotice(): string {
  const licence = readFileSync(join(root, 'node_modules/type-fest/license-mit'), 'utf8');
  return `/*!\nThese types are from type-fest ${installed('type-fest').version}.\n\n${licence}*/`;
}

/** CommonJS gets no copy of the declarations, or its brands would differ from those of the ES modules. */
const forCommonJs = `// @ts-ignore Under "module": "node16" the compiler refuses to read an ES module's types from CommonJS.
export * from './index.js';
`;

/** type-fest's types are inlined. The symbol behind `Tagged` stays in the package tagged-tag, which type-fest shares. */
export async function bundleDeclarations(): Promise<void> {
  const bundle = await rollup(input('.d.ts', dts({ sourcemap: true, includeExternal: ['type-fest'] })));
  await bundle.write({
    ...output('.d.ts'),
    banner: ({ name }) => (name === 'type-fest' ? typeFestNotice() : ''),
    // type-fest's own files are not installed with the package, so a definition is best read in the inlined text.
    plugins: [{ name: 'no map to type-fest', generateBundle: (_, files) => dropMap(files, 'chunks/type-fest.d.ts') }],
  });
  for (const { index } of entryPoints) writeFileSync(join(dist, `${index}.d.cts`), forCommonJs);
  // Users extend `Generics` with `declare module 'motley-ts/poly'`, which finds only a file that is in their program.
  appendFileSync(join(dist, 'index.d.cts'), "import type {} from './poly/index.cjs';\n");
}

function dropMap(files: OutputBundle, name: string): void {
  const file = files[name];
  if (file?.type === 'chunk') file.code = file.code.replace(/^\/\/# sourceMappingURL=.*\n/m, '');
  delete files[`${name}.map`];
}
