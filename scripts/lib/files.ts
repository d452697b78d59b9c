import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The absolute paths of the files under a folder whose names end in `suffix`, sorted. */
export function filesUnder(folder: string, suffix: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(suffix))
    .sort()
    .map((file) => join(folder, file));
}
