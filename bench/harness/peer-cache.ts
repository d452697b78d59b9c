// A peer's count depends only on the code, the compiler's options and the locked packages, so it is worked out once.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, type Version } from '../../scripts/lib/compilers.js';
import { countInstantiations, type Outcome } from './instantiations.js';

const folder = join(root, '.cache/peer-counts');
const setting = createHash('sha256');
for (const file of ['package-lock.json', 'tsconfig.json', 'bench/harness/instantiations.ts']) {
  setting.update(readFileSync(join(root, file)));
}

export async function countForPeer(version: Version, code: string): Promise<Outcome> {
  const file = join(folder, `${version}-${setting.copy().update(code).digest('hex')}.json`);
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as Outcome;
  const outcome = await countInstantiations(version, code);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, JSON.stringify(outcome));
  return outcome;
}
