import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../../scripts/lib/compilers.js';
import bundleWorkloads from '../bundles.js';
import { count, ratio } from './format.js';
import { isChosen, type Options, type Row } from './suite.js';
import { ours, type Program } from './workload.js';

/** The minified and gzipped size of a program, once its bundle has been seen to work. */
async function bundleSize({ name, source: contents, check }: Program): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  });
  const code = outputFiles.map(({ text }) => text).join('');
  const { default: exported } = (await import(`data:text/javascript,${encodeURIComponent(code)}`)) as {
    default: never;
  };
  try {
    check(exported);
  } catch (cause) {
    throw new Error(`The bundle of ${name} gives a wrong result`, { cause });
  }
  return gzipSync(code, { level: 9 }).length;
}

export interface Sizes {
  readonly name: string;
  readonly own: number;
  readonly peer: number;
  readonly peerName: string;
  readonly limit: number;
}

export async function* bundleSizes(options: Options): AsyncGenerator<Sizes> {
  for (const { name, ours: own, peer, limit = Infinity } of bundleWorkloads.filter((each) =>
    isChosen(options, each.name),
  )) {
    yield { name, own: await bundleSize(own), peer: await bundleSize(peer), peerName: peer.name, limit };
  }
}

export async function* bundles(options: Options): AsyncGenerator<Row> {
  yield ['bytes of', ours, 'peer', 'over peer'];
  for await (const { name, own, peer, peerName } of bundleSizes(options)) {
    yield [name, count(own), `${peerName} ${count(peer)}`, ratio(own / peer)];
  }
}
