import type { Row } from './suite.js';

export const count = (value: number): string => value.toLocaleString('en-US');

const rounded = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export function duration(nanoseconds: number): string {
  if (nanoseconds < 1e3) return `${rounded(nanoseconds)} ns`;
  return nanoseconds < 1e6 ? `${rounded(nanoseconds / 1e3)} µs` : `${rounded(nanoseconds / 1e6)} ms`;
}

export const megabytes = (bytes: number): string => `${rounded(bytes / 1e6)} MB`;

export const ratio = (value: number): string => (value < 0.095 ? value.toPrecision(1) : value.toFixed(2));

export const verdict = (met: boolean, target: string): string => `${target}: ${met ? 'met' : '**missed**'}`;

export function markdownRow(row: Row, isHeading: boolean): string {
  const line = (cells: Row): string => `| ${cells.join(' | ')} |`;
  return isHeading ? `${line(row)}\n${line(row.map(() => '---'))}` : line(row);
}
