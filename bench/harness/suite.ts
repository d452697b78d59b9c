import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, type Version } from '../../scripts/lib/compilers.js';
import { filesUnder } from '../../scripts/lib/files.js';

export interface Options {
  /** Parts of the names of workloads or of their files. None means all. */
  readonly filters: readonly string[];
  /** None means all. */
  readonly sizes: readonly number[];
  readonly versions: readonly Version[];
  /** Time briefly. */
  readonly quick: boolean;
}

export type Row = readonly string[];

/** Measures, and gives the heading of its table and then each row as soon as it is known. */
export type Suite = (options: Options) => AsyncIterable<Row>;

export interface Found<Workload> {
  readonly file: string;
  readonly workload: Workload;
}

export function isChosen({ filters }: Options, ...names: readonly string[]): boolean {
  return filters.length === 0 || filters.some((part) => names.some((name) => name.includes(part)));
}

export function chosenSizes({ sizes }: Options, offered: readonly number[]): number[] {
  return offered.filter((size) => sizes.length === 0 || sizes.includes(size));
}

/** The chosen workloads of a folder of bench/. */
export async function findWorkloads<Workload extends { readonly name: string }>(
  folder: string,
  options: Options,
): Promise<Found<Workload>[]> {
  const found: Found<Workload>[] = [];
  for (const file of filesUnder(join(root, 'bench', folder), '.ts')) {
    const { default: workloads = [] } = (await import(pathToFileURL(file).href)) as { default?: Workload[] };
    for (const workload of workloads) {
      if (isChosen(options, workload.name, basename(file))) found.push({ file, workload });
    }
  }
  return found;
}
